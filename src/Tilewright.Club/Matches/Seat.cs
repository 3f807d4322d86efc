namespace Tilewright.Club.Matches;

/// <summary>A place at the table.</summary>
/// <param name="PlayerId">The player that it belongs to, or null for a computer.</param>
/// <param name="Name">What they are called in this match.</param>
internal sealed record Seat(string? PlayerId, string Name)
{
    /// <summary>Whether its player is an account, whose name it bears.</summary>
    public bool IsAccount { get; init; }

    /// <summary>For a computer, how strongly it plays.</summary>
    public Level? Level { get; init; }

    /// <summary>Null while the seat is only kept for its player, as in a rematch.</summary>
    public DateTime? SatAt { get; init; }

    /// <summary>Whether its player has taken a hint.</summary>
    public bool Assisted { get; init; }
}
