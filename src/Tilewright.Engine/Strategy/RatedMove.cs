namespace Tilewright;

/// <summary>A move and what it is worth.</summary>
/// <param name="Move">The play, exchange or pass.</param>
/// <param name="Score">What it scores.</param>
/// <param name="Leave">The tiles that stay on the rack.</param>
/// <param name="Equity">Its score plus what the leave is worth, in points.</param>
public sealed record RatedMove(Move Move, int Score, Rack Leave, double Equity)
{
    /// <summary>The chance of winning after it, from 0 to 1, if a search looked ahead. A tie counts half.</summary>
    public double? WinChance { get; init; }

    /// <summary>
    /// Whether <see cref="WinChance"/> is exact: the move leaves the bag empty, and the endgame after each draw is
    /// solved.
    /// </summary>
    public bool IsExact { get; init; }

    /// <summary>The move as the searches hold it. An exchange has only its tiles, and a pass nothing.</summary>
    internal FoundPlay Found { get; init; }

    /// <summary>Moves are equal when all that they show is.</summary>
    public bool Equals(RatedMove? other) =>
        other is not null
        && (Move, Score, Leave, Equity, WinChance, IsExact)
            == (other.Move, other.Score, other.Leave, other.Equity, other.WinChance, other.IsExact);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Move, Score);

    /// <summary>The move and its score: <c>8D RETINAs +64</c>.</summary>
    public override string ToString() => $"{Move} +{Score}";
}
