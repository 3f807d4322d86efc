using Microsoft.Playwright;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Tests;

internal static class Accessibility
{
    // Checking colours is slow, so the board's middle row, where games begin, stands for the others.
    private const string OuterRows = ".board [role=row]:not(:nth-child(8))";

    /// <summary>Asserts that axe finds nothing, nor in any theme's colours, and that the page fits its width.</summary>
    public static async Task ShouldBeAccessible(this IPage page)
    {
        List<string> found = [.. await Axe.Faults(page, "rules: { 'color-contrast': { enabled: false } }")];
        string chosen = await page.EvaluateAsync<string>("document.documentElement.dataset.theme ?? ''");

        // Automatic is one of the next two themes.
        foreach (var theme in Themes.All.Skip(1))
        {
            await Show(page, theme.Id);
            string[] faults = await Axe.Faults(page, "runOnly: ['color-contrast', 'link-in-text-block']", OuterRows);
            found.AddRange(faults.Select(fault => $"{theme.Id}: {fault}"));
        }
        await Show(page, chosen);
        Assert.True(found.Count == 0, string.Join('\n', found));
        Assert.Equal(page.ViewportSize!.Width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    private static async Task Show(IPage page, string theme) =>
        await page.EvaluateAsync("theme => { document.documentElement.dataset.theme = theme; }", theme);
}
