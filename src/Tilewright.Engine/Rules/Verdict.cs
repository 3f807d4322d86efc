namespace Tilewright;

/// <summary>
/// What a board makes of some tiles. The set is closed: <see cref="Legal"/> or <see cref="Illegal"/>.
/// </summary>
public abstract record Verdict
{
    private protected Verdict() { }
}

/// <summary>The tiles make a play.</summary>
/// <param name="Play">The play in full notation.</param>
/// <param name="Score">What it scores, with the bonus for a whole rack.</param>
/// <param name="Words">
/// Each word that it forms, in reading order. A word formed twice is here twice, since it scores twice.
/// </param>
public sealed record Legal(Play Play, int Score, IReadOnlyList<FormedWord> Words) : Verdict
{
    /// <summary>The words formed, once each, in reading order.</summary>
    public IReadOnlyList<Word> DistinctWords => [.. Words.Select(formed => formed.Word).Distinct()];
}

/// <summary>The tiles make no play.</summary>
/// <param name="Reason">Why not, and where.</param>
public sealed record Illegal(Rejection Reason) : Verdict;

/// <summary>A word that a play forms on the board.</summary>
/// <param name="Word">The word.</param>
/// <param name="Start">Its first square.</param>
/// <param name="Direction">The way that it runs.</param>
/// <param name="Score">What it scores, with premiums.</param>
public readonly record struct FormedWord(Word Word, Square Start, Direction Direction, int Score)
{
    /// <summary>The squares that it covers.</summary>
    public IEnumerable<Square> Squares
    {
        get
        {
            for (int i = 0; i < Word.Length; i++)
                yield return Start.Step(Direction, i);
        }
    }
}
