using Microsoft.Playwright;
using Tilewright.League;

namespace Tilewright.Server.Tests;

public sealed class LeaguePageTests : IDisposable
{
    private readonly MadeUpNhl service = new([
        .. MadeUp.Teams(teams: 7, playersEach: 3),
        new("XSS", "<script>", [new(1, "<b>", "Zzzzzzzz")], "Fjord", "Dawn"),
    ]);

    public void Dispose() => service.Dispose();

    [Fact]
    public async Task Nothing_is_fetched_until_someone_asks_and_then_once_for_everyone()
    {
        await using var server = await Start();
        await server.Get("/league/progress");
        Assert.Empty(service.Requests);

        var answers = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => Finished(server)));
        Assert.All(answers, answer => Assert.Contains("<td class=\"\">&lt;script&gt;</td>", answer.Text));
        Assert.Equal(9, service.Requests.Count);
    }

    [Fact]
    public async Task A_failure_is_explained_and_tried_again_after_a_minute()
    {
        await using var server = await Start();
        service.Fail("standings", "404");
        Assert.Contains("HTTP 404", (await Finished(server)).Text);
        Assert.Equal(503, (await Finished(server)).Status);

        server.Clock.Advance(TimeSpan.FromSeconds(61));
        Assert.Equal(200, (await Finished(server)).Status);
    }

    [Fact]
    public async Task When_the_service_is_down_the_old_copy_is_shown_with_its_age()
    {
        await using var server = await Start();
        await Finished(server);
        server.Clock.Advance(TimeSpan.FromHours(3));
        service.Fail("standings", "403");
        Assert.Contains("This is a cached copy, 3 hours old.", (await Finished(server)).Text);
    }

    [Fact]
    public async Task A_browser_sees_progress_and_then_the_report()
    {
        // The pause after each roster lasts until the test moves the clock.
        await using var server = await Start(delaySeconds: 1);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = InstalledChromium.Location }
        );
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 360, Height = 740 },
            }
        );
        var complaints = new List<string>();
        page.Console += (_, message) => complaints.Add(message.Text);

        await page.GotoAsync($"{server.Url}/league");
        await Assertions
            .Expect(page.GetByRole(AriaRole.Progressbar))
            .ToHaveJSPropertyAsync("value", 0.125, new() { Timeout = 30_000 });
        while (!(await server.Get("/league/progress"))["finished"].GetBoolean())
            server.Clock.Advance(TimeSpan.FromSeconds(1));

        await page.Locator("#players").GetByRole(AriaRole.Button, new() { Name = "Player" }).ClickAsync();
        await Assertions
            .Expect(page.Locator("#players tbody .league-name").First)
            .ToHaveAccessibleNameAsync("<b> Zzzzzzzz");
        Assert.Empty(complaints);
        await page.ShouldBeAccessible();
    }

    private static async Task<Answer> Finished(TestServer server)
    {
        var answer = await server.Get("/league");
        return answer.Text.Contains("<progress", StringComparison.Ordinal) ? await Finished(server) : answer;
    }

    private Task<TestServer> Start(int delaySeconds = 0) =>
        TestServer.Start(options =>
            options with
            {
                Nhl = new NhlOptions
                {
                    ApiUrl = new(service.Url),
                    Delay = TimeSpan.FromSeconds(delaySeconds),
                    Timeout = TimeSpan.FromHours(12),
                    Time = options.Time,
                },
            }
        );
}
