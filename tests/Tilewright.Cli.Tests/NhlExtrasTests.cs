using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Tilewright.Cli.Tests;

/// <summary>What users of nhl-scrabble rely on, beyond its main commands.</summary>
public sealed class NhlExtrasTests : IDisposable
{
    private const string Office = """
        name,team,position,country
        Zoë Quiz,Bees,G,FIN
        Ann Lee,Bees,C,SWE
        Bob Lee,Ants,L,FIN
        [red]Al[/] Li,Ants,D,
        """;

    private readonly CommandRunner cli = new();
    private readonly MadeUpNhl service = new();

    public NhlExtrasTests() => cli.Variables["NHL_SCRABBLE_API_BASE_URL"] = service.Url;

    private string[] Roster => ["--roster", cli.Folder.Write("office.csv", Office)];

    [Theory]
    [InlineData("Ann Lee,Bob Lee", "--positions", "forwards")]
    [InlineData("Zoë Quiz", "--positions", "g,C", "--countries", "fin")]
    [InlineData("Bob Lee", "-t", "ants", "-n", "1", "--countries", "FIN", "-v")]
    public void Players_are_filtered_by_position_and_country(string expected, params string[] flags)
    {
        var found = Nhl(["search", "--json", .. Roster, .. flags]).Answers[0].GetProperty("players");
        Assert.Equal(
            expected.Split(','),
            found.EnumerateArray().Select(player => $"{player.GetProperty("full_name")}").Order()
        );
    }

    [Fact]
    public void Players_are_grouped_by_either()
    {
        Assert.Equal(
            "country,player_count,total,avg_per_player,best_players\nFIN,2,44,22.00,\"Zoë Quiz (34); Bob Lee (10)\"\n",
            Nhl(["analyze", "--group-by", "country", "--countries", "fin", "-f", "csv", .. Roster]).Output
        );
        var groups = Nhl("analyze", "--group-by", "position", "--json").Answers[0].GetProperty("groups");
        Assert.Equal(
            "Goalies 2",
            $"{groups.GetProperty("G").GetProperty("name")} {groups.GetProperty("G").GetProperty("player_count")}"
        );
        Assert.Contains(
            "<group key=\"Unknown\">",
            Nhl(["analyze", "--group-by", "country", "-f", "xml", .. Roster]).Output
        );
    }

    [Fact]
    public void A_workbook_has_the_sheets_asked_for_and_notes_only_for_a_warning()
    {
        Assert.Equal(["Players", "Teams"], Sheets());
        service.Fail("T01", "404");
        Assert.Equal(["Players", "Teams", "Notes"], Sheets());

        string[] Sheets()
        {
            Nhl("analyze", "--no-cache", "--sheets", "players, TEAMS,players", "-o", cli.Folder["a.xlsx"]);
            using var workbook = ZipFile.OpenRead(cli.Folder["a.xlsx"]);
            using var list = new StreamReader(workbook.GetEntry("xl/workbook.xml")!.Open());
            return [.. Regex.Matches(list.ReadToEnd(), "sheet name=\"(\\w+)\"").Select(found => found.Groups[1].Value)];
        }
    }

    [Fact]
    public void The_environment_gives_defaults_that_flags_override()
    {
        cli.Variables["NHL_SCRABBLE_OUTPUT_FORMAT"] = "JSON";
        cli.Variables["NHL_SCRABBLE_TOP_PLAYERS"] = "2";
        cli.Variables["NHL_SCRABBLE_API_RETRIES"] = "0";
        cli.Variables["NHL_SCRABBLE_VERBOSE"] = "true";
        cli.Variables["NHL_SCRABBLE_MAX_CONCURRENT"] = "9";
        service.Fail("T01", "500");

        var result = Nhl("analyze");

        Assert.Equal(2, result.Answers[0].GetProperty("top_players").GetArrayLength());
        Assert.Single(service.Requests, subject => subject == "T01");
        Assert.Contains("NHL_SCRABBLE_MAX_CONCURRENT has no effect here.", result.Error);
        Assert.Contains("roster/T01/current: HTTP 500 after", result.Error);
        var again = Nhl("analyze", "-f", "yaml");
        Assert.StartsWith("season:", again.Output);
        Assert.Contains("roster/T00/current: from the cache", again.Error);
        cli.Variables["NHL_SCRABBLE_TOP_PLAYERS"] = "many";
        Nhl("analyze").ShouldRefuse("NHL_SCRABBLE_TOP_PLAYERS takes a number from 1 to 1000000, not 'many'");
    }

    [Theory]
    [InlineData("write --fuzzy", "search", "-f", "ovi")]
    [InlineData("write --fuzzy", "search", "ovi", "-f")]
    [InlineData("write --fuzzy", "search", "ovi", "-f", "-n", "3")]
    [InlineData("it takes --urls http://HOST:PORT. It has no --reload.", "serve", "--port", "8000", "--reload")]
    [InlineData("For -V, write 'tilewright --version'", "-V")]
    [InlineData("--sheets is for a workbook", "analyze", "--sheets", "teams")]
    [InlineData("not 'stats'", "analyze", "--sheets", "teams,stats", "-o", "a.xlsx")]
    [InlineData("needs --template", "analyze", "-f", "template")]
    [InlineData("'none.j2' does not exist", "analyze", "--template", "none.j2")]
    public void What_can_not_be_honoured_is_refused_by_name_before_anything_is_fetched(
        string expected,
        params string[] args
    )
    {
        cli.Run(["nhl", .. args]).ShouldRefuse(expected);
        Assert.Empty(service.Requests);
    }

    [Fact]
    public void The_example_template_works_and_one_that_fails_leaves_the_old_file()
    {
        string example = Repository.PathOf("examples/top-teams.liquid");
        Assert.EndsWith(
            "UTC\n1. Bees: 40 points, 20.00 a player\n2. Ants: 18 points, 9.00 a player\n"
                + "The best of 4 names is ZOË QUIZ.\n",
            Nhl([
                "analyze",
                "--template",
                example,
                "--roster",
                cli.Folder.Write("plain.csv", Office.Replace("[red]Al[/] Li", "Al Lidd")),
            ]).Output
        );
        string old = cli.Folder.Write("old.txt", "old");
        Nhl("analyze", "--template", cli.Folder.Write("bad", "{{ 1 | divided_by: 0 }}"), "-o", old)
            .ShouldRefuse("was stopped");
        Assert.Equal("old", File.ReadAllText(old));
    }

    [Fact]
    public void Watch_outlives_a_failed_fetch_and_says_what_changed()
    {
        service.Fail("standings", "404");
        service.Fail("T00", "empty");

        var result = Nhl("watch", "--interval", "0.01", "--looks", "4", "--json", "--teams", "T00");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("HTTP 404. Watching goes on.", result.Error);
        var kinds = result.Answers.Select(look =>
            look.GetProperty("changes").EnumerateArray().Select(change => $"{change.GetProperty("kind")}")
        );
        Assert.Equal([0, 3, 0], kinds.Select(look => look.Count(kind => kind == "joined")));
        Assert.EndsWith("  Nothing has changed.\n", Nhl("watch", "--interval", "0.01", "--looks", "2").Output);
    }

    [Fact]
    public void A_dashboard_in_a_pipe_is_drawn_once_and_names_stay_text()
    {
        string drawn = Nhl(["dashboard", "--duration", "3600", .. Roster]).Output;
        Assert.Matches(@"1 +Bees +40 .*1 +Zoë\sQuiz +Bees +34", drawn);
        Assert.Contains("[red]Al[/]", drawn);
        Assert.DoesNotContain('\u001B', drawn);
    }

    [Theory]
    [InlineData("show team bees", "Zoë Quiz")]
    [InlineData("SHOW player zoe", "Z10 O1 Ë1 Q10 U1 I1 Z10 = 34, which ranks 1 among 4 players.")]
    [InlineData("compare quiz bob", "Zoë Quiz leads by 24 points.")]
    [InlineData("compare ann lee bob lee", "Bob Lee leads by 4 points.")]
    [InlineData("compare \"Ann Lee\" \"Bob Lee\"", "Bob Lee leads by 4 points.")]
    [InlineData("compare ants vs bees", "Bees leads by")]
    [InlineData("bottom 1", "Ann Lee")]
    [InlineData("filter country fin", "Showing 2 teams and 2 players.")]
    [InlineData("standings\nplayoff\nstats\ngroup position\nrefresh\nhelp", "Nothing has changed.")]
    public void The_prompt_answers_from_a_pipe(string lines, string expected)
    {
        var result = cli.Pipe($"{lines}\nquit\nnonsense", ["nhl", "interactive", .. Roster]);
        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Contains(expected, result.Output);
    }

    [Fact]
    public void The_prompt_goes_on_past_a_bad_line_and_can_start_with_no_fetch()
    {
        var result = cli.Pipe("show player lee\ndance\ntop 1", ["nhl", "interactive", .. Roster]);
        Assert.Equal(2, result.ExitCode);
        Assert.Equal(
            "tilewright: 'lee' could be Bob Lee and Ann Lee.\ntilewright: There is no command 'dance'. Type help.\n",
            result.Error
        );
        Assert.Contains("Zoë Quiz", result.Output);

        Assert.Contains("Type refresh", cli.Pipe("top", "nhl", "interactive", "--no-fetch").Error);
        Assert.Empty(service.Requests);
        Assert.Contains("4 teams", cli.Pipe("refresh", "nhl", "interactive", "--no-fetch", "--delay", "0").Output);
    }

    public void Dispose()
    {
        cli.Dispose();
        service.Dispose();
    }

    private CommandResult Nhl(params string[] args) => cli.Run(["nhl", .. args, "--delay", "0"]);
}
