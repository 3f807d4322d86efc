namespace Tilewright;

internal enum PuzzleTheme
{
    /// <summary>Find the top-scoring play, which uses all seven tiles.</summary>
    Bingo,

    /// <summary>Find the play that wins most often, with tiles in the bag.</summary>
    Best,

    /// <summary>In an endgame, find the move that wins by spoiling the other player's big play.</summary>
    Block,

    /// <summary>Find the move that wins an endgame, which is not the top-scoring one.</summary>
    Endgame,
}

/// <summary>A position with a clearly best move.</summary>
/// <param name="Position">With the bag empty, it has both racks.</param>
/// <param name="Theme">What to look for.</param>
/// <param name="Answers">Every move that counts, best first.</param>
/// <param name="Difficulty">A first guess at its rating, which its solvers then correct.</param>
internal sealed record Exercise(Position Position, PuzzleTheme Theme, IReadOnlyList<Move> Answers, int Difficulty)
{
    public string Prompt =>
        Theme switch
        {
            PuzzleTheme.Bingo => "Find the highest-scoring bingo.",
            PuzzleTheme.Best => "Find the best play, for its score and the tiles that it keeps.",
            PuzzleTheme.Block => "The other player has a big play coming. Block it, and win.",
            _ => "Find the play that wins the endgame. It is not the top score.",
        };
}
