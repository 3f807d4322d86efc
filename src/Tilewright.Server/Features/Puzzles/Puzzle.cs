using System.Globalization;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>A day's deal, with all its answers.</summary>
internal sealed record Puzzle(DateOnly Day, DuplicateGame Game)
{
    public const int TurnsPerDay = 5;
    public const string DayFormat = "yyyy-MM-dd";

    /// <summary>How long past midnight it stays open, for those who were in the middle of it.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromHours(1);

    public string Name => Day.ToString(DayFormat, CultureInfo.InvariantCulture);

    /// <summary>When the next one comes.</summary>
    public DateTime EndsAt => Day.AddDays(1).ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);

    public DateTime ClosesAt => EndsAt + Grace;
}
