using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Hosting;
using Tilewright.Server.Features.Coach;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Pages;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Leaderboard;
using Tilewright.Server.Features.League;
using Tilewright.Server.Features.Lobby;
using Tilewright.Server.Features.Notifications;
using Tilewright.Server.Features.Profiles;
using Tilewright.Server.Features.Profiles.Pages;
using Tilewright.Server.Features.Puzzles;
using Tilewright.Server.Features.Rooms;
using Tilewright.Server.Features.Tournaments;
using Tilewright.Server.Features.Tournaments.Store;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Features.Words.Study;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Pages;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;

namespace Tilewright.Server;

/// <summary>A running server. This file lists its parts, and each feature's folder has the rest.</summary>
internal sealed class TilewrightServer : IAsyncDisposable
{
    private const int MaxRequestBytes = 64 * 1024;
    private const int SpareConnections = 6_000;

    private static readonly TimeSpan TimeToFinish = TimeSpan.FromSeconds(10);

    private readonly WebApplication app;

    private TilewrightServer(WebApplication app) => this.app = app;

    /// <summary>Each feature that stores something about players.</summary>
    public static IEnumerable<IPlayerRows> PlayerRows { get; } =
    [
        new BlockRows(),
        new SeatRowsOfPlayers(),
        new PuzzleRowsOfPlayers(),
        new SubscriptionRows(),
        new CoachRowsOfPlayers(),
        new RoomRowsOfPlayers(),
        new TournamentRowsOfPlayers(),
    ];

    /// <summary>The addresses that it listens on.</summary>
    public IReadOnlyList<string> Urls => [.. app.Urls];

    /// <summary>
    /// The address that other computers on its network can open, or null if it listens only on loopback.
    /// </summary>
    public Uri? NetworkUrl => Services.GetRequiredService<SiteAddress>().OnNetwork(new Uri(Urls[0]).Port);

    internal IServiceProvider Services => app.Services;

    /// <summary>Starts a server, which is ready when this returns.</summary>
    /// <exception cref="ServerStartException">An address, the database or the data folder can't be used.</exception>
    public static async Task<TilewrightServer> StartAsync(ServerOptions options)
    {
        var addresses = ListenAddresses.Parse(options.Urls);
        var builder = CreateBuilder(options, addresses);
        AddServices(builder.Services, options);
        options.AddServices?.Invoke(builder.Services);
        var app = builder.Build();
        try
        {
            await app.Services.GetRequiredService<Database>().PrepareAsync(() => LoadAsync(app.Services));
            MapRoutes(app, options);
            options.OnRoutesMapped?.Invoke(app, options);
            await app.StartAsync();
            return new(app);
        }
        catch (Exception problem)
        {
            // The background services start before the port is tried.
            await app.StopAsync();
            await app.DisposeAsync();
            if (problem is DatabaseSetupException)
                throw new ServerStartException(problem.Message, problem);
            if (problem is IOException or SocketException)
                throw addresses.Explain(problem);
            throw;
        }
    }

    /// <summary>Waits for Ctrl-C or a termination signal, then lets requests finish.</summary>
    public Task WaitForShutdownAsync() => app.WaitForShutdownAsync();

    /// <summary>Lets requests finish, then stops.</summary>
    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    // An empty builder reads no settings from the working directory or the environment: the options are all there is.
    private static WebApplicationBuilder CreateBuilder(ServerOptions options, ListenAddresses addresses)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ApplicationName = "Tilewright.Server", ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseKestrelCore()
            .UseUrls([.. addresses.Urls])
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = MaxRequestBytes;
                kestrel.Limits.MaxConcurrentConnections = options.MaxStreams + SpareConnections;
            });
        builder.Logging.AddServerLog(options);
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeToFinish);
        builder.Services.AddSingleton(options).AddSingleton(options.Time).AddSingleton(addresses);
        return builder;
    }

    private static void AddServices(IServiceCollection services, ServerOptions options)
    {
        services.AddRoutingCore();
        services.AddApiJson();
        services.AddApiDocs();
        services.AddLeague();
        services.AddClientLimits(options.RateLimit);
        services.AddCompression();
        services.AddSingleton(_ => Database.For(options.DataFolder, options.Database));
        services.AddSingleton(provider => provider.GetRequiredService<Database>().CreateWriter());
        services.AddSingleton<Metrics>().AddSingleton<SiteAddress>();
        services.AddWork();
        services.AddSingleton<Topics>().AddHostedService<OtherServers>().AddPeriodicTask<Presence>();
        services.AddSingleton<WordLists>().AddSingleton<ServerWords>().AddSingleton<InstalledLists>();
        services.AddSingleton(PlayerRows);
        services.AddAccounts(options);
        services.AddGames();
        services.AddPuzzles();
        services.AddSingleton<ListPicker>().AddSingleton<AnalysisGate>();
        services.AddSingleton<Rankings>();
        services.AddProfiles();
        services.AddLobby();
        services.AddNotifications();
        services.AddCoach(options);
        services.AddRooms();
        services.AddTournaments();
    }

    private static async Task LoadAsync(IServiceProvider services)
    {
        var lists = services.GetRequiredService<WordLists>();
        await lists.KeepAsync(lists.Current);
        await services.GetRequiredService<ServerWords>().CatchUpAsync();
        await services.GetRequiredService<GameUpgrade>().UpgradeAllAsync();
        await services.ResumeWorkAsync();
        services.ConnectCoach();
    }

    private static void MapRoutes(WebApplication app, ServerOptions options)
    {
        app.UseTrustedProxies(options.TrustedProxies);
        if (options.LogRequests)
            app.UseMiddleware<RequestLog>();
        app.UseMiddleware<ProblemMiddleware>();
        if (options.RateLimit > 0)
            app.UseRateLimiter();
        app.UseMiddleware<CrossSiteGuard>();
        app.UseCompression();

        var pages = app.MapGroup("").ExcludeFromDescription();
        pages.MapHealth();
        pages.MapClientFiles();
        pages.MapApiDocs();
        pages.MapGamePages();

        var api = app.MapGroup(Api.Prefix);
        var words = options.Database is null ? api : api.MapGroup("").AddEndpointFilter<NewestWordsFilter>();
        words.MapWords();
        words.MapStudy(pages);
        api.MapSolver(pages);
        api.MapReviews();
        api.MapCoach(pages);
        api.MapAccounts(pages);
        api.MapGames();
        api.MapPuzzles(pages);
        api.MapLeaderboard(pages);
        api.MapProfiles();
        pages.MapProfilePages();
        api.MapLobby(pages);
        api.MapNotifications();
        api.MapRooms(pages);
        api.MapTournaments(pages);
        api.MapLeague(pages);
    }
}
