using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>Walks the DAWG with a supply of tiles, collecting the words that they spell.</summary>
internal unsafe ref struct WordFinder
{
    private readonly uint* cells;
    private readonly Pattern? pattern;
    private readonly ReadOnlySpan<byte> points;
    private readonly int minLength;
    private fixed byte held[TileCode.Kinds];
    private fixed byte word[Lexicon.MaxWordLength];

    private byte[] letters = ArrayPool<byte>.Shared.Rent(1 << 14);
    private WordMatches.Entry[] entries = ArrayPool<WordMatches.Entry>.Shared.Rent(1 << 11);
    private int letterCount;
    private int entryCount;

    private WordFinder(Lexicon lexicon, Pattern? pattern, int minLength)
    {
        cells = lexicon.Graph.Start;
        points = lexicon.TileSet.Points;
        this.pattern = pattern;
        this.minLength = minLength;
    }

    /// <param name="lexicon">Where to look.</param>
    /// <param name="tiles">How many of each letter there are, and of blanks.</param>
    /// <param name="pattern">The shape that words must have, if any.</param>
    /// <param name="minLength">The fewest tiles that a word must use.</param>
    public static WordMatches Find(Lexicon lexicon, ReadOnlySpan<byte> tiles, Pattern? pattern, int minLength)
    {
        var finder = new WordFinder(lexicon, pattern, minLength);
        ulong available = 0;
        for (int letter = 1; letter < tiles.Length; letter++)
        {
            finder.held[letter] = tiles[letter];
            available |= tiles[letter] > 0 ? 1UL << letter : 0;
        }
        finder.Extend(lexicon.Graph.Dawg, 0, 0, available, tiles[TileCode.Blank], pattern?.Start ?? 0);
        var matches = new WordMatches(
            lexicon.TileSet,
            finder.letters.AsSpan(0, finder.letterCount),
            finder.entries.AsSpan(0, finder.entryCount)
        );
        ArrayPool<byte>.Shared.Return(finder.letters);
        ArrayPool<WordMatches.Entry>.Shared.Return(finder.entries);
        return matches;
    }

    private static void Grow<T>(ref T[] pooled)
    {
        var larger = ArrayPool<T>.Shared.Rent(pooled.Length * 4);
        pooled.CopyTo(larger, 0);
        ArrayPool<T>.Shared.Return(pooled);
        pooled = larger;
    }

    private void Extend(uint from, int length, int score, ulong available, int blanks, ulong state)
    {
        ulong next = WordGraph.LettersAfter(cells, from);
        for (ulong untried = blanks > 0 ? next : next & available; untried != 0; untried &= untried - 1)
        {
            int letter = BitOperations.TrailingZeroCount(untried);
            ulong stepped = 0;
            if (pattern is not null && (stepped = pattern.Step(state, letter)) == 0)
                continue;

            // A real tile is used where there is one, so each word is reached once and with its best score. No branch
            // here is predictable.
            int count = held[letter];
            int real = count > 0 ? 1 : 0;
            int scored = score + real * points[letter];
            int blanksLeft = blanks - 1 + real;
            ulong left = available & ~((count == 1 ? 1UL : 0) << letter);
            uint arc = WordGraph.Follow(cells, from, next, letter);
            word[length] = (byte)letter;
            if (WordGraph.EndsWord(arc) && length + 1 >= minLength && pattern?.IsComplete(stepped) != false)
                Record(length + 1, scored);
            if ((WordGraph.LettersAfter(cells, arc) & (left | (ulong)((long)-blanksLeft >> 63))) == 0)
                continue;
            held[letter] = (byte)(count - real);
            Extend(arc, length + 1, scored, left, blanksLeft, stepped);
            held[letter] = (byte)count;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Record(int length, int score)
    {
        if (letterCount + length > letters.Length)
            Grow(ref letters);
        if (entryCount == entries.Length)
            Grow(ref entries);
        fixed (byte* found = word)
            new ReadOnlySpan<byte>(found, length).CopyTo(letters.AsSpan(letterCount));
        entries[entryCount++] = new(letterCount, (short)length, (short)score);
        letterCount += length;
    }
}
