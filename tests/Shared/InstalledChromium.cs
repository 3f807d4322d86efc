namespace Tilewright.Tests;

internal static class InstalledChromium
{
    public static string Location =>
        Environment.GetEnvironmentVariable("CHROMIUM")
        ?? Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException("These tests need chromium on the PATH, or its path in CHROMIUM.");
}
