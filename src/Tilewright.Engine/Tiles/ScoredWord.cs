namespace Tilewright;

/// <summary>A word and what it scores in one use, where blanks count nothing and premium squares count extra.</summary>
/// <param name="Word">The word.</param>
/// <param name="Score">Its score in this use.</param>
public readonly record struct ScoredWord(Word Word, int Score)
{
    /// <summary>The word and the score: <c>quiz: 12 points</c>.</summary>
    public override string ToString() => $"{Word.Text}: {Printable.Count(Score, "point")}";
}
