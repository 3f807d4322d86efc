namespace Tilewright.Tests;

internal static class InstalledChromium
{
    /// <summary>TILEWRIGHT_CHROMIUM, or the first on PATH. With neither, asking skips the test.</summary>
    public static string Whole
    {
        get
        {
            string? found = Find("chromium", "chromium-browser", "google-chrome", "chrome.exe");
            Assert.SkipWhen(found is null, "Chromium is not on PATH, and TILEWRIGHT_CHROMIUM is not set.");
            return found;
        }
    }

    /// <summary>The headless shell, where it is installed. It builds no windows, and shows no notifications.</summary>
    public static string Quickest => Find("chromium-headless-shell") ?? Whole;

    private static string? Find(params string[] names) =>
        Environment.GetEnvironmentVariable("TILEWRIGHT_CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
}
