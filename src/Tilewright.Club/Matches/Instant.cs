namespace Tilewright.Club.Matches;

/// <summary>A moment, with how long the service had been down in all by then.</summary>
internal readonly record struct Instant(DateTime Utc, TimeSpan Downtime = default)
{
    /// <summary>A time that stands still during an outage, so that one outage moves every deadline.</summary>
    public DateTime ServiceTime => Utc - Downtime;

    /// <summary>The day is the same for everyone: it changes at midnight UTC.</summary>
    public DateOnly Day => DateOnly.FromDateTime(Utc);
}
