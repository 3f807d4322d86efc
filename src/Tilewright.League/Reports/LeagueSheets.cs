namespace Tilewright.League;

/// <summary>The reports as flat tables for a spreadsheet, with the JSON's names for their columns.</summary>
internal static class LeagueSheets
{
    public static Table Rosters(Selection shown) =>
        Players("Rosters", shown.Teams.SelectMany(shown.PlayersOf), shown.Standings);

    public static Table Players(string title, IEnumerable<RankedPlayer> players, Standings standings) =>
        Table.Of(
            title,
            players,
            new("rank", player => player.Rank),
            new("player_id", player => player.Player.Id),
            new("first_name", player => player.Player.FirstName),
            new("last_name", player => player.Player.LastName),
            new("position", player => player.Player.Position),
            new("first_score", player => player.FirstScore),
            new("last_score", player => player.LastScore),
            new("full_score", player => player.Score),
            new("team", player => player.Team.Abbreviation),
            standings.HasDivisions ? new("division", player => player.Team.Division) : null,
            standings.HasConferences ? new("conference", player => player.Team.Conference) : null,
            standings.Players.Any(player => player.Player.Country is not null)
                ? new("country", player => player.Player.Country)
                : null
        );

    public static Table Teams(Selection shown, int bestPlayers) =>
        Table.Of(
            "Teams",
            shown.Teams,
            [
                new("rank", team => team.Rank),
                .. TeamColumns(),
                shown.Standings.HasDivisions ? new("division", team => team.Division) : null,
                shown.Standings.HasConferences ? new("conference", team => team.Conference) : null,
                new("best_players", team => ListOf(shown.PlayersOf(team).Take(bestPlayers))),
            ]
        );

    public static Table Divisions(Selection shown) =>
        Table.Of(
            "Divisions",
            shown.Divisions.SelectMany(shown.TeamsIn),
            [new("division", team => team.Division), new("rank", team => team.DivisionRank), .. TeamColumns()]
        );

    public static Table Conferences(Selection shown) =>
        Table.Of(
            "Conferences",
            shown.Conferences.SelectMany(shown.TeamsIn),
            [new("conference", team => team.Conference), new("rank", team => team.ConferenceRank), .. TeamColumns()]
        );

    public static Table Playoffs(Selection shown)
    {
        var opponents = shown
            .Standings.Brackets.SelectMany(bracket => bracket.Matchups)
            .SelectMany(pair => ((RankedTeam, RankedTeam)[])[pair, (pair.Lower, pair.Higher)])
            .ToDictionary();
        return Table.Of(
            "Playoffs",
            shown.Conferences.SelectMany(shown.TeamsIn),
            [
                new("conference", team => team.Conference),
                new("seed", team => team.Seed),
                new("status_indicator", team => team.Mark.ToString()),
                .. TeamColumns(),
                new("seed_type", team => team.Berth),
                new("opponent", team => opponents.GetValueOrDefault(team)?.Abbreviation),
            ]
        );
    }

    public static Table Statistics(Selection shown)
    {
        var statistics = new LeagueStatistics(shown);
        var figures = new List<(string Group, string Name, Cell Value)>();
        foreach (var (group, scores) in StatisticsSection.Groups(statistics))
            figures.AddRange(LeagueData.Figures(scores).Select(figure => (group, figure.Name, figure.Value)));
        foreach (var comparison in statistics.Comparisons)
            figures.AddRange(
                LeagueData
                    .Figures(comparison)
                    .Select(figure => ($"Team {comparison.Measure} against points", figure.Name, figure.Value))
            );
        return Table.Of(
            "Statistics",
            figures,
            new("group", row => row.Group),
            new("statistic", row => row.Name),
            new("value", row => row.Value)
        );
    }

    public static string ListOf(IEnumerable<RankedPlayer> players) =>
        string.Join("; ", players.Select(ranked => $"{ranked.Player.FullName} ({ranked.Score})"));

    private static Column<RankedTeam>[] TeamColumns() =>
        [
            new("abbrev", team => team.Abbreviation),
            new("name", team => team.Team.Name),
            new("total", team => team.Total),
            new("players", team => team.Players.Count),
            new("avg", team => Cell.Fraction(team.Average)),
        ];
}
