namespace Tilewright.League.Tests;

public sealed class NhlClientTests : IDisposable
{
    private readonly MadeUpNhl service = new();
    private readonly TempFolder cache = new();
    private readonly HurriedClock clock = new();

    private NhlOptions Options =>
        new()
        {
            ApiUrl = new(service.Url),
            CacheFolder = cache.Path,
            Time = clock,
            Delay = TimeSpan.Zero,
            Timeout = HurriedClock.Timeout,
        };

    public void Dispose()
    {
        service.Dispose();
        cache.Dispose();
    }

    [Fact]
    public async Task Rosters_are_fetched_in_turn_with_a_pause_between_and_an_honest_name()
    {
        var rosters = await Fetch(Options with { Delay = TimeSpan.FromSeconds(0.3) });
        Assert.Equivalent(MadeUp.Teams(4, 3), rosters.Teams, strict: true);
        Assert.Equal(new Season(2025), rosters.Season);
        Assert.Equal(["standings", "T00", "T01", "T02", "T03"], service.Requests);
        Assert.Equal([0.3, 0.3, 0.3], clock.Waits);
        Assert.Contains("User-Agent: Tilewright/", service.LastHeaders);
    }

    [Theory]
    [InlineData("500,503,cut", 4, "1 2 4", null)]
    [InlineData("500,500,500,500", 4, "1 2 4", "HTTP 500")]
    [InlineData("drop,drop,drop,drop", 4, "1 2 4", "the connection was dropped")]
    [InlineData("429 3,429 1", 3, "3 2", null)]
    [InlineData("429 86400", 1, "", "HTTP 429, asking for a wait of 24 hours")]
    [InlineData("404", 1, "", "HTTP 404")]
    [InlineData("junk", 1, "", "invalid JSON")]
    [InlineData("odd", 1, "", "JSON of an unexpected shape")]
    public async Task Each_fault_gets_its_treatment(string faults, int tries, string waits, string? reason)
    {
        service.Fail("T01", faults.Split(','));
        var rosters = await Fetch(Options);
        Assert.Equal(
            (tries, waits),
            (service.Requests.Count(subject => subject == "T01"), string.Join(' ', clock.Waits))
        );
        Assert.Equal(reason is null ? [] : [new SkippedTeam("T01", reason)], rosters.SkippedTeams);
        Assert.Equal(reason is null ? 4 : 3, rosters.Teams.Count);
    }

    [Fact]
    public async Task An_idle_connection_that_the_service_closed_costs_no_try()
    {
        service.DropsIdleConnections = true;
        Assert.Equal(4, (await Fetch(Options)).Teams.Count);
        Assert.Empty(clock.Waits);
    }

    [Fact]
    public async Task A_request_that_hangs_is_tried_again()
    {
        clock.RealTimeout = TimeSpan.FromSeconds(2);
        service.Fail("T01", "hang");
        Assert.Equal(4, (await Fetch(Options)).Teams.Count);
        Assert.Contains(1.0, clock.Waits);
    }

    [Fact]
    public async Task A_nameless_player_is_left_out_and_an_empty_roster_is_kept()
    {
        service.Fail("T00", "nameless");
        service.Fail("T01", "empty");
        var rosters = await Fetch(Options);
        Assert.Equal([3, 0, 3, 3], rosters.Teams.Select(team => team.Players.Count));
        Assert.Contains("T00 (Zzyzx)", Assert.Single(rosters.Warnings));
    }

    [Fact]
    public async Task No_roster_at_all_is_a_failure()
    {
        foreach (var team in MadeUp.Teams(4, 0))
            service.Fail(team.Abbreviation, "403");
        Assert.EndsWith("HTTP 403.", (await Assert.ThrowsAsync<NhlException>(() => Fetch(Options))).Message);
    }

    [Theory]
    [InlineData("429", 2, "gave up, as the service keeps limiting requests (HTTP 429)")]
    [InlineData("503", 5, "gave up, as 5 teams in a row failed (HTTP 503)")]
    public async Task A_service_that_keeps_failing_is_given_up_early(string fault, int teamsTried, string reason)
    {
        var teams = MadeUp.Teams(32, 1);
        using var failing = new MadeUpNhl(teams);
        foreach (var team in teams)
            failing.Fail(team.Abbreviation, fault, fault, fault, fault);

        var problem = await Assert.ThrowsAsync<NhlException>(() => Fetch(Options with { ApiUrl = new(failing.Url) }));

        Assert.Contains(reason, problem.Message);
        Assert.Equal((1 + 4 * teamsTried, 7.0 * teamsTried), (failing.Requests.Count, clock.Waits.Sum()));
    }

    [Fact]
    public async Task Giving_up_keeps_what_was_fetched_and_says_why_the_rest_is_missing()
    {
        service.Fail("T01", "429 86400");
        service.Fail("T02", "429 86400");
        var rosters = await Fetch(Options);
        Assert.Equal("T00", Assert.Single(rosters.Teams).Abbreviation);
        Assert.StartsWith("gave up", rosters.SkippedTeams[^1].Reason);
        Assert.DoesNotContain("T03", service.Requests);
    }

    [Fact]
    public async Task Between_seasons_the_last_one_stands_in()
    {
        service.IsSummer = true;
        Assert.Equal(["There are no standings today, so this is the 2025-26 season."], (await Fetch(Options)).Warnings);
    }

    [Theory]
    [InlineData(null, 59, 0)]
    [InlineData(null, 61, 5)]
    [InlineData("2025-26", 61, 6)]
    [InlineData("2023-24", 1_000_000, 0)]
    public async Task Answers_are_kept_for_an_hour_and_finished_seasons_for_good(
        string? season,
        int minutesLater,
        int requests
    )
    {
        var first = await Fetch(Options, season);
        service.Requests.Clear();
        clock.Now += TimeSpan.FromMinutes(minutesLater);
        Assert.Equivalent(first, await Fetch(Options, season), strict: true);
        Assert.Equal(requests, service.Requests.Count);
    }

    [Fact]
    public async Task An_interrupted_run_resumes()
    {
        using var stop = new CancellationTokenSource();
        using var client = new NhlClient(Options);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            client.GetRostersAsync(null, _ => stop.Cancel(), stop.Token)
        );
        await Fetch(Options);
        Assert.Equal(["standings", "T00", "T01", "T02", "T03"], service.Requests);
    }

    [Fact]
    public async Task When_the_service_is_down_the_stale_copy_is_offered_with_its_age()
    {
        await Fetch(Options);
        clock.Now += TimeSpan.FromHours(5);
        service.Fail("standings", "503", "503", "503", "503");
        var failure = await Assert.ThrowsAsync<NhlException>(() => Fetch(Options));
        Assert.Equal(TimeSpan.FromHours(5), failure.StaleAge);

        service.Requests.Clear();
        Assert.Equal(["This is a cached copy, 5 hours old."], (await Fetch(Options with { Offline = true })).Warnings);
        Assert.Empty(service.Requests);
    }

    [Theory]
    [InlineData("tilewright-nhl 1", "tilewright-nhl 2")]
    [InlineData("default", "defaulx")]
    [InlineData("\n", "")]
    public async Task A_cached_file_that_is_damaged_or_of_another_version_is_fetched_again(
        string part,
        string replacement
    )
    {
        await Fetch(Options);
        foreach (string file in Directory.GetFiles(cache.Path, "*", SearchOption.AllDirectories))
            File.WriteAllText(file, File.ReadAllText(file).Replace(part, replacement));
        await Fetch(Options);
        Assert.Equal(10, service.Requests.Count);
    }

    [Fact]
    public async Task Each_address_has_its_own_cache()
    {
        using var other = new MadeUpNhl(MadeUp.Teams(2, 1));
        await Fetch(Options);
        Assert.Equal(2, (await Fetch(Options with { ApiUrl = new(other.Url) })).Teams.Count);
    }

    [Fact]
    public async Task A_cache_that_cannot_be_written_costs_only_a_warning()
    {
        var rosters = await Fetch(Options with { CacheFolder = cache.Write("file", "not a folder") });
        Assert.Equal(4, rosters.Teams.Count);
        Assert.StartsWith("The answers could not be cached", Assert.Single(rosters.Warnings));
    }

    private static async Task<Rosters> Fetch(NhlOptions options, string? season = null)
    {
        using var client = new NhlClient(options);
        return await client.GetRostersAsync(
            season is null ? null : Season.Parse(season),
            null,
            TestContext.Current.CancellationToken
        );
    }
}
