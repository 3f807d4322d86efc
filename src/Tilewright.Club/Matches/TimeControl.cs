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

    /// <summary>Whether players are expected to come and go between turns.</summary>
    public bool IsByTheDay => Clock is null && MaxTurn >= TimeSpan.FromHours(12);

    /// <summary>How long before losing on time a player is reminded, if the game is slow enough to leave.</summary>
    public TimeSpan? Warning
    {
        get
        {
            var longest = MaxTurn ?? Clock + MaxOvertime;
            if (longest is null || longest < TimeSpan.FromMinutes(10))
                return null;
            return TimeSpan.FromHours(Math.Min(12, longest.Value.TotalHours / 6));
        }
    }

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
