using Tilewright.League;

namespace Tilewright.Server.Features.League;

/// <summary>A season's rosters as they were last had.</summary>
/// <param name="Rosters">With no word of their age, which goes on growing.</param>
/// <param name="FetchedAt">When the oldest of them came from the service.</param>
internal sealed record LeagueEdition(Rosters Rosters, DateTimeOffset FetchedAt)
{
    public static readonly TimeSpan Life = TimeSpan.FromHours(1);

    /// <summary>The standings, which say how old they are once they should have been renewed.</summary>
    public Standings Rank(NameScoring scoring, DateTimeOffset now) =>
        new(
            now - FetchedAt < Life
                ? Rosters
                : Rosters with
                {
                    Warnings = [Age.WarningOf(now - FetchedAt), .. Rosters.Warnings],
                },
            scoring
        );
}
