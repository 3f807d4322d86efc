using Microsoft.AspNetCore.Mvc;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Games.Pages;

/// <summary>The page of a game, and the forms that lead to it.</summary>
internal static class GamePages
{
    public static void MapGamePages(this RouteGroupBuilder pages)
    {
        pages.MapGet("/games/{id}", Show);

        // CrossSiteGuard does the work of an antiforgery token.
        pages.MapPost("/games", Start).DisableAntiforgery().RequireRateLimiting(ClientLimits.Costly);
        pages.MapPost("/games/{id}/seats", Sit).DisableAntiforgery();
    }

    public static string PathOf(string id) => $"/games/{id}";

    public static string TitleOf(HouseRules game) =>
        game switch
        {
            { Day: { } day } => $"Daily game, {day:d MMM}{(game.Ranked ? "" : " (practice)")}",
            { TournamentId: not null } => "A tournament game",
            { Rated: true } => "A rated game",
            { Listed: true } => "An open game",
            { Mode: GameMode.Computer } => "Against the computer",
            { Mode: GameMode.Friends } => "A game with friends",
            _ => "Solitaire",
        };

    private static async Task<IResult> Start(IFormCollection form, Newcomer host, HttpContext http, Dealer dealer) =>
        GoTo(await dealer.DealAsync(NewGameForm.Read(form), host), http);

    private static async Task<IResult> Sit(
        string id,
        [FromForm] string? name,
        Newcomer newcomer,
        HttpContext http,
        SeatKeeper seats
    ) => GoTo(await seats.SitOnceAsync(id, name, newcomer), http);

    private static IResult GoTo(StoredGame stored, HttpContext http)
    {
        http.Response.Headers.Location = PathOf(stored.Id);
        return Results.StatusCode(StatusCodes.Status303SeeOther);
    }

    private static async Task<Page<GamePage>> Show(
        string id,
        HttpContext http,
        GameReader games,
        KnownNames names,
        GameViews views
    )
    {
        var stored = await games.LoadAsync(id);
        var caller = await Caller.RememberAsync(http);
        var view = views.For(caller, stored);
        var rules = stored.Match.Game.Rules;
        return new()
        {
            [nameof(GamePage.Id)] = id,
            [nameof(GamePage.Title)] = TitleOf(stored.Match.Rules),
            [nameof(GamePage.KnownName)] = view is { Status: GameStatus.Waiting, Seat: null }
                ? await names.LastUsedAsync(caller)
                : null,
            [nameof(GamePage.IsSignedIn)] = caller.Account is not null,
            [nameof(GamePage.TournamentPath)] = stored.Match.Rules.TournamentId is { } tournament
                ? $"/tournaments/{tournament}"
                : null,
            [nameof(GamePage.View)] = view,
            [nameof(GamePage.Equipment)] = EquipmentView.Of(rules.Layout, rules.TileSet),
        };
    }
}
