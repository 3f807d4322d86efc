using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using ClosedXML.Excel;
using CsvHelper;
using Markdig;
using YamlDotNet.Serialization;
using static Tilewright.League.Tests.Leagues;

namespace Tilewright.League.Tests;

/// <summary>Each format is read back with a real parser.</summary>
public sealed class FormatTests
{
    public static TheoryData<string> HostileNames { get; } =
    [
        "=1+1",
        "<script>alert(1)</script>",
        "a|b",
        "a\u001B[2Jb",
        "a\nb\u202E",
        "\"a\",b;=2",
        "*a* [b](c) `d` \\",
        "no",
        "1e3",
        "'a",
        "&amp;",
        "- a",
    ];

    public static TheoryData<string> Formats { get; } = [.. ReportFormat.All.Select(format => format.Name)];

    [Theory]
    [MemberData(nameof(HostileNames))]
    public void A_name_stays_text_in_json_yaml_and_xml(string name)
    {
        var report = ReportOn(name);
        Assert.Equal(
            name,
            (string?)JsonNode.Parse(report.ToString(ReportFormat.Json))!["teams"]![name]!["players"]![0]!["full_name"]
        );

        var yaml = new DeserializerBuilder()
            .WithAttemptingUnquotedStringTypeDeserialization()
            .Build()
            .Deserialize<dynamic>(report.ToString(ReportFormat.Yaml));
        Assert.Equal(name, (object)yaml["teams"][name]["players"][0]["full_name"]);

        var team = XDocument.Parse(report.ToString(ReportFormat.Xml)).Root!.Element("teams")!.Elements("team").First();
        Assert.Equal(
            (Shown(name), Shown(name)),
            ((string?)team.Attribute("key"), team.Descendants("full_name").First().Value)
        );
    }

    [Theory]
    [MemberData(nameof(HostileNames))]
    public void A_name_stays_text_in_a_spreadsheet(string name)
    {
        using var csv = new CsvReader(
            new StringReader(ReportOn(name).ToString(ReportFormat.Csv)),
            CultureInfo.InvariantCulture
        );
        Assert.Equal(
            name[0] is '=' or '-' ? $"'{name}" : Shown(name),
            (string)csv.GetRecords<dynamic>().First().last_name
        );

        using var workbook = new XLWorkbook(Written(ReportOn(name), ReportFormat.Excel));
        Assert.Equal(Shown(name), workbook.Worksheet("Rosters").Cell("D2").GetText());
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Theory]
    [MemberData(nameof(HostileNames))]
    public void A_name_stays_text_in_html_and_markdown(string name)
    {
        var pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks().UseEmphasisExtras().Build();
        string Rendered(string text) => Markdown.ToHtml(ReportOn(text).ToString(ReportFormat.Markdown), pipeline);
        string Page(string text) => ReportOn(text).ToString(ReportFormat.Html);

        Assert.Equal(Tags(Rendered("Plain")), Tags(Rendered(name)));
        Assert.Equal(Tags(Page("Plain")), Tags(Page(name)));
        Assert.Contains($">{Shown(name)}</td>", WebUtility.HtmlDecode(Rendered(name)));
        Assert.Contains($">{Shown(name)}</td>", WebUtility.HtmlDecode(Page(name)));

        // Tiles and chart marks vary with the name's letters.
        static string[] Tags(string html) =>
            [
                .. html.Split('<')
                    .Select(tag => tag.Split(' ', '>')[0].Trim('/'))
                    .Where(tag => tag is not ("b" or "i" or "span" or "rect" or "title" or "text")),
            ];
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_names_skipped_teams_and_holds_no_control_character(string format)
    {
        var standings = new Standings(
            LeagueOf("a\u001B[2J\u009B\u202Eb") with
            {
                SkippedTeams = [new("GON", "HTTP 404")],
            }
        );
        Report[] reports =
        [
            .. Enum.GetValues<ReportKind>().Select(kind => Report.Of(standings, new() { Only = kind })),
            Report.Of(
                standings,
                new()
                {
                    Filter = new() { MinScore = 999, Teams = ["GON"] },
                }
            ),
            Report.Search(standings, "a\u001B"),
            Report.History([standings, standings]),
        ];
        Assert.All(reports.Select(report => TextOf(report, ReportFormat.Named(format)!)), text =>
        {
            Assert.Contains("GON was skipped: HTTP 404.", text);
            Assert.DoesNotContain(text, character => character is '\u001B' or '\u009B' or '\u202E');
        });
    }

    [Fact]
    public void Text_columns_line_up_under_wide_letters() =>
        Assert.Contains(
            """
              Rank  Player      Score  First  Last  Team
              ────  ──────────  ─────  ─────  ────  ────
                 1  Zoë            12      0    12  A
                 2  山田太郎丸      0      0     0  A
            """,
            Report.Of(Rank(Named("A", "山田太郎丸", "Zoë"))).ToString()
        );

    [Fact]
    public void Filters_narrow_what_is_shown_but_not_ranks_or_playoffs()
    {
        var seventh = Full.Teams[6];
        var filter = new LeagueFilter
        {
            Teams = [seventh.Abbreviation.ToLowerInvariant()],
            MinScore = seventh.Players[1].Score,
        };
        var report = JsonNode.Parse(Report.Of(Full, new() { Filter = filter }).ToString(ReportFormat.Json))!;

        var team = Assert.Single(report["teams"]!.AsObject()).Value!;
        Assert.Equal((7, seventh.Total), ((int)team["rank"]!, (long)team["total"]!));
        Assert.Equal(
            seventh.Players.Count(player => player.Score >= filter.MinScore),
            team["players"]!.AsArray().Count
        );
        Assert.Equal(seventh.Seed, (int?)Assert.Single(report["playoffs"]![seventh.Conference]!.AsArray())!["seed"]);
    }

    [Fact]
    public void History_follows_teams_that_come_go_and_change_division()
    {
        Standings[] seasons =
        [
            Rank(Scoring("OLD", 9) with { Division = "N" }, Scoring("ALL", 5) with { Division = "N" }),
            Rank(Scoring("ALL", 7) with { Division = "S" }, Scoring("NEW", 3) with { Division = "S" }),
        ];
        var teams = JsonNode.Parse(Report.History(seasons, new() { Divisions = ["S"] }).ToString(ReportFormat.Json))![
            "teams"
        ]!.AsObject();
        Assert.Equal(
            ["ALL 2 1", "NEW 2"],
            teams.Select(team =>
                $"{team.Key} {string.Join(' ', team.Value!["seasons"]!.AsArray().Select(row => row!["rank"]))}"
            )
        );
    }

    [Fact]
    public void The_manuals_sample_runs()
    {
        var rosters = RosterSheet.Load(Path.Combine(AppContext.BaseDirectory, "examples/office-league.csv"));
        var standings = new Standings(rosters, NameScoring.Wordle);
        RankedTeam champions = standings.Teams[0];
        var playoffs = Report.Of(standings, new() { Only = ReportKind.Playoff });
        string markdown = playoffs.ToString(ReportFormat.Markdown);
        Assert.Contains($"Champions: {champions.Team.Name}.", markdown);
    }

    private static Rosters LeagueOf(string name) =>
        new(
            name,
            [
                Named(name, name, name) with
                {
                    Division = name,
                    Conference = name,
                },
                Named("zz") with
                {
                    Division = name,
                    Conference = name,
                },
            ]
        );

    private static Report ReportOn(string name) => Report.Of(new(LeagueOf(name), NameScoring.Uniform));

    private static string Shown(string name) =>
        name.Replace("\u001B", @"\u001B").Replace("\n", @"\u000A").Replace("\u202E", @"\u202E");

    private static MemoryStream Written(Report report, ReportFormat format)
    {
        var stream = new MemoryStream();
        report.Write(stream, format);
        return stream;
    }

    private static string TextOf(Report report, ReportFormat format)
    {
        if (format != ReportFormat.Excel)
            return report.ToString(format);
        using var workbook = new XLWorkbook(Written(report, format));
        return string.Join(
            ' ',
            workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString())
        );
    }
}
