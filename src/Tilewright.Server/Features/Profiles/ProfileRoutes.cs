using Microsoft.AspNetCore.Mvc;
using Tilewright.Club.Ratings;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Profiles;

internal sealed record LevelView(Level Level, double Rating);

/// <summary>The API of players' games, figures and ratings. What is under /me serves guests too.</summary>
internal static class ProfileRoutes
{
    private const int DefaultGames = 20;
    private const int MaxGames = 200;
    private const int DefaultPlaces = 100;
    private const int MaxPlaces = 1000;

    public static void AddProfiles(this IServiceCollection services)
    {
        services.AddSingleton<PlayedGames>().AddSingleton<PlayerProfiles>();
        services.AddSingleton<RatingBook>().AddSingleton<IPlayerExport, RatingBook>();
        services.AddSingleton<GameArchive>().AddSingleton<IPlayerExport, GameArchive>();
        services.AddJob<Rater>("rating", FollowUps.RatedGameEnded);
    }

    public static void MapProfiles(this RouteGroupBuilder api)
    {
        var players = api.MapGroup("").WithTags("Players");
        players.MapGet("/me", ShowMe).WithSummary("See who you are here");
        players.MapGet("/me/games", ListOwn).WithSummary("List your finished games, newest first").Refuses(400, 401);
        players
            .MapGet("/me/figures", OwnFigures)
            .WithSummary("Get your figures, or those against one opponent")
            .Refuses(401);
        players
            .MapGet("/me/records", Download)
            .WithSummary("Download your finished games, as a zip of GCG files")
            .Produces(200, contentType: "application/zip")
            .Refuses(401)
            .RequireRateLimiting(ClientLimits.Costly);
        players.MapGet("/players/{name}", Show).WithSummary("See a player").Refuses(404);
        players
            .MapGet("/players/{name}/games", List)
            .WithSummary("List a player's finished games: for others, the rated and the listed")
            .Refuses(400, 404);
        players.MapGet("/players/{name}/figures", FiguresOf).WithSummary("Get the figures of those games").Refuses(404);
        players.MapGet("/ladder", Ladder).WithSummary("List the best settled ratings").Refuses(400).Compressed();
        players.MapGet("/levels", Levels).WithSummary("List the computer's levels, with their ratings");
        players
            .MapGet("/games/{id}/ratings", RatingsIn)
            .WithSummary("Get the ratings of a game's players")
            .Refuses(404);
    }

    private static Task<MeView> ShowMe(Caller caller, PlayerProfiles profiles) => profiles.OfAsync(caller);

    private static Task<List<PlayedGame>> ListOwn([AsParameters] Query query, Caller caller, PlayedGames games) =>
        query.ReadAsync(new(caller.RequirePlayer(), IsOwner: true), games);

    private static Task<Figures> OwnFigures(string? opponent, Caller caller, PlayerProfiles profiles) =>
        profiles.FiguresOfAsync(new(caller.RequirePlayer(), IsOwner: true), opponent);

    private static async Task<IResult> Download(Caller caller, GameArchive archive, CancellationToken clientLeft) =>
        Results.File(
            await archive.ZipAsync(caller.RequirePlayer(), clientLeft),
            "application/zip",
            "tilewright-games.zip"
        );

    private static async Task<ProfileView> Show(string name, AccountStore accounts, PlayerProfiles profiles) =>
        await profiles.OfAsync(await accounts.RequireByNameAsync(name));

    private static async Task<List<PlayedGame>> List(
        string name,
        [AsParameters] Query query,
        Caller caller,
        AccountStore accounts,
        PlayedGames games
    ) => await query.ReadAsync(SelectionOf(await accounts.RequireByNameAsync(name), caller), games);

    private static async Task<Figures> FiguresOf(
        string name,
        string? opponent,
        Caller caller,
        AccountStore accounts,
        PlayerProfiles profiles
    ) => await profiles.FiguresOfAsync(SelectionOf(await accounts.RequireByNameAsync(name), caller), opponent);

    private static Task<List<LadderPlace>> Ladder(
        string? lexicon,
        string? limit,
        RatingBook ratings,
        WordLists lists
    ) =>
        ratings.LadderAsync(
            Input.ListId("lexicon", lexicon) ?? lists.Current.Id,
            Math.Min(Input.Count("limit", limit) ?? DefaultPlaces, MaxPlaces)
        );

    private static LevelView[] Levels() =>
        [
            .. Enum.GetValues<Level>()
                .Select(level => new LevelView(level, LevelRatings.Of(level).Value))
                .OrderBy(view => view.Rating),
        ];

    private static async Task<List<SeatRatingView>> RatingsIn(string id, GameReader games, PlayerProfiles profiles) =>
        await profiles.RatingsInAsync(await games.LoadAsync(id));

    private static GameSelection SelectionOf(AccountRow account, Caller caller) =>
        new(account.Id, IsOwner: caller.Account?.AccountId == account.Id);

    internal sealed record Query(
        [FromQuery(Name = "opponent")] string? Opponent,
        [FromQuery(Name = "limit")] string? Limit,
        [FromQuery(Name = "offset")] string? Offset
    )
    {
        public Task<List<PlayedGame>> ReadAsync(GameSelection selection, PlayedGames games)
        {
            string part = AccountName.KeyOf(Opponent);
            if (part != "")
                selection = selection with { Opponent = other => AccountName.KeyOf(other.Name).Contains(part) };
            int limit = Math.Min(Input.Count("limit", Limit) ?? DefaultGames, MaxGames);
            return games.PageAsync(selection, limit, Input.Count("offset", Offset) ?? 0);
        }
    }
}
