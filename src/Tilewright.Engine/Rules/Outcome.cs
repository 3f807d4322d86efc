namespace Tilewright;

/// <summary>What a game makes of a move. The set is closed: <see cref="Accepted"/> or <see cref="Rejected"/>.</summary>
public abstract record Outcome
{
    private protected Outcome() { }

    /// <summary>The next game, for a caller who knows that the move is good.</summary>
    /// <exception cref="InvalidOperationException">The move was rejected. The message says why.</exception>
    public Game OrThrow() =>
        this is Rejected(var reason) ? throw new InvalidOperationException(reason.Message) : ((Accepted)this).Game;
}

/// <summary>The move was made.</summary>
/// <param name="Game">The game after it.</param>
/// <param name="Turn">The entry that it added to the history.</param>
public sealed record Accepted(Game Game, Turn Turn) : Outcome;

/// <summary>The move was refused, and nothing changed.</summary>
/// <param name="Reason">Why, and where.</param>
public sealed record Rejected(Rejection Reason) : Outcome;
