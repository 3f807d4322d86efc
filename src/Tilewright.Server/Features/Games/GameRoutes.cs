using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Computer;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Talk;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Games;

/// <summary>The API of games. A route parses, calls the match, stores and renders.</summary>
internal static class GameRoutes
{
    public static void AddGames(this IServiceCollection services)
    {
        services
            .AddSingleton<GameReader>()
            .AddSingleton<GameStore>()
            .AddSingleton<FollowUps>()
            .AddSingleton<GameUpgrade>();
        services
            .AddSingleton<Dealer>()
            .AddSingleton<DailyDeals>()
            .AddSingleton<SeatKeeper>()
            .AddSingleton<KnownNames>();
        services.AddSingleton<GameViews>().AddSingleton<GameStreams>();
        services.AddSingleton<Trained>().AddSingleton<Adviser>().AddSingleton<ComputerMoves>();
        services.AddSingleton<Invitations>().AddSingleton<Chat>().AddSingleton<Reports>();
        services.AddPeriodicTask<GameCache>();
        services.AddPeriodicTask<MissedChanges>();
        services.AddPeriodicTask<SeatRequests>();
        services.AddJob<ComputerTurns>("computer_turn", FollowUps.ComputerToMove);
        services.AddJob<Deadlines>("deadline", FollowUps.DeadlineNear);
        services.AddJob<Departures>("departure", OwnAccount.Erased);
    }

    public static void MapGames(this RouteGroupBuilder api)
    {
        var games = api.MapGroup("/games").WithTags("Games");
        games
            .MapPost("", Start)
            .WithSummary("Start a game")
            .Refuses(400, 401, 403, 404, 409, 422)
            .RequireRateLimiting(ClientLimits.Costly);
        games
            .MapGet("/{id}", Show)
            .WithSummary("See a game, as its player or an onlooker")
            .Produces<GameView>()
            .Refuses(404);
        games
            .MapPost("/{id}/turns", TakeTurn)
            .WithSummary("Take a turn")
            .Produces<GameView>()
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
            .StreamsEvents()
            .Refuses(400, 404);
        games.MapSeats();
        games.MapTalk();
    }

    public static string PathOf(string id) => $"{Api.Prefix}/games/{id}";

    private static async Task<Created<GameView>> Start(
        NewGameRequest request,
        [FromHeader(Name = RequestKey.Header)] string? key,
        Newcomer host,
        HttpContext http,
        Dealer dealer,
        GameViews views
    )
    {
        var game = await dealer.DealAsync(request, host, RequestKey.Of(key, http.Request, request, host.Account));
        return TypedResults.Created(PathOf(game.Id), views.For(host, game));
    }

    private static async Task<IResult> Show(string id, Caller caller, GameReader games, GameViews views) =>
        new GameViewResult(views.For(caller, await games.LoadAsync(id)));

    private static async Task<IResult> TakeTurn(
        string id,
        TurnRequest request,
        HttpContext http,
        SignIns signIns,
        GameStore store,
        GameViews views
    )
    {
        // The write checks the sign-in, so an account's turn needs no more queries than a guest's.
        if (signIns.Recall(http) is { } known && await store.TryChangeAsync(id, TurnBy(known)) is { } made)
            return new GameViewResult(views.For(known, made));
        var caller = await Caller.OfAsync(http);
        return new GameViewResult(views.For(caller, await store.ChangeAsync(id, TurnBy(caller))));

        Action<GameChange> TurnBy(Caller player) =>
            change => change.Apply(request.ToCommand(change.RequireSeat(player), change.Match.Game.Rules.TileSet));
    }

    private static async Task<PreviewView> Preview(string id, MoveRequest request, Caller caller, GameReader games)
    {
        var stored = await games.LoadAsync(id);
        int seat = stored.RequireSeat(caller);
        if (Referee.WhyNotPlaying(stored.Match) is { } refused)
            throw Refusals.ExceptionFor(refused);
        return PreviewView.Of(stored.Match.Game, seat, request);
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
        Dealer dealer,
        SeatKeeper seats,
        GameViews views
    )
    {
        string rematchId = await dealer.OfferRematchAsync(id, caller);
        return views.For(caller, await seats.ArriveAsync(rematchId, caller));
    }

    private static async Task<ContentHttpResult> Record(
        string id,
        Caller caller,
        GameReader games,
        WordLists lists,
        ServiceClock clock
    )
    {
        var stored = await games.LoadAsync(id);
        stored.RequireShownTo(caller, clock.Now);
        return TypedResults.Text(GameRecords.Of(stored, lists), "text/plain; charset=utf-8");
    }

    private static Task Follow(
        string id,
        [FromHeader(Name = "Last-Event-ID")] string? lastEventId,
        Caller caller,
        HttpContext http,
        GameStreams streams
    ) => streams.ServeAsync(http, id, caller, Input.Count("Last-Event-ID", lastEventId));
}
