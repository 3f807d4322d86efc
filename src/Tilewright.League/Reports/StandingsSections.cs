namespace Tilewright.League;

/// <summary>The reports on players, teams, divisions and conferences.</summary>
internal static class StandingsSections
{
    public static Paragraph NoTeams { get; } = new("No team passes the filters.");

    public static Paragraph NoPlayers { get; } = new("There are no players to show.");

    public static Section TopPlayers(Selection shown, int count) =>
        new(
            "players",
            "Top players",
            [shown.Players.Count == 0 ? NoPlayers : PlayerTable([.. shown.Players.Take(count)], shown)]
        );

    public static Table PlayerTable(IReadOnlyList<RankedPlayer> players, Selection shown) =>
        Table.Of(
            null,
            players,
            new("Rank", player => player.Rank),
            new("Player", player => player.Player.FullName, ColumnStyle.Tiles),
            new("Score", player => player.Score),
            new("First", player => player.FirstScore, ColumnStyle.Detail),
            new("Last", player => player.LastScore, ColumnStyle.Detail),
            new("Team", player => string.Join(", ", shown.TeamsOf(player).Select(team => team.Abbreviation))),
            players.Any(player => player.Player.Position is not null)
                ? new("Position", player => player.Player.Position, ColumnStyle.Detail)
                : null
        );

    public static Section Teams(Selection shown, int bestPlayers)
    {
        if (shown.Teams.Count == 0)
            return new("teams", "Teams", [NoTeams]);
        var rosters =
            from team in shown.Teams
            let best = shown.PlayersOf(team).Take(bestPlayers).ToList()
            where best.Count > 0
            select Table.Of(
                $"{team.Rank}. {team.Team.Name}: {Printable.Count(team.Total, "point")}",
                best,
                new("Best players", player => player.Player.FullName),
                new("Score", player => player.Score)
            );
        return new(
            "teams",
            "Teams",
            [
                TeamTable(null, shown.Teams, team => team.Rank, showsDivision: shown.Standings.HasDivisions),
                new Gallery([.. rosters]),
            ]
        );
    }

    public static Section Divisions(Selection shown) =>
        new(
            "divisions",
            "Divisions",
            shown.Standings.HasDivisions
                ? Groups(shown, [.. shown.Divisions], team => team.DivisionRank)
                : [new Paragraph("This league has no divisions.")]
        );

    public static Section Conferences(Selection shown) =>
        new(
            "conferences",
            "Conferences",
            shown.Standings.HasConferences
                ? Groups(shown, [.. shown.Conferences], team => team.ConferenceRank)
                : [new Paragraph("This league has no conferences.")]
        );

    private static Block[] Groups(Selection shown, TeamGroup[] groups, Func<RankedTeam, int> rankOf)
    {
        if (groups.Length == 0)
            return [NoTeams];
        var tables = groups.Select(group =>
            TeamTable(
                $"{group.Name}: {Printable.Count(group.Total, "point")}, "
                    + $"{Printable.Count(group.PlayerCount, "player")}",
                shown.TeamsIn(group),
                rankOf
            )
        );
        return
        [
            new BarChart(
                "Points per team",
                [
                    .. groups
                        .Select(group => (group.Name, group.AveragePerTeam))
                        .OrderByDescending(bar => bar.AveragePerTeam),
                ]
            ),
            new Gallery([.. tables]),
        ];
    }

    private static Table TeamTable(
        string? title,
        IEnumerable<RankedTeam> teams,
        Func<RankedTeam, int> rankOf,
        bool showsDivision = false
    ) =>
        Table.Of(
            title,
            teams,
            new("Rank", team => rankOf(team)),
            new("Team", team => team.Team.Name),
            new("Total", team => team.Total),
            new("Players", team => team.Players.Count, ColumnStyle.Detail),
            new("Average", team => Cell.Fraction(team.Average)),
            showsDivision ? new("Division", team => team.Division, ColumnStyle.Detail) : null
        );
}
