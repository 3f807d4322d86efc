namespace Tilewright.League;

internal static class Age
{
    public static string InWords(TimeSpan age) =>
        age.TotalDays >= 2 ? Printable.Count((long)age.TotalDays, "day")
        : age.TotalHours >= 2 ? Printable.Count((long)age.TotalHours, "hour")
        : Printable.Count(Math.Max(1, (long)age.TotalMinutes), "minute");
}
