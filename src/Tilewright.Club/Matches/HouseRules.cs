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

    /// <summary>Whether its result moves its players' ratings.</summary>
    public bool Rated { get; init; }

    /// <summary>Whether it was offered to anyone, in the lobby.</summary>
    public bool Listed { get; init; }

    /// <summary>Whether its host challenged a player by name, for whom the other seat is kept.</summary>
    public bool Invited { get; init; }

    /// <summary>The tournament that it is a game of.</summary>
    public string? TournamentId { get; init; }

    /// <summary>Whether it is played without the words that the operator has added.</summary>
    public bool IsStrict => Ranked || Rated;

    /// <summary>For a daily game, whose day's deal it is.</summary>
    public DateOnly? Day { get; init; }

    /// <summary>Whether others may still play this deal for a place on the leaderboard.</summary>
    public bool IsDealOpen(Instant now) => Day >= now.Day;
}
