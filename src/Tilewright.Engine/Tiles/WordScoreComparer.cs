namespace Tilewright;

/// <summary>Orders, groups and equates words by their score alone. See <see cref="Word.ByScore"/>.</summary>
public sealed class WordScoreComparer : IComparer<Word>, IEqualityComparer<Word>
{
    internal WordScoreComparer() { }

    /// <inheritdoc/>
    public int Compare(Word x, Word y) => x.Score.CompareTo(y.Score);

    /// <inheritdoc/>
    public bool Equals(Word x, Word y) => x.Score == y.Score;

    /// <inheritdoc/>
    public int GetHashCode(Word obj) => obj.Score;
}
