namespace Tilewright.League;

internal static class Age
{
    private const string CachedCopy = "This is a cached copy";

    public static string WarningOf(TimeSpan age) => $"{CachedCopy}, {InWords(age)} old.";

    public static bool IsWarning(string warning) => warning.StartsWith(CachedCopy, StringComparison.Ordinal);

    public static string InWords(TimeSpan age) =>
        age.TotalDays >= 2 ? Printable.Count((long)age.TotalDays, "day")
        : age.TotalHours >= 2 ? Printable.Count((long)age.TotalHours, "hour")
        : Printable.Count(Math.Max(1, (long)age.TotalMinutes), "minute");
}
