using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Pages;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Lobby;

/// <summary>The front page, the list of the caller's games, and the ways to find an opponent.</summary>
internal static class LobbyRoutes
{
    public static void AddLobby(this IServiceCollection services)
    {
        services.AddSingleton<MyGames>().AddSingleton<QuickPairing>();
        services.AddPeriodicTask<OpenGames>();
        services.AddPeriodicTask<StaleOffers>();
    }

    public static void MapLobby(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        api.MapGet("/games", List).WithTags("Games").WithSummary("List your games, with those that wait for you first");
        pages.MapGet("/", () => new Page<FrontPage>());
        pages.MapGet("/lobby", (string? challenge) =>
            new Page<LobbyPage> { [nameof(LobbyPage.Challenged)] = challenge }
        );

        var lobby = api.MapGroup("").WithTags("Lobby");
        lobby.MapGet("/open-games", ListOffers).WithSummary("List the games that wait for a player, oldest first");
        lobby.MapGet("/lobby", Show).WithSummary("List the offers, and some games to watch");
        lobby.MapGet("/lobby/events", Follow).WithSummary("Follow the lobby by server-sent events").StreamsEvents();
        lobby
            .MapPost("/pairings", Pair)
            .WithSummary("Take a seat in a listed game of two with these rules, or offer one")
            .Refuses(400, 401)
            .RequireRateLimiting(ClientLimits.Costly);
    }

    private static Task<IReadOnlyList<GameSummary>> List(Caller caller, MyGames games) => games.ListAsync(caller);

    private static async Task<List<LobbyGame>> ListOffers(Caller caller, OpenGames open) =>
        open.SeenBy(await open.OpenToAsync(await open.OffersAsync(), caller), caller);

    private static async Task<LobbyView> Show(Caller caller, OpenGames open) =>
        new(await ListOffers(caller, open), open.SeenBy(await open.InPlayAsync(), caller));

    private static async Task Follow(Caller caller, OpenGames open, Topics topics, HttpContext http)
    {
        using var watcher = topics.Watch(OpenGames.Topic, http.RequestAborted);
        byte[]? lastSeen = null;
        await EventStream.ServeAsync(http, watcher, async stream =>
        {
            var (offers, inPlay, whole) = await watcher.Topic.ReadOnceAsync(OpenGames.Topic, () => ReadAllAsync(open));
            if (whole.SequenceEqual(lastSeen))
                return;
            var view = new LobbyView(
                open.SeenBy(await open.OpenToAsync(offers, caller), caller),
                open.SeenBy(inPlay, caller)
            );
            stream.Send("state"u8, JsonSerializer.SerializeToUtf8Bytes(view, Api.Json));
            lastSeen = whole;
        });
    }

    /// <summary>The lobby's games, and a digest of them that tells each stream cheaply whether it has news.</summary>
    private static async Task<(List<LobbyTable> Offers, List<LobbyTable> InPlay, byte[] Digest)> ReadAllAsync(
        OpenGames open
    )
    {
        var offers = await open.OffersAsync();
        var inPlay = await open.InPlayAsync();
        var onlooker = new Caller(null, null);
        var view = new LobbyView(open.SeenBy(offers, onlooker), open.SeenBy(inPlay, onlooker));
        return (offers, inPlay, SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(view, Api.Json)));
    }

    private static async Task<Created<GameView>> Pair(
        NewGameRequest request,
        Newcomer player,
        QuickPairing pairing,
        GameViews views
    )
    {
        var game = await pairing.PairAsync(request, player);
        return TypedResults.Created(GameRoutes.PathOf(game.Id), views.For(player, game));
    }
}
