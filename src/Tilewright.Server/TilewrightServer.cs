using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Tilewright.Server;

/// <summary>A running server. This file lists its parts, and each feature's folder has the rest.</summary>
public sealed class TilewrightServer : IAsyncDisposable
{
    private const int MaxRequestBytes = 64 * 1024;

    private readonly WebApplication app;

    private TilewrightServer(WebApplication app) => this.app = app;

    /// <summary>The addresses that it listens on.</summary>
    public IReadOnlyList<string> Urls => [.. app.Urls];

    internal IServiceProvider Services => app.Services;

    /// <summary>Starts a server, which is ready when this returns.</summary>
    /// <exception cref="ServerStartException">An address or the data folder can't be used.</exception>
    public static async Task<TilewrightServer> StartAsync(ServerOptions options)
    {
        var addresses = ListenAddresses.Parse(options.Urls);
        var builder = CreateBuilder(options, addresses);
        AddServices(builder.Services, options);
        var app = builder.Build();
        try
        {
            await app.Services.GetRequiredService<Database>().PrepareAsync(() => LoadAsync(app.Services));
            MapRoutes(app, options);
            await app.StartAsync();
            return new(app);
        }
        catch (Exception problem)
        {
            await app.DisposeAsync();
            if (problem is IOException or SocketException) throw addresses.Explain(problem);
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
        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = "Tilewright.Server", ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseUrls([.. addresses.Urls]).ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = MaxRequestBytes;
        });
        builder.Logging
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .SetMinimumLevel(LogLevel.Warning)
            // These would repeat, with a stack trace, failures that we report ourselves. The first also taxes every request.
            .AddFilter("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.None)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.None)
            .AddFilter("Microsoft.EntityFrameworkCore", LogLevel.None);
        builder.Services.AddSingleton(options).AddSingleton(options.Time).AddSingleton(addresses);
        return builder;
    }

    private static void AddServices(IServiceCollection services, ServerOptions options)
    {
        services.AddRoutingCore();
        services.AddApiJson();
        services.AddApiDocs();
        services.AddSingleton<LeagueFeed>();
        services.AddClientLimits(options.RateLimit);
        services.AddSingleton<Database>().AddSingleton<Changes>();
        services.AddSingleton<WordLists>().AddSingleton<Vocabulary>().AddSingleton<InstalledLists>();
        services.AddSingleton<GameStore>().AddSingleton<Dealer>().AddSingleton<Referee>().AddSingleton<GameEvents>().AddSingleton<Lobby>();
        services.AddSingleton<ListPicker>().AddSingleton<AnalysisGate>();
        services.AddSingleton<Leaderboard>();
    }

    private static async Task LoadAsync(IServiceProvider services)
    {
        await services.GetRequiredService<WordLists>().KeepCurrentAsync();
        await services.GetRequiredService<Vocabulary>().LoadAsync();
    }

    private static void MapRoutes(WebApplication app, ServerOptions options)
    {
        app.UseMiddleware<ProblemMiddleware>();
        if (options.RateLimit > 0) app.UseRateLimiter();
        app.UseMiddleware<CrossSiteGuard>();

        var pages = app.MapGroup("").ExcludeFromDescription();
        pages.MapMethods("/health", ["GET", "HEAD"], () => "ok").DisableRateLimiting();
        pages.MapClientFiles();
        pages.MapLeague();
        pages.MapApiDocs();
        pages.MapGamePages();

        var api = app.MapGroup(Api.Prefix);
        api.MapWords();
        api.MapStudy(pages);
        api.MapSolver(pages);
        api.MapReviews(pages);
        api.MapGames();
        api.MapLeaderboard(pages);
    }
}
