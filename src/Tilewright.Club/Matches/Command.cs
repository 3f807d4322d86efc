namespace Tilewright.Club.Matches;

/// <summary>Something that is asked of a match. The set is closed.</summary>
internal abstract record Command;

/// <summary>Gives the next free seat to a player or a computer.</summary>
/// <param name="Seat">Who takes it.</param>
/// <param name="IsKept">Whether the match still waits for them to <see cref="Arrive"/>.</param>
internal sealed record TakeSeat(Seat Seat, bool IsKept = false) : Command;

/// <summary>Sits a player down in the seat that was kept for them.</summary>
internal sealed record Arrive(int Seat) : Command;

internal sealed record Rename(int Seat, string Name) : Command;

/// <summary>Makes a move.</summary>
/// <param name="Seat">Who makes it.</param>
/// <param name="Number">How many turns they have seen, which makes a repeat harmless.</param>
/// <param name="Attempt">The move, or null if it could not be read.</param>
internal sealed record TakeTurn(int Seat, int? Number, Attempt? Attempt) : Command
{
    /// <summary>Why the move could not be read, which is told only once it is known to be that player's turn.</summary>
    public string? Fault { get; init; }
}

/// <summary>Makes a turn of another game again, with the tiles that were drawn there and no word checked.</summary>
internal sealed record RepeatTurn(Turn Turn) : Command;

/// <summary>Leaves the game, on one's turn or not. Before it begins, that calls it off.</summary>
internal sealed record Resign(int Seat) : Command;

/// <summary>Marks a seat as assisted, if it may have a hint.</summary>
internal sealed record TakeHint(int Seat) : Command;

/// <summary>Takes the player to move out of the game if their time is up.</summary>
internal sealed record CheckTime : Command;
