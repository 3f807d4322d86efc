using System.Buffers.Binary;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class LeaguePageTests(Chromium chromium) : IDisposable
{
    private readonly LeagueSite site = new();

    [Fact]
    public async Task A_phone_finds_a_player_opens_the_team_and_scores_a_name()
    {
        await using var visit = await Visit.Open(chromium, "/league", phone: true, configure: site.Configure);
        var page = visit.Page;
        await page.GetByLabel("Find a player").PressSequentiallyAsync("stutzel");
        await Expect(page.Locator("#found-note")).ToHaveTextAsync("1 player with a name like it");
        await visit.ShouldBeAccessible();
        await page.Locator("#found").GetByRole(AriaRole.Link, new() { Name = "Tim Stützle" }).TapAsync();

        await Expect(page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveAccessibleNameAsync("Tim Stützle");
        await Expect(page.Locator("#history tbody tr")).ToHaveCountAsync(3);
        await visit.ShouldBeAccessible();
        await page.GetByLabel("Scoring").SelectOptionAsync("uniform");
        await Expect(page.Locator(".league-figures dd").First).ToHaveTextAsync("10");
        await page.GetByRole(AriaRole.Link, new() { Name = "<script>" }).TapAsync();

        await Expect(page).ToHaveURLAsync($"{visit.Server.Url}/league/teams/XSS?scoring=uniform");
        await page.Locator("#history").GetByRole(AriaRole.Link, new() { Name = "2024-25" }).TapAsync();
        await Expect(page.GetByLabel("Season")).ToHaveValueAsync("2024-25");
        await Expect(page.Locator("#history tbody tr")).ToHaveCountAsync(2);
        await visit.ShouldBeAccessible();
        await page.GetByRole(AriaRole.Link, new() { Name = "Compare with another team" }).TapAsync();
        await page.GetByLabel("Another team").SelectOptionAsync("T02");
        await Expect(page.Locator("h1")).ToHaveTextAsync("XSS v T02");
        await visit.ShouldBeAccessible();

        await page.GetByRole(AriaRole.Link, new() { Name = "My name" }).TapAsync();
        await page.GetByRole(AriaRole.Textbox, new() { Name = "Your name" }).FillAsync("Zoë O’Quizzical-Wojciechowski");
        await Expect(page.Locator("#my-place"))
            .ToHaveTextAsync("26 points. No name in the NHL 2024-25 scores as much!");
        await Expect(page.Locator("#my-tiles .tile")).ToHaveCountAsync(26);
        await page.GetByLabel("Scoring").SelectOptionAsync("scrabble");
        await Expect(page).ToHaveTitleAsync(new Regex("Wojciechowski scores 88"));
        var download = await page.RunAndWaitForDownloadAsync(() => visit.Button("Share as a picture").TapAsync());
        byte[] picture = await File.ReadAllBytesAsync(
            await download.PathAsync(),
            TestContext.Current.CancellationToken
        );
        Assert.Equal("PNG"u8, picture.AsSpan(1, 3));
        Assert.Equal(1200, BinaryPrimitives.ReadInt32BigEndian(picture.AsSpan(16)));

        var dropped = await page.EvaluateHandleAsync(
            """
            () => {
              const transfer = new DataTransfer();
              transfer.items.add(new File(["name,team\nAl Li,7\n<i>Zoë Quiz,Bees"], "office.csv"));
              return transfer;
            }
            """
        );
        await page.DispatchEventAsync("#office", "drop", new { dataTransfer = dropped });
        await Expect(page.Locator("#office-note")).ToHaveTextAsync("First of 2 teams and 2 names: Bees.");
        await Expect(page.GetByLabel("Your teams").Locator("td.name")).ToHaveTextAsync(["Bees", "7"]);
        await visit.ShouldBeAccessible();
    }

    [Fact]
    public async Task A_browser_sees_progress_and_then_the_page_that_it_asked_for()
    {
        // The pause after each roster lasts until the test moves the clock.
        await using var visit = await Visit.Open(chromium, "/league/report", phone: true, configure: options =>
            site.Configure(options, delaySeconds: 1)
        );
        var page = visit.Page;

        await Expect(page.GetByRole(AriaRole.Progressbar)).ToHaveJSPropertyAsync("value", 0.125);
        while (!(await visit.Server.Get("/league/progress"))["finished"].GetBoolean())
            visit.Server.Clock.Advance(TimeSpan.FromSeconds(1));
        await page.Locator("#players").GetByRole(AriaRole.Button, new() { Name = "Player" }).ClickAsync();

        await Expect(page.Locator("#players tbody .league-name").First).ToHaveAccessibleNameAsync("<b> Zzzzzzzz");
        await visit.ShouldBeAccessible();
    }

    public void Dispose() => site.Dispose();
}
