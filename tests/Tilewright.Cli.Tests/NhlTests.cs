using System.Diagnostics;

namespace Tilewright.Cli.Tests;

public sealed class NhlTests : IDisposable
{
    private static readonly string Examples = Path.Combine(AppContext.BaseDirectory, "examples");

    private readonly CommandRunner cli = new();
    private readonly MadeUpNhl service = new();

    public void Dispose()
    {
        cli.Dispose();
        service.Dispose();
    }

    [Fact]
    public void Json_is_one_line_and_warnings_go_beside_it()
    {
        service.Fail("T02", "404");
        var result = Nhl("analyze", "--json");
        var report = Assert.Single(result.Answers);
        Assert.Equal((0, "tilewright: T02 was skipped: HTTP 404.\n"), (result.ExitCode, result.Error));
        Assert.Equal("""[{"abbrev":"T02","reason":"HTTP 404"}]""", report.GetProperty("skipped_teams").GetRawText());
        Assert.Equal(9, report.GetProperty("summary").GetProperty("total_players").GetInt32());
    }

    [Theory]
    [InlineData("players", "Top players")]
    [InlineData("team", "Teams")]
    [InlineData("division", "Divisions")]
    [InlineData("conference", "Conferences")]
    [InlineData("playoff", "Playoffs")]
    [InlineData("stats", "Statistics")]
    public void Each_report_can_be_had_alone(string report, string heading) =>
        Assert.Equal(
            [$"## {heading}"],
            Nhl("analyze", "--report", report, "-f", "markdown")
                .Output.Split('\n')
                .Where(line => line.StartsWith("## ", StringComparison.Ordinal))
        );

    [Theory]
    [InlineData("league.txt", "The name league")]
    [InlineData("league.JSON", "{\"season\":20252026")]
    [InlineData("league.yml", "season: 20252026")]
    [InlineData("league.xml", "<?xml")]
    [InlineData("league.html", "<!doctype html>")]
    [InlineData("league.md", "# The name league")]
    [InlineData("league.csv", "rank,player_id")]
    [InlineData("league.xlsx", "PK")]
    public void The_file_name_gives_the_format(string name, string start)
    {
        Assert.Equal(new(0, "", ""), Nhl("analyze", "-q", "-o", cli.Folder[name]));
        Assert.StartsWith(start, File.ReadAllText(cli.Folder[name]));
    }

    [Fact]
    public async Task A_link_or_a_pipe_is_written_through_and_not_replaced()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs mkfifo.");
        File.CreateSymbolicLink(cli.Folder["link"], cli.Folder.Write("real", "old"));
        Nhl("analyze", "-o", cli.Folder["link"]);
        Assert.StartsWith("The name league", File.ReadAllText(cli.Folder["real"]));

        using var maker = Process.Start("mkfifo", [cli.Folder["pipe"]]);
        await maker.WaitForExitAsync(TestContext.Current.CancellationToken);
        var reading = Task.Run(() => File.ReadAllText(cli.Folder["pipe"]));
        Nhl("analyze", "-o", cli.Folder["pipe"]);
        Assert.Equal(0, new FileInfo(cli.Folder["pipe"]).Length);
        Assert.StartsWith("The name league", await reading);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(10, "--no-cache")]
    [InlineData(10, "--clear-cache")]
    public void A_second_run_uses_the_cache_unless_told_not_to(int requests, params string[] flags)
    {
        Assert.Equal(Nhl("analyze"), Nhl(["analyze", .. flags]));
        Assert.Equal(requests, service.Requests.Count);
    }

    [Fact]
    public void A_failed_run_says_why_and_leaves_the_old_file()
    {
        string file = cli.Folder.Write("league.txt", "old");
        service.Fail("standings", "404");
        Nhl("analyze", "-o", file)
            .ShouldRefuse($"Could not get the standings from {service.Url}: HTTP 404.", exitCode: 1);
        Assert.Equal("old", File.ReadAllText(file));
    }

    [Theory]
    [InlineData("'2022' is not a season", "analyze", "--season", "2022")]
    [InlineData("implies no format", "analyze", "-o", "league.pdf")]
    [InlineData("There is no folder", "analyze", "-o", "no/such/league.csv")]
    [InlineData("A workbook needs a file", "analyze", "-f", "excel")]
    [InlineData("--min-score 9 is above --max-score 3", "search", "--min-score", "9", "--max-score", "3")]
    [InlineData("not both", "analyze", "--scoring", "wordle", "--scoring-config", "values.json")]
    [InlineData("'nobody.csv' does not exist", "analyze", "--roster", "nobody.csv")]
    [InlineData("would replace the --roster sheet", "analyze", "--roster", "club.csv", "-o", "./club.csv")]
    [InlineData("--offline needs the cache", "analyze", "--offline", "--clear-cache")]
    [InlineData("--from 2024-25 comes after --to 2023-24", "history", "--from", "2024-25", "--to", "2023-24")]
    public void Bad_usage_is_refused_before_anything_is_fetched(string expected, params string[] args)
    {
        Nhl(args).ShouldRefuse(expected);
        Assert.Empty(service.Requests);
    }

    [Fact]
    public void A_mistyped_filter_lists_the_choices() =>
        Nhl("analyze", "--divisions", "fjord, Tundar")
            .ShouldRefuse("There is no division 'Tundar'. Choose from Fjord, Glacier, Prairie, Tundra.");

    [Fact]
    public void History_covers_the_range_and_outlives_a_season_that_fails()
    {
        service.Fail("standings", "404");
        var result = Nhl("history", "--from", "2023-24", "--teams", "t01", "--json");
        Assert.Equal("""["2024-25","2025-26"]""", result.Answers[0].GetProperty("seasons").GetRawText());
        Assert.Equal("T01", Assert.Single(result.Answers[0].GetProperty("teams").EnumerateObject()).Name);
        Assert.Contains("Could not get the 2023-24 standings", result.Error);
    }

    [Fact]
    public void The_examples_work_with_no_network()
    {
        string roster = Path.Combine(Examples, "office-league.csv");
        string config = Path.Combine(Examples, "vowels-win.json");
        var found = Nhl(
            "search",
            "jot",
            "title",
            "--fuzzy",
            "--roster",
            roster,
            "--scoring-config",
            config,
            "--json"
        ).Answers[0];
        var player = Assert.Single(found.GetProperty("players").EnumerateArray());
        Assert.Equal(
            ("Jot Tittle", 21),
            (player.GetProperty("full_name").GetString(), player.GetProperty("full_score").GetInt32())
        );
        Assert.Empty(service.Requests);
    }

    private CommandResult Nhl(params string[] args) =>
        cli.Run(["nhl", .. args, "--api-url", service.Url, "--delay", "0"]);
}
