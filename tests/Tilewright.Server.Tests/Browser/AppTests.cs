using System.Diagnostics;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

/// <summary>The site as a whole: its weight, its themes, its connections, and how it does with none.</summary>
public sealed class AppTests(Chromium chromium)
{
    [Theory]
    [InlineData("/", "#play-computer")]
    [InlineData("/words?letters=quiz", ".matches")]
    [InlineData("/puzzle", "#rack [data-tile]")]
    [InlineData("/judge", "#judge")]
    [InlineData("/quiz", "#rest")]
    [InlineData("/review", "#source")]
    [InlineData("/progress", "#no-games")]
    [InlineData("/practice/none", "#ways-out")]
    [InlineData("/solver", "[data-centre]")]
    [InlineData("/leaderboard", "#leaderboard-note:not(:empty)")]
    [InlineData("/ladder", ".card")]
    [InlineData("/lobby", "#offers-note:not(:empty)")]
    [InlineData("/club", "#new-room")]
    [InlineData("/me", "#no-games")]
    [InlineData("/account", "#entrance")]
    [InlineData("/account?show=recover", "#recovery-code")]
    [InlineData("/docs", "#GameView")]
    [InlineData("/offline", "#no-games")]
    [InlineData("/nowhere", ".empty-state")]
    public async Task A_page_is_light_and_accessible_in_every_theme(string path, string ready)
    {
        await using var visit = await Visit.Open(chromium, path, phone: true);
        await Expect(visit.Page.Locator(ready).First).ToBeVisibleAsync();

        await ShouldBeLight(visit);
        await visit.ShouldBeAccessible();
    }

    [Fact]
    public async Task The_game_is_light_and_asks_for_all_its_scripts_at_once()
    {
        await using var visit = await Visit.StartGame(chromium);

        await ShouldBeLight(visit);
        await Expect(visit.Page.Locator("link[rel=modulepreload]")).ToHaveCountAsync(2);
        await visit.ShouldBeAccessible();
    }

    [Fact]
    public async Task The_theme_the_opponent_and_the_rules_are_remembered()
    {
        await using var visit = await Visit.Open(chromium, phone: true);
        var page = visit.Page;
        await page.GetByLabel("Miso").CheckAsync();
        await page.GetByText("house rules").ClickAsync();
        await page.GetByLabel("Clock").SelectOptionAsync("club");
        await visit.ShouldBeAccessible();
        await visit.Button("Settings").TapAsync();
        await page.GetByLabel("High contrast").CheckAsync();
        await visit.ShouldBeAccessible();

        await visit.GoTo("/");

        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(0, 0, 0)");
        await Expect(visit.Button("Play Miso")).ToBeVisibleAsync();
        await Expect(page.Locator("#rules-chosen")).ToHaveTextAsync("Club");
    }

    [Fact]
    public async Task A_busy_server_is_left_alone_for_as_long_as_it_asks_and_a_retry_takes_one_seat()
    {
        await using var visit = await Visit.Open(chromium);
        var tries = new List<(string Key, long At)>();
        await visit.Page.RouteAsync("**/api/v1/games", async route =>
        {
            if (route.Request.Method != "POST")
            {
                await route.ContinueAsync();
                return;
            }
            tries.Add((route.Request.Headers["idempotency-key"], Stopwatch.GetTimestamp()));

            // The first request makes its game, and only the answer is lost.
            var answer = await route.FetchAsync();
            var busy = new RouteFulfillOptions { Status = 503, Headers = [new("Retry-After", "2")] };
            await route.FulfillAsync(tries.Count == 1 ? busy : new() { Response = answer });
        });

        await visit.Button("Play Bramble").ClickAsync();
        await visit.ShouldSay("Make a word");

        Assert.Equal(2, tries.Count);
        Assert.Matches("^[0-9a-f]{32}$", Assert.Single(tries.DistinctBy(attempt => attempt.Key)).Key);
        Assert.True(Stopwatch.GetElapsedTime(tries[0].At, tries[1].At) >= TimeSpan.FromSeconds(2));
        await visit.GoTo("/");
        await Expect(visit.Page.Locator(".my-games li")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task Eight_open_tabs_all_load_and_all_keep_up()
    {
        await using var visit = await Visit.Open(chromium);
        var ann = await visit.JoinAnn();
        while (visit.Page.Context.Pages.Count < 8)
        {
            var tab = await visit.Page.Context.NewPageAsync();
            await tab.GotoAsync(visit.Page.Url);
            await Expect(tab.Locator("#status")).ToContainTextAsync("Waiting for Ann.");
        }

        await ann.Move("8H CAT");

        foreach (var tab in visit.Page.Context.Pages)
            await Expect(tab.Locator("#status")).ToContainTextAsync("Ann played CAT");
    }

    [Fact]
    public async Task With_no_server_the_app_opens_to_the_last_game_and_keeps_the_tiles_tried()
    {
        await using var visit = await Visit.Open(chromium, phone: true, installs: true);
        await visit.Button("Play today’s game").ClickAsync();
        await visit.ShouldSay("Make a word");
        await visit.Make(Play.Parse("8H CAT"));
        await visit.ShouldSay("CAT for 10");
        string game = visit.Page.Url;
        await visit.Page.EvaluateAsync("navigator.serviceWorker.ready.then(() => null)");

        await visit.Server.Stop();
        await visit.GoTo("/");
        await Expect(visit.Page.Locator("#standing")).ToHaveTextAsync("You 10");
        await visit.Held("S").TapAsync();
        await visit.Square("K8").TapAsync();
        await visit.ShouldBeAccessible();

        await visit.Server.Restart();
        await Expect(visit.Button("Play Bramble")).ToBeVisibleAsync();
        await visit.Page.GotoAsync(game);
        await visit.ShouldSay("CATS = 6 points");
    }

    [Fact]
    public async Task The_front_pages_form_starts_a_game_by_the_same_rules_with_no_script()
    {
        await using var server = await TestServer.Start();
        using var form = new FormUrlEncodedContent([
            new("mode", "computer"),
            new("level", "club"),
            new("clock", "blitz"),
        ]);
        var started = await server.Post("/games", form);

        var rules = (await server.Get($"/api/v1{started.Headers["Location"]}"))["rules"];

        string[] limits = ["clock_seconds", "increment_seconds", "overtime_seconds"];
        Assert.Equal([180, 5, 60], limits.Select(limit => rules.GetProperty(limit).GetInt32()));
        Assert.True(rules.GetProperty("clean_words").GetBoolean());
    }

    private static async Task ShouldBeLight(Visit visit)
    {
        const string Addresses = "all => all.map(one => new URL(one.src ?? one.href).pathname)";
        var files = await visit
            .Page.Locator("script[src], [rel=stylesheet], [rel=modulepreload]")
            .EvaluateAllAsync<string[]>(Addresses);
        long bytes = 0;
        foreach (string file in files)
        {
            using var answer = await visit.Server.Open("GET", file, null, ("Accept-Encoding", "gzip"));
            Assert.Equal(["gzip"], answer.Content.Headers.ContentEncoding);
            Assert.Contains("immutable", answer.Headers.CacheControl!.ToString());
            bytes += answer.Content.Headers.ContentLength!.Value;
        }
        Assert.InRange(bytes, 1, 120_000);
    }
}
