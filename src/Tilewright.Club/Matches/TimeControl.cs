namespace Tilewright.Club.Matches;

/// <summary>How much time the players have. Every part is optional.</summary>
internal sealed record TimeControl
{
    public static TimeControl None { get; } = new();

    /// <summary>Each player's time for the whole game.</summary>
    public TimeSpan? Clock { get; init; }

    /// <summary>What a player's clock gains after each of their turns.</summary>
    public TimeSpan Increment { get; init; }

    /// <summary>How far below zero a clock may run before its player loses.</summary>
    public TimeSpan? MaxOvertime { get; init; }

    /// <summary>The most that one turn may take.</summary>
    public TimeSpan? MaxTurn { get; init; }

    public bool CanBeLostOnTime => MaxOvertime is not null || MaxTurn is not null;

    public static TimeControl OfSeconds(int? clock, int increment = 0, int? maxOvertime = null, int? maxTurn = null) =>
        new()
        {
            Clock = Seconds(clock),
            Increment = TimeSpan.FromSeconds(increment),
            MaxOvertime = Seconds(maxOvertime),
            MaxTurn = Seconds(maxTurn),
        };

    /// <summary>
    /// The time that is charged between two instants. An outage is spared where it could lose the game.
    /// </summary>
    public TimeSpan Between(Instant start, Instant end)
    {
        var elapsed = end.Utc - start.Utc;
        if (CanBeLostOnTime && end.Downtime > start.Downtime)
            elapsed -= end.Downtime - start.Downtime;

        // Two servers' clocks are never quite in step.
        return elapsed > TimeSpan.Zero ? elapsed : TimeSpan.Zero;
    }

    private static TimeSpan? Seconds(int? count) => count is { } given ? TimeSpan.FromSeconds(given) : null;
}
