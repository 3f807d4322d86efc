using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Tilewright.Server;

/// <summary>The API of games.</summary>
internal static class GameRoutes
{
    public static void MapGames(this RouteGroupBuilder api)
    {
        var games = api.MapGroup("/games").WithTags("Games");
        games.MapPost("", Start).WithSummary("Start a game").Refuses(400);
        games.MapGet("/{id}", Show).WithSummary("See a game, as its player or an onlooker").Refuses(404);
        games.MapPost("/{id}/turns", TakeTurn).WithSummary("Take a turn")
            .Refuses(400, 401, 403, 404, 409).Produces<MoveProblem>(422, Problem.ContentType);
        games.MapPost("/{id}/previews", Preview).WithSummary("See what a move would do").Refuses(401, 403, 404, 409, 422);
        games.MapPatch("/{id}/seats/mine", Rename).WithSummary("Change your name").Refuses(400, 401, 403, 404);
        games.MapGet("/{id}/top-plays", TopPlays).WithSummary("List each turn's top-scoring play, once the game is over").Refuses(403, 404, 409);
        games.MapGet("/{id}/record", Record).WithSummary("Get the game as GCG").Refuses(403, 404);
        games.MapGet("/{id}/events", Follow).WithSummary("Follow a game by server-sent events").Refuses(400, 404);
    }

    private static async Task<Created<GameView>> Start(NewGameRequest request, HttpContext http, Dealer dealer, TimeProvider time)
    {
        var (stored, token) = await dealer.DealAsync(request, Caller.RememberBrowser(http));
        var view = GameView.Of(stored, new(Secret.Hash(token), null), time.Today);
        return TypedResults.Created($"{Api.Prefix}/games/{stored.Id}", view with { Token = token });
    }

    private static async Task<GameView> Show(string id, Caller caller, GameStore store, TimeProvider time) =>
        GameView.Of(await store.LoadAsync(id), caller, time.Today);

    private static async Task<GameView> TakeTurn(string id, TurnRequest request, Caller caller, Referee referee, TimeProvider time) =>
        GameView.Of(await referee.TakeTurnAsync(id, caller, request), caller, time.Today);

    private static async Task<PreviewView> Preview(string id, MoveRequest request, Caller caller, GameStore store)
    {
        var stored = await store.LoadAsync(id);

        // A move is tried against the rack of the player to move, which no one else may probe.
        if (stored.RequireSeat(caller) != stored.Game.ToMove || stored.Game.IsOver) throw new ProblemException(409, "It is not your turn.");
        return PreviewView.Of(stored.Game, request);
    }

    private static async Task<GameView> Rename(string id, RenameRequest request, Caller caller, GameStore store, TimeProvider time)
    {
        int seat = (await store.LoadAsync(id)).RequireSeat(caller);
        return GameView.Of(await store.RenameAsync(id, seat, PlayerName.Read(request.Name)), caller, time.Today);
    }

    private static async Task<TopPlayView[]> TopPlays(string id, Caller caller, GameStore store, TimeProvider time)
    {
        var stored = await store.LoadAsync(id);
        if (stored.IsHiddenFrom(caller, time.Today)) throw new ProblemException(403, "A daily game is shown only to its player until its day ends.");
        return stored.Game.IsOver ? TopPlayView.ForEachTurn(stored) : throw new ProblemException(409, "The top plays are shown once the game is over.");
    }

    private static async Task<ContentHttpResult> Record(string id, Caller caller, GameStore store, TimeProvider time)
    {
        var stored = await store.LoadAsync(id);
        if (stored.IsHiddenFrom(caller, time.Today)) throw new ProblemException(403, "A daily game is shown only to its player until its day ends.");
        string[] names = [.. stored.Row.Seats.Select(seat => seat.Name)];
        return TypedResults.Text(GcgWriter.Write(stored.Game, names, showRacks: stored.Game.IsOver), "text/plain; charset=utf-8");
    }

    private static async Task<ServerSentEventsResult<object>> Follow(
        string id, [FromHeader(Name = "Last-Event-ID")] string? lastEventId, Caller caller, GameStore store, GameEvents events, CancellationToken clientLeft)
    {
        int turns = (await store.LoadAsync(id)).Game.TurnCount;
        return TypedResults.ServerSentEvents(events.Stream(id, caller, Math.Min(Input.Count("Last-Event-ID", lastEventId) ?? turns, turns), clientLeft));
    }
}
