using System.Text.Json;
using Microsoft.AspNetCore.Mvc;

namespace Tilewright.Server;

/// <summary>The front page, its form, and the page of a game.</summary>
internal static class GamePages
{
    public static void MapGamePages(this RouteGroupBuilder pages)
    {
        pages.MapGet("/", (HttpContext http) => new Page<FrontPage> { [nameof(FrontPage.BrowserHash)] = Caller.RememberBrowser(http) });

        // CrossSiteGuard does the work of an antiforgery token.
        pages.MapPost("/games", Start).DisableAntiforgery();
        pages.MapGet("/games/{id}", Show);
    }

    public static string PathOf(string id) => $"/games/{id}";

    public static string TitleOf(GameRow game) =>
        game.Day is { } day ? $"Daily game, {day:d MMM}{(game.Ranked ? "" : " (practice)")}" : "Solitaire";

    private static async Task<IResult> Start([FromForm] string? mode, [FromForm] string? name, HttpContext http, Dealer dealer)
    {
        var (stored, _) = await dealer.DealAsync(new(mode, name), Caller.RememberBrowser(http));
        http.Response.Headers.Location = PathOf(stored.Id);
        return Results.StatusCode(StatusCodes.Status303SeeOther);
    }

    private static async Task<Page<GamePage>> Show(string id, Caller caller, GameStore store, TimeProvider time)
    {
        var stored = await store.LoadAsync(id);
        var rules = stored.Game.Rules;
        return new()
        {
            [nameof(GamePage.Title)] = TitleOf(stored.Row),
            [nameof(GamePage.ViewJson)] = JsonSerializer.Serialize(GameView.Of(stored, caller, time.Today), Api.Json),
            [nameof(GamePage.EquipmentJson)] = JsonSerializer.Serialize(EquipmentView.Of(rules.Layout, rules.TileSet), Api.Json),
        };
    }
}
