using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Tests;

internal static class Accessibility
{
    /// <summary>Asserts that axe finds nothing, nor in any theme's colours, and that the page fits its width.</summary>
    public static async Task ShouldBeAccessible(this IPage page)
    {
        // Checking colours is slow, so the board's middle row, where games begin, stands for the others.
        const string CheckColours = """
            async themes => {
              const { dataset } = document.documentElement;
              const chosen = dataset.theme;
              const found = [];
              for (const theme of themes) {
                dataset.theme = theme;
                const { violations } = await axe.run(
                  { exclude: [".board [role=row]:not(:nth-child(8))"] },
                  { runOnly: ["color-contrast", "link-in-text-block"], resultTypes: ["violations"] },
                );
                found.push(...violations.map(({ id, nodes }) => `${theme}: ${id} at ${nodes[0].html}`));
              }
              dataset.theme = chosen;
              return found;
            }
            """;
        var allButColours = new AxeRunOptions
        {
            ResultTypes = [ResultType.Violations],
            Iframes = false,
            Rules = new() { ["color-contrast"] = new() { Enabled = false } },
        };
        var violations = (await page.RunAxe(allButColours)).Violations;

        // Automatic is one of the next two themes.
        string[] themes = [.. Themes.All.Skip(1).Select(theme => theme.Id)];
        string[] colourFaults = await page.EvaluateAsync<string[]>(CheckColours, themes);
        string[] found = [.. violations.Select(fault => $"{fault.Id} at {fault.Nodes[0].Html}"), .. colourFaults];
        Assert.True(found.Length == 0, string.Join('\n', found));
        Assert.Equal(page.ViewportSize!.Width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }
}
