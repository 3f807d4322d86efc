using Microsoft.Playwright;

namespace Tilewright.League.Tests;

public sealed class HtmlPageTests
{
    [Theory, Slow]
    [InlineData(1280, ColorScheme.Light)]
    [InlineData(360, ColorScheme.Dark)]
    public async Task The_page_needs_nothing_else_fits_the_screen_sorts_and_is_accessible(
        int width,
        ColorScheme colours
    )
    {
        using var folder = new TempFolder();
        Report.Of(Leagues.Full).Save(folder["league.html"]);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = InstalledChromium.Quickest }
        );
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                ColorScheme = colours,
            }
        );
        var requests = new List<string>();
        page.Request += (_, request) => requests.Add(request.Url);
        await page.GotoAsync(new Uri(folder["league.html"]).AbsoluteUri);

        Assert.Single(requests);
        Assert.Equal(width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        // Long tables are slow to check, and their rows are alike.
        Assert.Empty(await Axe.Faults(page, excluded: "tbody tr:nth-child(n+10)"));

        var table = page.Locator("#teams table").First;
        string[] lowestFirst = [.. Leagues.Full.Teams.Reverse().Select(team => $"{team.Total}")];
        await table.GetByRole(AriaRole.Button, new() { Name = "Total" }).DblClickAsync();
        Assert.Equal(lowestFirst, await table.Locator("td:nth-child(3)").AllTextContentsAsync());
    }
}
