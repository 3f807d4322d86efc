namespace Tilewright.Tests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string PathOf(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Tilewright.slnx")))
            folder = folder.Parent!;
        return Path.GetFullPath(relative, folder.FullName);
    }
}
