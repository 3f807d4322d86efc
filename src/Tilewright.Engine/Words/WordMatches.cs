using System.Collections;

namespace Tilewright;

/// <summary>The words that a search found, best first, packed so that a thousand of them cost two arrays.</summary>
internal sealed class WordMatches : IReadOnlyList<ScoredWord>
{
    private readonly TileSet tileSet;
    private readonly byte[] letters;
    private readonly Entry[] entries;

    /// <summary>Takes entries in alphabetical order, which a counting sort by score keeps among equals.</summary>
    public WordMatches(TileSet tileSet, ReadOnlySpan<byte> letters, ReadOnlySpan<Entry> alphabetical)
    {
        this.tileSet = tileSet;
        this.letters = letters.ToArray();
        entries = new Entry[alphabetical.Length];
        int top = 0;
        foreach (var entry in alphabetical)
            top = Math.Max(top, entry.Score);
        Span<int> starts = stackalloc int[top + 2];
        foreach (var entry in alphabetical)
            starts[top - entry.Score + 1]++;
        for (int rank = 1; rank < starts.Length; rank++)
            starts[rank] += starts[rank - 1];
        foreach (var entry in alphabetical)
            entries[starts[top - entry.Score]++] = entry;
    }

    public int Count => entries.Length;

    public ScoredWord this[int index] =>
        new(new Word(tileSet, letters.AsMemory(entries[index].Start, entries[index].Length)), entries[index].Score);

    public IEnumerator<ScoredWord> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public readonly record struct Entry(int Start, short Length, short Score);
}
