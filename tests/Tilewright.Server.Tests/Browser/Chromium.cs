using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Tilewright.Server.Tests.Chromium))]

namespace Tilewright.Server.Tests;

/// <summary>One browser for all the tests: TILEWRIGHT_CHROMIUM, or the first on PATH. It starts when it is first needed.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private static readonly string? Executable = Environment.GetEnvironmentVariable("TILEWRIGHT_CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> running = new(Launch);

    /// <summary>A new profile, with no cookies or storage.</summary>
    public async Task<IBrowserContext> NewProfile(BrowserNewContextOptions options)
    {
        Assert.SkipWhen(Executable is null, "Chromium is not on PATH, and TILEWRIGHT_CHROMIUM is not set.");
        return await (await running.Value).Browser.NewContextAsync(options);
    }

    public async ValueTask DisposeAsync()
    {
        if (!running.IsValueCreated) return;
        var (driver, browser) = await running.Value;
        await browser.DisposeAsync();
        driver.Dispose();
    }

    private static async Task<(IPlaywright, IBrowser)> Launch()
    {
        Assertions.SetDefaultExpectTimeout(20_000);
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Executable, Args = ["--disable-gpu", "--disable-quic"] }));
    }
}
