namespace Tilewright.League;

/// <summary>The statistics report: the spread of scores, and whether names have anything to do with winning.</summary>
internal static class StatisticsSection
{
    private const int MaxBins = 20;
    private const int FewGames = 20;

    public static Section Of(Selection shown) => new("statistics", "Statistics", [.. Blocks(shown, new(shown))]);

    public static IEnumerable<(string Group, Distribution Scores)> Groups(LeagueStatistics statistics) =>
        statistics.Overall is { } overall ? [("All players", overall), .. statistics.ByPosition.Select(Named)] : [];

    private static (string, Distribution) Named((string Position, Distribution Scores) group) =>
        (HockeyPositions.NameOf(group.Position), group.Scores);

    private static IEnumerable<Block> Blocks(Selection shown, LeagueStatistics statistics)
    {
        if (statistics.Overall is not { } overall)
            return [StandingsSections.NoPlayers];
        var spread = Table.Of(
            "Scores of full names",
            Groups(statistics),
            new("Group", row => row.Group),
            new("Players", row => row.Scores.Count),
            new("Mean", row => Cell.Fraction(row.Scores.Mean)),
            new("Median", row => Cell.Fraction(row.Scores.Median)),
            new("Std dev", row => Cell.Fraction(row.Scores.StandardDeviation)),
            new("Min", row => row.Scores.Min, ColumnStyle.Detail),
            new("Q1", row => Cell.Fraction(row.Scores.LowerQuartile), ColumnStyle.Detail),
            new("Q3", row => Cell.Fraction(row.Scores.UpperQuartile), ColumnStyle.Detail),
            new("Max", row => row.Scores.Max, ColumnStyle.Detail)
        );
        return [spread, Histogram(shown.Players, overall), .. AgainstPoints(statistics.Comparisons)];
    }

    private static BarChart Histogram(IEnumerable<RankedPlayer> players, Distribution scores)
    {
        int width = (int)Axis.RoundStep(Math.Max(1, (double)(scores.Max - scores.Min) / MaxBins));
        var counts = players.CountBy(player => player.Score / width).ToDictionary();
        var bins = Enumerable
            .Range(scores.Min / width, scores.Max / width - scores.Min / width + 1)
            .Select(bin =>
                (
                    width == 1 ? $"{bin}" : $"{bin * width}–{(bin + 1) * width - 1}",
                    (double)counts.GetValueOrDefault(bin)
                )
            );
        return new("Players by score", [.. bins]) { IsHistogram = true };
    }

    private static IEnumerable<Block> AgainstPoints(IReadOnlyList<PointsComparison> comparisons)
    {
        if (comparisons.Count == 0)
        {
            yield return new Paragraph("There are no real standings points to set the names against.");
            yield break;
        }
        yield return Table.Of(
            "Names against real standings points",
            comparisons,
            new("Names", row => $"Team {row.Measure}"),
            new("n", row => row.Correlation.Count),
            new("Pearson", row => Cell.Fraction(row.Correlation.Pearson)),
            new("Spearman", row => Cell.Fraction(row.Correlation.Spearman)),
            new("Pearson's 95% interval", row => IntervalOf(row.Correlation), ColumnStyle.Detail)
        );
        foreach (var comparison in comparisons)
            yield return new Paragraph(comparison.Verdict);
        if (comparisons[0].Correlation.IsRelated)
            yield return new Paragraph("A total also grows with the number of players that a team has used.");
        if (comparisons[0].Teams.Max(team => team.Team.GamesPlayed) is < FewGames and var games)
            yield return new Paragraph(
                $"No team has played more than {Printable.Count(games, "game")}, so the points say little yet."
            );
        yield return new Gallery([
            .. comparisons.Where(comparison => comparison.Correlation.Pearson is not null).Select(Plot),
        ]);
    }

    private static string? IntervalOf(Correlation correlation) =>
        correlation.Interval is var (low, high) ? $"{Cell.Fraction(low).Text} to {Cell.Fraction(high).Text}" : null;

    private static ScatterPlot Plot(PointsComparison comparison) =>
        new(
            $"Standings points by name {comparison.Measure}",
            $"Name {comparison.Measure}",
            "Standings points",
            [
                .. comparison.Teams.Select(team =>
                    (team.Abbreviation, comparison.ValueOf(team), PointsComparison.PointsOf(team))
                ),
            ]
        );
}
