namespace Tilewright;

/// <summary>All that is needed to judge one turn, apart from its game.</summary>
/// <param name="Position">What the player faced.</param>
/// <param name="Move">What they did. A play that was challenged off is a pass.</param>
/// <param name="Limit">How far to search.</param>
/// <param name="Seed">The seed of the random draws.</param>
internal sealed record TurnQuestion(Position Position, Move Move, SearchLimit Limit, long Seed)
{
    public bool WasWithdrawn { get; init; }

    /// <summary>False once a solitaire player has used every exchange.</summary>
    public bool MayExchange { get; init; } = true;

    /// <summary>The tiles that were on the rack before its last draw, if that is known.</summary>
    public Rack? Kept { get; init; }

    /// <summary>The level whose words the player is likely to know.</summary>
    public Level Vocabulary { get; init; } = Level.Casual;
}
