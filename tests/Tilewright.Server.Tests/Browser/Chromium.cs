using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Tilewright.Server.Tests.Chromium))]

namespace Tilewright.Server.Tests;

/// <summary>One browser for all the tests. It starts when it is first needed.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> running = new(Launch);

    /// <summary>A new profile, with no cookies or storage.</summary>
    public async Task<IBrowserContext> NewProfile(BrowserNewContextOptions options) =>
        await (await running.Value).Browser.NewContextAsync(options);

    public async ValueTask DisposeAsync()
    {
        if (running is not { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            return;
        var (driver, browser) = await running.Value;
        await browser.DisposeAsync();
        driver.Dispose();
    }

    private static async Task<(IPlaywright, IBrowser)> Launch()
    {
        string executable = InstalledChromium.Location;
        Assertions.SetDefaultExpectTimeout(20_000);
        var driver = await Playwright.CreateAsync();
        return (
            driver,
            await driver.Chromium.LaunchAsync(
                new() { ExecutablePath = executable, Args = ["--disable-gpu", "--disable-quic"] }
            )
        );
    }
}
