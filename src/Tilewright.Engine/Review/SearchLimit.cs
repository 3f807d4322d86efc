namespace Tilewright;

/// <summary>How far to search a turn: for a time, or else for a count of rollouts.</summary>
internal readonly record struct SearchLimit(int Rollouts, TimeSpan? Time)
{
    // A turn of the endgame is given about as long as three others.
    private const long EndgameShare = 3;

    public bool IsCounted => Time is null;

    public bool IsNone => Rollouts == 0 || Time <= TimeSpan.Zero;

    internal SearchLimit Half => new(Rollouts / 2, Time / 2);

    public static SearchLimit Of(int rollouts) => new(rollouts, null);

    public static SearchLimit Of(TimeSpan time) => new(int.MaxValue, time);

    /// <summary>The deadline of an endgame search that starts now.</summary>
    internal Deadline Start(CancellationToken cancellation) =>
        Time is { } time ? new(time, cancellation) : Deadline.AfterEffort(EndgameShare * Rollouts, cancellation);
}
