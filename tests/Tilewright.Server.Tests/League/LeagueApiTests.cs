using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Tilewright.League;
using Tilewright.Server.Features.League;
using Tilewright.Server.Hosting;
using static Tilewright.Server.Tests.LeagueSite;

namespace Tilewright.Server.Tests;

public sealed class LeagueApiTests : IDisposable
{
    private const string League = "/api/v1/league";

    private readonly LeagueSite site = new();

    [Fact]
    public async Task Any_number_of_visitors_cause_one_fetch_and_get_the_commands_json()
    {
        await using var server = await TestServer.Start(site.Configure);
        await server.Get("/league/progress");
        Assert.Empty(site.Service.Requests);
        string[] paths =
        [
            $"{League}?scoring=Wordle",
            "/league",
            "/league/teams/T01",
            $"{League}/players",
            "/league/report",
        ];

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(index => Finished(server, paths[index % paths.Length]))
        );

        Assert.All(answers, answer => Assert.Equal(200, answer.Status));
        Assert.Equal(10, site.Service.Requests.Count);
        using var client = new NhlClient(new() { ApiUrl = new(site.Service.Url), Delay = TimeSpan.Zero });
        var rosters = await client.GetRostersAsync(cancellation: TestContext.Current.CancellationToken);
        Assert.Equal(Report.Of(new(rosters, NameScoring.Wordle)).ToString(ReportFormat.Json), answers[0].Text);
    }

    [Fact]
    public async Task The_document_describes_every_field_of_the_answers()
    {
        await using var server = await TestServer.Start(site.Configure);
        site.Service.Fail("T01", "404", "404");
        var strict = new JsonSerializerOptions(Api.Json)
        {
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            RespectRequiredConstructorParameters = true,
            RespectNullableAnnotations = true,
        };

        Assert.Equal(7, (await Finished(server, League)).Json.Deserialize<LeagueView>(strict)!.Teams.Count);
        var found = (
            await Finished(server, $"{League}/players?name=stutzle&countries=deu")
        ).Json.Deserialize<LeagueSearchView>(strict)!;
        Assert.Equal("Tim Stützle", Assert.Single(found.Players).FullName);
        var history = (await Finished(server, $"{League}/history?teams=xss")).Json.Deserialize<LeagueHistoryView>(
            strict
        )!;
        Assert.Equal(["2023-24", "2024-25", "2025-26"], history.Teams["XSS"].Seasons.Select(season => season.Season));
        Assert.Equal(
            ["2023-24", "2024-25"],
            (await Finished(server, $"{League}/players/2/history?season=2024-25"))["seasons"].PickEach("season")
        );
    }

    [Fact]
    public async Task A_first_fetch_answers_202_and_seasons_wait_for_each_other()
    {
        // The pause after each roster lasts until the test moves the clock.
        await using var server = await TestServer.Start(options => site.Configure(options, delaySeconds: 1));
        await Eventually.Holds(async () => (await server.Get(League)).Pick("progress") == "0.125");

        var waiting = await server.Get($"{League}?season=2023-24");

        Assert.Equal((202, "1"), (waiting.Status, waiting.Headers["Retry-After"]));
        Assert.Equal(["standings", "T00"], site.Service.Requests);
        Assert.Equal(
            "15 null true",
            (await server.Get($"{League}/names?name=Zoë+Lee")).Pick("score", "place", "pending")
        );
    }

    [Fact]
    public async Task While_the_service_is_away_the_last_good_data_is_served_with_its_age_even_after_a_restart()
    {
        await using var server = await TestServer.Start(site.Configure);
        string teams = (await Finished(server, League)).Pick("teams");
        server.Clock.Advance(TimeSpan.FromHours(3));
        site.Service.Fail("standings", "403", "hang", "403");

        await ShouldBeOld(hours: 3);
        await Eventually.Holds(async () => (await server.Get("/league/progress"))["finished"].GetBoolean());
        server.Clock.Advance(TimeSpan.FromHours(1));
        await ShouldBeOld(hours: 4);
        await Eventually.Holds(() =>
            Task.FromResult(site.Service.Requests.Count(subject => subject == "standings") == 3)
        );
        await server.Restart();
        await ShouldBeOld(hours: 4);
        Assert.Contains("This is a cached copy, 4 hours old.", (await Finished(server, "/league")).Text);

        async Task ShouldBeOld(int hours)
        {
            var old = await Finished(server, League);
            Assert.Equal((teams, $"{hours * 3600}"), (old.Pick("teams"), old.Headers["Age"]));
            Assert.Equal($"This is a cached copy, {hours} hours old.", $"{old["warnings"][0]}");
        }
    }

    [Fact]
    public async Task A_team_that_fails_on_a_renewal_stays_as_it_was()
    {
        await using var server = await TestServer.Start(site.Configure);
        string teams = (await Finished(server, League)).Pick("teams");
        server.Clock.Advance(TimeSpan.FromHours(2));
        site.Service.Fail("T03", "404");

        await Eventually.Holds(async () =>
            (await server.Get(League)).Text.Contains("T03 is shown as it was last seen")
        );

        Assert.Equal($"{teams} []", (await server.Get(League)).Pick("teams", "skipped_teams"));
    }

    [Fact]
    public async Task A_failure_is_explained_and_tried_again_after_a_minute_and_bad_choices_are_named()
    {
        await using var server = await TestServer.Start(site.Configure);
        site.Service.Fail("standings", "404");
        (await Finished(server, League)).ShouldRefuse(503, "HTTP 404");
        Assert.Equal(503, (await Finished(server, "/league")).Status);
        Assert.Equal("3 null false", (await server.Get($"{League}/names?name=Lee")).Pick("score", "place", "pending"));
        server.Clock.Advance(TimeSpan.FromSeconds(61));
        Assert.Equal(200, (await Finished(server, League)).Status);

        (await server.Get($"{League}?season=1950-51")).ShouldRefuse(404, "from 2023-24 to 2025-26");
        (await server.Get($"{League}?season=soon")).ShouldRefuse(400, "'soon' is not a season");
        (await server.Get($"{League}?scoring=x")).ShouldRefuse(400, "scrabble, uniform, wordle");
        (await server.Get($"{League}?positions=q")).ShouldRefuse(400, "no position 'q'");
        (await server.Get($"{League}/names?name={new string('a', 201)}")).ShouldRefuse(400, "200 characters");
        Assert.Equal(404, (await server.Get("/league/teams/ZZZ")).Status);
    }

    [Fact]
    public async Task A_sheet_is_ranked_with_no_fetch_and_nothing_kept()
    {
        await using var server = await TestServer.Start(site.Configure);

        var ranked = await Upload("Name;Team\r\nZoë Quizzical;Bees\r\nAl Li;Ants\r\n");

        Assert.Equal(["Zoë Quizzical 12", "Al Li 4"], ranked["top_players"].PickEach("full_name", "full_score"));
        (await Upload("name,team\nAl,Ants\nBo,Ants\n,Bees")).ShouldRefuse(400, "The sheet has no name in row 4.");
        (await Upload($"name,team\n{string.Concat(Enumerable.Repeat("Al,A\n", 5001))}")).ShouldRefuse(
            400,
            "5,000 players"
        );
        Assert.Empty(site.Service.Requests);
        await server.Stop();
        Assert.All(Directory.GetFiles(server.Options.DataFolder, "*", SearchOption.AllDirectories), file =>
            Assert.DoesNotContain("Quizzical", File.ReadAllText(file))
        );

        Task<Answer> Upload(string sheet) =>
            server.Post($"{League}/sheets?scoring=uniform", new ByteArrayContent(Encoding.Latin1.GetBytes(sheet)));
    }

    public void Dispose() => site.Dispose();
}
