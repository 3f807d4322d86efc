using Tilewright.League;

namespace Tilewright.Server.Features.League;

/// <summary>The server's one client of the NHL's service. Await each call before making the next.</summary>
internal sealed class LeagueFetcher(NhlOptions service, TimeProvider time) : IDisposable
{
    private readonly NhlClient online = new(service);
    private readonly NhlClient offline = new(service with { Offline = true });

    /// <summary>A season's rosters. What the service won't give comes from the cache, however old.</summary>
    /// <exception cref="NhlException">Neither has any.</exception>
    public async Task<LeagueEdition> FetchAsync(Season? season, Action<double> progress, CancellationToken stopping)
    {
        LeagueEdition fetched;
        try
        {
            fetched = EditionOf(await online.GetRostersAsync(season, progress, stopping), online);
        }
        catch (NhlException)
        {
            if (await CachedAsync(season, stopping) is { } copy)
                return copy;
            throw;
        }
        if (fetched.Rosters.SkippedTeams.Count == 0 || await CachedAsync(season, stopping) is not { } cached)
            return fetched;
        var filled = fetched.Rosters.FilledFrom(cached.Rosters);
        return filled.Teams.Count > fetched.Rosters.Teams.Count ? cached with { Rosters = filled } : fetched;
    }

    /// <summary>The seasons that have begun, oldest first, or none if they can't be had.</summary>
    public async Task<IReadOnlyList<Season>> ListSeasonsAsync(bool mayAsk, CancellationToken stopping)
    {
        try
        {
            return await (mayAsk ? online : offline).GetSeasonsAsync(stopping);
        }
        catch (NhlException)
        {
            return mayAsk ? await ListSeasonsAsync(mayAsk: false, stopping) : [];
        }
    }

    public void Dispose()
    {
        online.Dispose();
        offline.Dispose();
    }

    private async Task<LeagueEdition?> CachedAsync(Season? season, CancellationToken stopping)
    {
        try
        {
            return EditionOf(await offline.GetRostersAsync(season, progress: null, stopping), offline);
        }
        catch (NhlException)
        {
            return null;
        }
    }

    private LeagueEdition EditionOf(Rosters rosters, NhlClient client) =>
        new(
            rosters with
            {
                Warnings = [.. rosters.Warnings.Where(warning => !Age.IsWarning(warning))],
            },
            time.GetUtcNow() - client.AgeOfRosters
        );
}
