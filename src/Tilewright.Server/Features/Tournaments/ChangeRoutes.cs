using Microsoft.AspNetCore.Mvc;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Tournaments.Store;
using Tilewright.Server.Features.Tournaments.Views;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Tournaments;

/// <summary>The API that changes a tournament. Each route answers with the caller's new view.</summary>
internal static class ChangeRoutes
{
    public static void MapChanges(this RouteGroupBuilder one)
    {
        Describe(one.MapPatch("", Replan), "Change the system, the number of rounds or who may enter");
        Describe(one.MapPost("/players", Join), "Enter, or claim your name on the list");
        Describe(one.MapPost("/entries", EnterAll), "Put players on the list of a tournament over the board");
        Describe(one.MapPatch("/players/{player}", Amend), "Withdraw a player, bring one back or rename one");
        Describe(one.MapPut("/rounds/{round}", Pair), "Pair the next round");
        Describe(one.MapPost("/rounds/{round}/start", Start), "Start a round's games, or its clock");
        Describe(
            one.MapPost("/rounds/{round}/pairings", Repair),
            "Pair the last round again, or set a pair or a bye by hand"
        );
        Describe(
            one.MapPut("/rounds/{round}/results/{player}", Decide),
            "Report, confirm, enter or correct a player's result"
        );
    }

    private static void Describe(RouteHandlerBuilder route, string summary) =>
        route.WithSummary(summary).Refuses(400, 401, 403, 404, 409);

    private static Task<TournamentView> Replan([AsParameters] Asked asked, ProgrammeRequest request) =>
        asked.ChangeAsync(change => change.Replan(asked.Caller, request));

    private static async Task<TournamentView> Join([AsParameters] Asked asked, JoinRequest request, HttpContext http)
    {
        var player = await Caller.AsPlayerAsync(http);
        return await (asked with { Caller = player }).ChangeAsync(change => change.Join(player, request));
    }

    private static Task<TournamentView> EnterAll([AsParameters] Asked asked, EntriesRequest request) =>
        asked.ChangeAsync(change => change.EnterAll(asked.Caller, request));

    private static Task<TournamentView> Amend([AsParameters] Asked asked, int player, EntrantRequest request) =>
        asked.ChangeAsync(change => change.Amend(asked.Caller, player, request));

    private static Task<TournamentView> Pair([AsParameters] Asked asked, int round) =>
        asked.ChangeAsync(change => change.Pair(asked.Caller, round));

    private static Task<TournamentView> Start([AsParameters] Asked asked, int round) =>
        asked.ChangeAsync(change => change.Start(asked.Caller, round));

    private static Task<TournamentView> Repair([AsParameters] Asked asked, int round, PairingRequest request) =>
        asked.ChangeAsync(change => change.Repair(asked.Caller, round, request));

    private static Task<TournamentView> Decide(
        [AsParameters] Asked asked,
        int round,
        int player,
        ResultRequest request
    ) => asked.ChangeAsync(change => change.Decide(asked.Caller, round, player, request));

    /// <summary>Which tournament is to change, and who asks.</summary>
    private sealed record Asked(
        [FromRoute(Name = "id")] string Id,
        Caller Caller,
        TournamentStore Store,
        ServiceClock Clock
    )
    {
        public async Task<TournamentView> ChangeAsync(Action<TournamentChange> decide) =>
            TournamentView.Of(await Store.ChangeAsync(Id, decide), Caller, Clock.Now);
    }
}
