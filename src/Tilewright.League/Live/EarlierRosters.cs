namespace Tilewright.League;

internal static class EarlierRosters
{
    /// <summary>
    /// The rosters with each skipped team as it was at an earlier look, so that no rank moves for a fault.
    /// </summary>
    public static Rosters FilledFrom(this Rosters rosters, Rosters? earlier)
    {
        if (earlier is null || earlier.Season != rosters.Season)
            return rosters;
        var filled = rosters
            .SkippedTeams.Join(
                earlier.Teams,
                skipped => skipped.Abbreviation,
                team => team.Abbreviation,
                (skipped, team) => (skipped, team)
            )
            .ToList();
        return rosters with
        {
            Teams = [.. rosters.Teams, .. filled.Select(pair => pair.team)],
            SkippedTeams = [.. rosters.SkippedTeams.Except(filled.Select(pair => pair.skipped))],
            Warnings =
            [
                .. rosters.Warnings,
                .. filled.Select(pair =>
                    $"{pair.team.Abbreviation} is shown as it was last seen: {pair.skipped.Reason}."
                ),
            ],
        };
    }
}
