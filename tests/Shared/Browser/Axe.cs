using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace Tilewright.Tests;

/// <summary>Runs axe in the page itself. Its Playwright package would open a second page for each run.</summary>
internal static class Axe
{
    private static readonly string Script = new BundledAxeScriptProvider().GetScript();

    /// <summary>Each rule that the page breaks, with the first element that breaks it.</summary>
    /// <param name="page">The page.</param>
    /// <param name="options">The options of <c>axe.run</c>, as the inside of a JavaScript object.</param>
    /// <param name="excluded">A selector for what to pass over.</param>
    public static async Task<string[]> Faults(IPage page, string options = "", string? excluded = null)
    {
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
            await page.EvaluateAsync(Script);
        string run = $$"""
            async exclude => {
              const options = { resultTypes: ["violations"], iframes: false, preload: false, {{options}} };
              const { violations } = await axe.run({ exclude }, options);
              return violations.map(({ id, nodes }) => `${id} at ${nodes[0].html}`);
            }
            """;
        return await page.EvaluateAsync<string[]>(run, excluded is null ? [] : new[] { excluded });
    }
}
