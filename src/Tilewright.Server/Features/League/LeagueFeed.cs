using Microsoft.Extensions.Hosting;
using Tilewright.League;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.League;

/// <summary>What one fetch gave: the report's HTML, or why there is none.</summary>
internal sealed record LeagueEdition(string? Article, string? Failure, DateTimeOffset Expires);

/// <summary>
/// Fetches the league when someone first asks and again once it is old. However many ask, there is one fetch at a time.
/// </summary>
internal sealed class LeagueFeed(ServerOptions options, IHostApplicationLifetime lifetime)
{
    private static readonly TimeSpan WholeLife = TimeSpan.FromHours(1);
    private static readonly TimeSpan PartialLife = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan FailureLife = TimeSpan.FromMinutes(1);

    private readonly Lock gate = new();
    private Task<LeagueEdition>? latest;
    private double done;

    /// <summary>How far the running fetch is, from 0 to 1, or null if none is running.</summary>
    public double? Progress => latest is { IsCompleted: false } ? Volatile.Read(ref done) : null;

    /// <summary>The current edition, or the fetch that will give it.</summary>
    public Task<LeagueEdition> GetAsync()
    {
        lock (gate)
        {
            if (latest is { IsCompleted: false })
                return latest;
            if (latest is { IsCompletedSuccessfully: true } && latest.Result.Expires > options.Time.GetUtcNow())
                return latest;
            done = 0;
            return latest = Task.Run(FetchAsync);
        }
    }

    private async Task<LeagueEdition> FetchAsync()
    {
        if (options.Nhl is not { } service)
            return Failed("This server has no address for the NHL's service.");
        service = service with { CacheFolder = Path.Combine(options.DataFolder, "cache") };
        try
        {
            return await ReadAsync(service);
        }
        catch (NhlException problem)
        {
            return await ReadStaleAsync(service) ?? Failed(problem.Message);
        }
    }

    // The report says how old the copy is.
    private async Task<LeagueEdition?> ReadStaleAsync(NhlOptions service)
    {
        try
        {
            return await ReadAsync(service with { Offline = true });
        }
        catch (NhlException)
        {
            return null;
        }
    }

    private async Task<LeagueEdition> ReadAsync(NhlOptions service)
    {
        using var client = new NhlClient(service);
        var rosters = await client.GetRostersAsync(
            season: null,
            share => Volatile.Write(ref done, share),
            lifetime.ApplicationStopping
        );
        string article = HtmlFormat.Article(Report.Of(new Standings(rosters))).ToString();
        return new(
            article,
            null,
            options.Time.GetUtcNow() + (service.Offline || rosters.SkippedTeams.Count > 0 ? PartialLife : WholeLife)
        );
    }

    private LeagueEdition Failed(string cause) => new(null, cause, options.Time.GetUtcNow() + FailureLife);
}
