namespace Tilewright.League;

/// <summary>The figures of the statistics report, for the teams and players that are shown.</summary>
internal sealed class LeagueStatistics
{
    public LeagueStatistics(Selection shown)
    {
        Overall = shown.Players.Count == 0 ? null : Distribution.Of(shown.Players.Select(player => player.Score));
        ByPosition =
        [
            .. shown
                .Players.Where(player => player.Player.Position is not null)
                .GroupBy(player => player.Player.Position!, player => player.Score, StringComparer.OrdinalIgnoreCase)
                .Select(scores => (Position: scores.Key, Scores: Distribution.Of(scores)))
                .OrderByDescending(group => group.Scores.Mean),
        ];
        RankedTeam[] teams =
        [
            .. shown.Teams.Where(team => team.Team.StandingsPoints is not null && team.Players.Count > 0),
        ];
        Comparisons =
            teams.Length == 0
                ? []
                : [new("total", teams, team => team.Total), new("average", teams, team => team.Average)];
    }

    /// <summary>Null when no player is shown.</summary>
    public Distribution? Overall { get; }

    public IReadOnlyList<(string Position, Distribution Scores)> ByPosition { get; }

    /// <summary>Empty when no team has real points.</summary>
    public IReadOnlyList<PointsComparison> Comparisons { get; }
}

/// <summary>One measure of the teams' names, set against the points that they won in real games.</summary>
internal sealed record PointsComparison(
    string Measure,
    IReadOnlyList<RankedTeam> Teams,
    Func<RankedTeam, double> ValueOf
)
{
    public Correlation Correlation { get; } = Correlation.Of([.. Teams.Select(ValueOf)], [.. Teams.Select(PointsOf)]);

    public string Verdict =>
        Correlation switch
        {
            { Count: < Correlation.FewestPairs } => $"Too few teams to compare name {Measure}s with standings points.",
            { Pearson: null } => $"Name {Measure}s can't be compared with standings points, "
                + "since one of the two is the same for every team.",
            { IsRelated: false } =>
                $"There is no relation between name {Measure}s and standings points beyond what chance would give.",
            _ => $"Teams with higher name {Measure}s have {(Correlation.Pearson > 0 ? "more" : "fewer")} "
                + "standings points. "
                + "Chance alone gives such a pattern in at most one league in twenty, and it is no sign "
                + "that names win games.",
        };

    public static double PointsOf(RankedTeam team) => team.Team.StandingsPoints ?? 0;
}
