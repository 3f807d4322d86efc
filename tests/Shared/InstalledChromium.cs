namespace Tilewright.Tests;

internal static class InstalledChromium
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    /// <summary>TILEWRIGHT_CHROMIUM, or the first on PATH. With neither, asking skips the test.</summary>
    public static string Location
    {
        get
        {
            string? found = Environment.GetEnvironmentVariable("TILEWRIGHT_CHROMIUM")
                ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
                    .Split(Path.PathSeparator)
                    .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
                    .FirstOrDefault(File.Exists);
            Assert.SkipWhen(found is null, "Chromium is not on PATH, and TILEWRIGHT_CHROMIUM is not set.");
            return found;
        }
    }
}
