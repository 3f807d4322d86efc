using System.Text.Json.Nodes;

namespace Tilewright.League;

/// <summary>A season as programs read it, in JSON, YAML and XML.</summary>
internal static class LeagueData
{
    public static JsonObject Of(Selection shown, int topPlayers, IEnumerable<string> warnings) =>
        new()
        {
            ["season"] = shown.Standings.Rosters.Season?.Id,
            ["scoring"] = shown.Standings.Scoring.Name,
            ["teams"] = Map(shown.Teams, team => team.Abbreviation, team => Team(team, shown)),
            ["divisions"] = Map(shown.Divisions, group => group.Name, group => Group(group, shown)),
            ["conferences"] = Map(shown.Conferences, group => group.Name, group => Group(group, shown)),
            ["playoffs"] = Map(
                shown.Conferences,
                group => group.Name,
                group => List(shown.TeamsIn(group), PlayoffPlace)
            ),
            ["matchups"] = Map(
                shown.Playoffs,
                playoff => playoff.Conference.Name,
                playoff =>
                    List(shown.MatchupsIn(playoff.Bracket), pair => new JsonArray(
                        pair.Higher.Abbreviation,
                        pair.Lower.Abbreviation
                    ))
            ),
            ["top_players"] = List(shown.Players.Take(topPlayers), Player),
            ["statistics"] = Statistics(new(shown)),
            ["skipped_teams"] = List(shown.Standings.Rosters.SkippedTeams, Skipped),
            ["warnings"] = List(warnings, warning => warning),
            ["summary"] = new JsonObject
            {
                ["total_teams"] = shown.Teams.Count,
                ["total_players"] = shown.Teams.Sum(team => shown.PlayersOf(team).Count()),
                ["distinct_players"] = shown.Players.Count,
            },
        };

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> describe) =>
        new([.. items.Select(describe)]);

    public static JsonObject Map<T>(IEnumerable<T> items, Func<T, string> keyOf, Func<T, JsonNode?> describe) =>
        new(items.Select(item => KeyValuePair.Create(keyOf(item), describe(item))));

    public static JsonObject Skipped(SkippedTeam team) =>
        new() { ["abbrev"] = team.Abbreviation, ["reason"] = team.Reason };

    public static JsonObject Player(RankedPlayer player) =>
        new()
        {
            ["id"] = player.Player.Id,
            ["rank"] = player.Rank,
            ["position"] = player.Player.Position,
            ["first_name"] = player.Player.FirstName,
            ["last_name"] = player.Player.LastName,
            ["full_name"] = player.Player.FullName,
            ["first_score"] = player.FirstScore,
            ["last_score"] = player.LastScore,
            ["full_score"] = player.Score,
            ["team"] = player.Team.Abbreviation,
            ["division"] = player.Team.Division,
            ["conference"] = player.Team.Conference,
            ["country"] = player.Player.Country,
        };

    public static (string Name, Cell Value)[] Figures(Distribution scores) =>
        [
            ("count", scores.Count),
            ("mean", Cell.Fraction(scores.Mean)),
            ("median", Cell.Fraction(scores.Median)),
            ("std_dev", Cell.Fraction(scores.StandardDeviation)),
            ("min", scores.Min),
            ("q1", Cell.Fraction(scores.LowerQuartile)),
            ("q3", Cell.Fraction(scores.UpperQuartile)),
            ("max", scores.Max),
        ];

    public static (string Name, Cell Value)[] Figures(PointsComparison comparison) =>
        [
            ("n", comparison.Correlation.Count),
            ("pearson", Cell.Fraction(comparison.Correlation.Pearson)),
            ("pearson_low", Cell.Fraction(comparison.Correlation.Interval?.Low)),
            ("pearson_high", Cell.Fraction(comparison.Correlation.Interval?.High)),
            ("spearman", Cell.Fraction(comparison.Correlation.Spearman)),
            ("verdict", comparison.Verdict),
        ];

    private static JsonObject Team(RankedTeam team, Selection shown) =>
        new()
        {
            ["name"] = team.Team.Name,
            ["rank"] = team.Rank,
            ["total"] = team.Total,
            ["avg_per_player"] = Cell.Round(team.Average),
            ["division"] = team.Division,
            ["conference"] = team.Conference,
            ["standings_points"] = team.Team.StandingsPoints,
            ["players"] = List(shown.PlayersOf(team), Player),
        };

    private static JsonObject Group(TeamGroup group, Selection shown) =>
        new()
        {
            ["name"] = group.Name,
            ["total"] = group.Total,
            ["teams"] = List(shown.TeamsIn(group), team => team.Abbreviation),
            ["player_count"] = group.PlayerCount,
            ["avg_per_team"] = Cell.Round(group.AveragePerTeam),
        };

    private static JsonObject PlayoffPlace(RankedTeam team) =>
        new()
        {
            ["abbrev"] = team.Abbreviation,
            ["total"] = team.Total,
            ["players"] = team.Players.Count,
            ["avg"] = Cell.Round(team.Average),
            ["conference"] = team.Conference,
            ["division"] = team.Division,
            ["division_rank"] = team.DivisionRank,
            ["seed_type"] = team.Berth,
            ["in_playoffs"] = team.Seed is not null,
            ["status_indicator"] = team.Mark.ToString(),
            ["seed"] = team.Seed,
        };

    private static JsonObject Statistics(LeagueStatistics statistics) =>
        new()
        {
            ["all_players"] = statistics.Overall is { } overall ? Describe(Figures(overall)) : null,
            ["positions"] = Map(
                statistics.ByPosition,
                group => group.Position,
                group => Describe(Figures(group.Scores))
            ),
            ["correlations"] = Map(
                statistics.Comparisons,
                comparison => comparison.Measure,
                comparison => Describe(Figures(comparison))
            ),
        };

    private static JsonObject Describe((string Name, Cell Value)[] figures) =>
        Map(figures, figure => figure.Name, figure => (JsonNode?)figure.Value.Number ?? figure.Value.Words);
}
