using System.Text.Json;
using Microsoft.AspNetCore.Mvc;

namespace Tilewright.Server;

/// <summary>The front page, the page of a game, and their forms.</summary>
internal static class GamePages
{
    public static void MapGamePages(this RouteGroupBuilder pages)
    {
        pages.MapGet("/", (HttpContext http) => new Page<FrontPage> { [nameof(FrontPage.BrowserHash)] = Caller.RememberBrowser(http) });
        pages.MapGet("/games/{id}", Show);

        // CrossSiteGuard does the work of an antiforgery token.
        pages.MapPost("/games", Start).DisableAntiforgery().RequireRateLimiting(ClientLimits.Costly);
        pages.MapPost("/games/{id}/seats", Sit).DisableAntiforgery();
    }

    public static string PathOf(string id) => $"/games/{id}";

    public static string TitleOf(GameRow game) => game switch
    {
        { Day: { } day } => $"Daily game, {day:d MMM}{(game.Ranked ? "" : " (practice)")}",
        { Mode: GameMode.Computer } => "Against the computer",
        { Mode: GameMode.Friends } => "A game with friends",
        _ => "Solitaire",
    };

    private static async Task<IResult> Start(IFormCollection form, HttpContext http, Dealer dealer) =>
        GoTo(await dealer.DealAsync(RequestIn(form), NewKeys.For(http)), http);

    // The front page is one form with a button for each mode, so it also sends the fields of the modes that were not chosen.
    private static NewGameRequest RequestIn(IFormCollection form)
    {
        var mode = Input.Choice<GameMode>("mode", form["mode"]);
        var alone = new NewGameRequest(form["mode"], form["name"], Lexicon: mode == GameMode.Daily ? null : (string?)form["lexicon"]);
        var opposed = alone with
        {
            Challenges = form["challenges"],
            ClockMinutes = Input.Count("clock_minutes", form["clock_minutes"]),
            Hints = !Input.Flag("no_hints", form["no_hints"]),
        };
        return mode switch
        {
            GameMode.Computer => opposed with { Level = form["level"] },
            GameMode.Friends => opposed with { Seats = Input.Count("seats", form["seats"]) },
            _ => alone,
        };
    }

    private static async Task<IResult> Sit(string id, [FromForm] string? name, HttpContext http, Seating seating) =>
        GoTo(await seating.SitAsync(id, name, NewKeys.For(http), oncePerBrowser: true), http);

    private static IResult GoTo(StoredGame stored, HttpContext http)
    {
        http.Response.Headers.Location = PathOf(stored.Id);
        return Results.StatusCode(StatusCodes.Status303SeeOther);
    }

    private static async Task<Page<GamePage>> Show(string id, HttpContext http, GameStore store, Lobby lobby, TimeProvider time)
    {
        var stored = await store.LoadAsync(id);
        string browserHash = Caller.RememberBrowser(http);
        var view = GameView.Of(stored, new(null, browserHash), time);
        var rules = stored.Game.Rules;
        return new()
        {
            [nameof(GamePage.Id)] = id,
            [nameof(GamePage.Title)] = TitleOf(stored.Row),
            [nameof(GamePage.KnownName)] = view is { Status: GameStatus.Waiting, Seat: null }
                ? (await lobby.GreetAsync(browserHash)).Name
                : null,
            [nameof(GamePage.ViewJson)] = JsonSerializer.Serialize(view, Api.Json),
            [nameof(GamePage.EquipmentJson)] = JsonSerializer.Serialize(EquipmentView.Of(rules.Layout, rules.TileSet), Api.Json),
        };
    }
}
