using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Tilewright.Server.Features.Games.Computer;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games;

/// <summary>The API of games.</summary>
internal static class GameRoutes
{
    public static void AddGames(this IServiceCollection services)
    {
        services
            .AddSingleton<GameTables>()
            .AddSingleton<GameStore>()
            .AddSingleton<GameEvents>()
            .AddSingleton<KnownNames>();
        services.AddSingleton<Dealer>().AddSingleton<Seating>().AddSingleton<Referee>();
        services
            .AddSingleton<TrainedLeaves>()
            .AddSingleton<Adviser>()
            .AddSingleton<ComputerMoves>()
            .AddSingleton<ComputerTurns>();
        services.AddHostedService(provider => provider.GetRequiredService<ComputerTurns>());
    }

    public static void MapGames(this RouteGroupBuilder api)
    {
        var games = api.MapGroup("/games").WithTags("Games");
        games.MapPost("", Start).WithSummary("Start a game").Refuses(400).RequireRateLimiting(ClientLimits.Costly);
        games.MapGet("/{id}", Show).WithSummary("See a game, as its player or an onlooker").Refuses(404);
        games
            .MapPost("/{id}/turns", TakeTurn)
            .WithSummary("Take a turn")
            .Refuses(400, 401, 403, 404, 409)
            .Produces<MoveProblem>(422, Problem.ContentType);
        games
            .MapPost("/{id}/previews", Preview)
            .WithSummary("See what a move would do")
            .Refuses(401, 403, 404, 409, 422);
        games
            .MapPost("/{id}/hints", Hint)
            .WithSummary("See your best moves, which marks you as assisted")
            .Refuses(401, 403, 404, 409)
            .RequireRateLimiting(ClientLimits.Costly);
        games
            .MapPost("/{id}/rematch", Rematch)
            .WithSummary("Offer a rematch, or take it up")
            .Refuses(401, 403, 404, 409)
            .RequireRateLimiting(ClientLimits.Costly);
        games
            .MapGet("/{id}/top-plays", TopPlays)
            .WithSummary("List each turn's top-scoring play, once the game is over")
            .Refuses(403, 404, 409)
            .RequireRateLimiting(ClientLimits.Costly);
        games.MapGet("/{id}/record", Record).WithSummary("Get the game as GCG").Refuses(403, 404);
        games
            .MapGet("/{id}/events", Follow)
            .WithSummary("Follow a game by server-sent events")
            .Refuses(400, 404)
            .RequireRateLimiting(ClientLimits.Streams);
        games.MapSeats();
    }

    public static string PathOf(string id) => $"{Api.Prefix}/games/{id}";

    private static async Task<Created<GameView>> Start(
        NewGameRequest request,
        HttpContext http,
        Dealer dealer,
        TimeProvider time
    )
    {
        var keys = NewKeys.For(http);
        var stored = await dealer.DealAsync(request, keys);
        return TypedResults.Created(PathOf(stored.Id), keys.ViewOf(stored, time));
    }

    private static async Task<GameView> Show(string id, Caller caller, GameStore store, TimeProvider time) =>
        GameView.Of(await store.LoadAsync(id), caller, time);

    private static async Task<GameView> TakeTurn(
        string id,
        TurnRequest request,
        Caller caller,
        Referee referee,
        TimeProvider time
    ) => GameView.Of(await referee.TakeTurnAsync(id, caller, request), caller, time);

    private static async Task<PreviewView> Preview(string id, MoveRequest request, Caller caller, GameStore store)
    {
        var stored = await store.LoadAsync(id);
        int seat = stored.RequireSeat(caller);
        stored.RequirePlaying();
        return PreviewView.Of(stored.Game, seat, request);
    }

    private static Task<HintView[]> Hint(string id, Caller caller, Adviser adviser, CancellationToken clientLeft) =>
        adviser.HintAsync(id, caller, clientLeft);

    private static Task<TopPlayView[]> TopPlays(
        string id,
        Caller caller,
        Adviser adviser,
        CancellationToken clientLeft
    ) => adviser.TopPlaysAsync(id, caller, clientLeft);

    private static async Task<GameView> Rematch(
        string id,
        Caller caller,
        GameStore store,
        Dealer dealer,
        Seating seating,
        TimeProvider time
    )
    {
        var stored = await store.LoadAsync(id);
        stored.RequireSeat(caller);
        return GameView.Of(await seating.ArriveAsync(await dealer.OfferRematchAsync(stored), caller), caller, time);
    }

    private static async Task<ContentHttpResult> Record(string id, Caller caller, GameStore store, TimeProvider time)
    {
        var stored = await store.LoadAsync(id);
        stored.RequireShownTo(caller, time.Today);
        string[] names =
        [
            .. Enumerable
                .Range(0, stored.Row.SeatCount)
                .Select(seat => stored.Row.Seats.ElementAtOrDefault(seat)?.Name ?? "Open seat"),
        ];
        string record = GcgWriter.Write(stored.Game, names, showRacks: stored.Game.IsOver, GameClock.Penalties(stored));
        return TypedResults.Text(record, "text/plain; charset=utf-8");
    }

    private static async Task<ServerSentEventsResult<object>> Follow(
        string id,
        [FromHeader(Name = "Last-Event-ID")] string? lastEventId,
        Caller caller,
        HttpContext http,
        GameStore store,
        GameEvents events,
        Changes changes
    )
    {
        int turns = (await store.LoadAsync(id)).Game.TurnCount;
        int seen = Math.Min(Input.Count("Last-Event-ID", lastEventId) ?? turns, turns);
        return changes.Serve(http.Response, events.Stream(id, caller, seen, http.RequestAborted));
    }
}
