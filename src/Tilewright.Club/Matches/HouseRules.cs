namespace Tilewright.Club.Matches;

/// <summary>What was agreed for a match, beyond the engine's <see cref="GameRules"/>.</summary>
internal sealed record HouseRules(GameMode Mode)
{
    public TimeControl Time { get; init; } = TimeControl.None;

    public bool AllowsHints { get; init; }

    /// <summary>Whether computers keep from offensive words at every level.</summary>
    public bool CleanWords { get; init; }

    /// <summary>Whether it was dealt to count for a leaderboard.</summary>
    public bool Ranked { get; init; }

    /// <summary>For a daily game, whose day's deal it is.</summary>
    public DateOnly? Day { get; init; }

    /// <summary>Whether others may still play this deal for a place on the leaderboard.</summary>
    public bool IsDealOpen(Instant now) => Day >= now.Day;
}
