namespace Tilewright;

/// <summary>How an endgame goes under best play, where two passes in a row end the game.</summary>
/// <param name="Value">The spread that the player to move gains from here.</param>
/// <param name="IsExact">Whether the search finished. If not, this is the best that it found in the time.</param>
/// <param name="Line">The moves of both players in turn, to the end of the game.</param>
public sealed record EndgameResult(int Value, bool IsExact, IReadOnlyList<EndgameMove> Line)
{
    /// <summary>The line's first move, rated, for the position that was solved.</summary>
    internal RatedMove FirstMoveIn(Position position)
    {
        var (move, score) = Line[0];
        var prospect = Prospect.OfResult(position.Scores[0] - position.Scores[1] + Value, IsExact);
        return new(move, score, position.Rack - move.Tiles, Value)
        {
            WinChance = prospect.WinChance,
            IsExact = IsExact,
        };
    }
}

/// <summary>One move of an endgame's line.</summary>
/// <param name="Move">The play or the pass.</param>
/// <param name="Score">What it scores.</param>
public readonly record struct EndgameMove(Move Move, int Score)
{
    /// <summary>The move and its score: <c>8D RETINAs +64</c>.</summary>
    public override string ToString() => $"{Move} +{Score}";
}
