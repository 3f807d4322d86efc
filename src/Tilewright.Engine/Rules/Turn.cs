namespace Tilewright;

/// <summary>One entry in a game's history.</summary>
/// <param name="Seat">Who moved, from 0.</param>
/// <param name="Move">What they did. A play is in full notation, however it was given.</param>
/// <param name="Score">What they scored by it.</param>
public sealed record Turn(int Seat, Move Move, int Score)
{
    /// <summary>Their rack before the move.</summary>
    public Rack Rack { get; init; }

    /// <summary>The tiles that they drew after it.</summary>
    public Rack Drawn { get; init; }

    /// <summary>The words that a play formed, once each, in reading order.</summary>
    public IReadOnlyList<Word> Words => Verdict?.DistinctWords ?? [];

    /// <summary>How a challenge came out; null for any other move.</summary>
    public ChallengeResult? Challenge { get; init; }

    internal Legal? Verdict { get; init; }

    /// <summary>Turns are equal when all that they show is.</summary>
    public bool Equals(Turn? other) =>
        other is not null
        && (Seat, Move, Score, Rack, Drawn, Challenge)
            == (other.Seat, other.Move, other.Score, other.Rack, other.Drawn, other.Challenge);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Seat, Move, Score);

    /// <summary>The move and its score: <c>8D RETINAs +64</c>.</summary>
    public override string ToString() => $"{Move} +{Score}";
}

/// <summary>How a challenge came out.</summary>
/// <param name="Seat">Whose play was challenged.</param>
/// <param name="ScoreChange">
/// What that player gained by it: minus the play's score if it came off, or the bonus for a wrong challenge.
/// </param>
/// <param name="UnknownWords">The words that failed. With none, the play stands.</param>
public sealed record ChallengeResult(int Seat, int ScoreChange, IReadOnlyList<Word> UnknownWords)
{
    /// <summary>Whether the play came off the board.</summary>
    public bool Upheld => UnknownWords.Count > 0;

    /// <inheritdoc/>
    public bool Equals(ChallengeResult? other) =>
        other is not null
        && (Seat, ScoreChange) == (other.Seat, other.ScoreChange)
        && UnknownWords.SequenceEqual(other.UnknownWords);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Seat, ScoreChange);
}
