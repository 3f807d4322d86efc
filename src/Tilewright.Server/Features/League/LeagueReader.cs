using System.Globalization;
using Tilewright.League;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.League;

/// <summary>Ranks what the feed has, for one request.</summary>
internal sealed class LeagueReader(LeagueFeed feed, TimeProvider time)
{
    public const int SeasonsOfHistory = 5;

    /// <summary>The standings, with their age in the response's Age header.</summary>
    /// <returns>Null while their first fetch runs.</returns>
    /// <exception cref="ProblemException">The choice is bad, or they have never been had.</exception>
    public async Task<Standings?> RankAsync(LeagueChoice choice, HttpResponse response)
    {
        var scoring = choice.ReadScoring();
        if (await feed.GetAsync(choice.ReadSeason()) is not { } edition)
            return null;
        var now = time.GetUtcNow();
        response.Headers.Age = ((long)Math.Max(0, (now - edition.FetchedAt).TotalSeconds)).ToString(
            CultureInfo.InvariantCulture
        );
        return edition.Rank(scoring, now);
    }

    /// <summary>
    /// The chosen season and those before it, oldest first. They are asked for one by one, so that a visitor to another
    /// page never waits behind them all. One that can't be had is left out, with a warning.
    /// </summary>
    /// <returns>Null while one is being fetched.</returns>
    public async Task<List<Standings>?> HistoryAsync(LeagueChoice choice, HttpResponse response)
    {
        if (await RankAsync(choice, response) is not { } latest)
            return null;
        List<Standings> seasons = [];
        List<string> warnings = [.. latest.Rosters.Warnings];
        foreach (
            var season in feed.Seasons.Where(season => season < latest.Rosters.Season).TakeLast(SeasonsOfHistory - 1)
        )
        {
            try
            {
                if (await feed.GetAsync(season) is not { } edition)
                    return null;
                seasons.Add(edition.Rank(latest.Scoring, time.GetUtcNow()));
            }
            catch (ProblemException failure)
            {
                warnings.Add($"Another season is left out. {failure.Message}");
            }
        }
        return [.. seasons, new(latest.Rosters with { Warnings = warnings }, latest.Scoring)];
    }

    /// <summary>How far a fetch is, from 0 to 1, or null if none is under way.</summary>
    public double? ProgressOf(LeagueChoice choice) => feed.ProgressOf(choice.ReadSeason());
}
