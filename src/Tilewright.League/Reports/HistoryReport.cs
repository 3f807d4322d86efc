using System.Text.Json.Nodes;

namespace Tilewright.League;

/// <summary>Teams followed across seasons, by their abbreviations.</summary>
internal sealed class HistoryReport : Report
{
    private readonly string[] seasonNames;
    private readonly Career[] careers;

    public HistoryReport(IReadOnlyList<Standings> seasons, LeagueFilter filter)
        : base(seasons)
    {
        seasonNames = [.. seasons.Select(season => season.Rosters.Season?.ToString() ?? season.Rosters.Name)];

        // Divisions change, so a team that passes the filter in any season is followed through all of them.
        var latest = seasons
            .Reverse()
            .SelectMany(season => season.Teams)
            .Where(filter.Admits)
            .DistinctBy(team => team.Abbreviation);
        careers =
        [
            .. latest.Select(team => new Career(
                team.Team,
                [
                    .. seasons.Select(season =>
                        season.Teams.FirstOrDefault(other => other.Abbreviation == team.Abbreviation)
                    ),
                ]
            )),
        ];
    }

    internal override string Title =>
        $"The name league: {Seasons[0].Rosters.Name} {seasonNames[0]} to {seasonNames[^1]}";

    internal override string Subtitle =>
        $"{Printable.Count(careers.Length, "team")} over {Printable.Count(Seasons.Count, "season")}, "
        + $"ranked by {ScoringInWords}.";

    internal override IEnumerable<Section> Sections() =>
        careers.Length == 0
            ? [new("history", "History", [StandingsSections.NoTeams])]
            :
            [
                new("champions", "Champions", [Champions()]),
                new("ranks", "Ranks", [BySeason(team => team.Rank)]),
                new("totals", "Totals", [Chart("Total by season", team => team.Total), BySeason(team => team.Total)]),
                new(
                    "averages",
                    "Averages",
                    [
                        new Paragraph(
                            "A past season's roster lists everyone who played in it, "
                                + "so averages compare across seasons better than totals."
                        ),
                        Chart("Average by season", team => team.Average),
                        BySeason(team => Cell.Fraction(team.Average)),
                    ]
                ),
            ];

    internal override IEnumerable<Table> Sheets() =>
        [
            Table.Of(
                "History",
                careers.SelectMany(Played),
                new("season", row => row.Season),
                new("abbrev", row => row.Team.Abbreviation),
                new("name", row => row.Team.Team.Name),
                new("rank", row => row.Team.Rank),
                new("total", row => row.Team.Total),
                new("players", row => row.Team.Players.Count),
                new("avg", row => Cell.Fraction(row.Team.Average)),
                new("status_indicator", row => row.Team.Mark.ToString())
            ),
        ];

    internal override JsonObject Data() =>
        new()
        {
            ["seasons"] = LeagueData.List(seasonNames, season => season),
            ["teams"] = LeagueData.Map(
                careers,
                career => career.Latest.Abbreviation,
                career => new JsonObject
                {
                    ["name"] = career.Latest.Name,
                    ["seasons"] = LeagueData.List(Played(career), row => new JsonObject
                    {
                        ["season"] = row.Season,
                        ["rank"] = row.Team.Rank,
                        ["total"] = row.Team.Total,
                        ["players"] = row.Team.Players.Count,
                        ["avg"] = Cell.Round(row.Team.Average),
                        ["status_indicator"] = row.Team.Mark.ToString(),
                    }),
                }
            ),
            ["skipped_teams"] = LeagueData.List(
                Seasons
                    .Zip(seasonNames)
                    .SelectMany(season =>
                        season.First.Rosters.SkippedTeams.Select(team => (Season: season.Second, Team: team))
                    ),
                row => new JsonObject
                {
                    ["season"] = row.Season,
                    ["abbrev"] = row.Team.Abbreviation,
                    ["reason"] = row.Team.Reason,
                }
            ),
            ["warnings"] = LeagueData.List(Warnings, warning => warning),
        };

    private IEnumerable<(string Season, RankedTeam Team)> Played(Career career) =>
        from row in seasonNames.Zip(career.Seasons)
        where row.Second is not null
        select (row.First, row.Second);

    private Table Champions() =>
        Table.Of(
            null,
            seasonNames.Zip(Seasons, (name, season) =>
                (Name: name, Team: season.Teams[0], Best: season.Players.Count > 0 ? season.Players[0] : null)
            ),
            new("Season", row => row.Name),
            new("Team", row => row.Team.Team.Name),
            new("Total", row => row.Team.Total),
            new("Best name", row => row.Best?.Player.FullName, ColumnStyle.Detail),
            new("Score", row => row.Best?.Score, ColumnStyle.Detail)
        );

    private Table BySeason(Func<RankedTeam, Cell> cellOf) =>
        Table.Of(
            null,
            careers,
            [
                new("Team", career => career.Latest.Name),
                .. seasonNames.Select(
                    (season, i) =>
                        new Column<Career>(season, career => career.Seasons[i] is { } team ? cellOf(team) : default)
                ),
            ]
        );

    // An empty roster is a gap in the line, not a plunge to zero that flattens all the others.
    private Block Chart(string title, Func<RankedTeam, double> valueOf)
    {
        var lines = careers
            .Select(career => (career.Latest.Abbreviation, Values: Array.ConvertAll(career.Seasons, ValueOf)))
            .Where(line => line.Values.Any(value => value is not null))
            .ToList();
        return lines.Count > 0 ? new LineChart(title, seasonNames, lines) : StandingsSections.NoPlayers;

        double? ValueOf(RankedTeam? team) => team is { Players.Count: > 0 } ? valueOf(team) : null;
    }

    /// <summary>A team under its latest name, and its place in each season: null where it did not play.</summary>
    private sealed record Career(Team Latest, RankedTeam?[] Seasons);
}
