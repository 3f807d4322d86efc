using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Tilewright.Server.Tests.Chromium))]

namespace Tilewright.Server.Tests;

/// <summary>The browsers that all the tests share. Each starts when it is first needed.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private readonly Lazy<Task<Running>> quickest = new(() => Launch(InstalledChromium.Quickest));
    private readonly Lazy<Task<Running>> whole = new(() => Launch(InstalledChromium.Whole));

    /// <summary>A new profile, with no cookies or storage. An installed app needs the whole browser.</summary>
    public async Task<IBrowserContext> NewProfile(BrowserNewContextOptions options)
    {
        var running = await (options.ServiceWorkers == ServiceWorkerPolicy.Allow ? whole : quickest).Value;
        return await running.Browser.NewContextAsync(options);
    }

    public async ValueTask DisposeAsync()
    {
        await Close(quickest);
        await Close(whole);
    }

    private static async Task Close(Lazy<Task<Running>> running)
    {
        if (running is not { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            return;
        var (driver, browser) = await running.Value;
        await browser.DisposeAsync();
        driver.Dispose();
    }

    private static async Task<Running> Launch(string executable)
    {
        Assertions.SetDefaultExpectTimeout(20_000);
        var driver = await Playwright.CreateAsync();
        var browser = await driver.Chromium.LaunchAsync(
            new() { ExecutablePath = executable, Args = ["--disable-gpu", "--disable-quic"] }
        );
        return new(driver, browser);
    }

    private sealed record Running(IPlaywright Driver, IBrowser Browser);
}
