using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// Words by their multiset of letters. A multiset's key is the sum of a random number for each letter, so adding a tile
/// is one addition. Two filters stand before the table. Both may say "perhaps" wrongly but never "no", and callers
/// check the words that they are given.
/// </summary>
internal sealed unsafe class AnagramIndex
{
    /// <summary>
    /// Above this, a list is searched by its graph alone: the index would outgrow its 24-bit offsets and the
    /// processor's caches.
    /// </summary>
    public const int MaxWords = 700_000;

    /// <summary>In <see cref="Completions"/>, the bit that says the letters are a word as they are.</summary>
    public const uint AsTheyAre = 1;

    private const int MaxLength = 21;
    private const int OffsetBits = 24;
    private const ulong OffsetMask = (1UL << OffsetBits) - 1;

    private readonly FastArray<ulong> filter;
    private readonly FastArray<ulong> groups;
    private readonly FastArray<uint> shortCompletions;
    private readonly FastArray<uint> longCompletions;
    private readonly FastArray<byte> words;
    private readonly int filterShift;
    private readonly int completionShift;
    private readonly int groupMask;

    public AnagramIndex(WordGraph graph, int count)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(count, 256));
        filter = new(size / 8);
        filterShift = 64 - BitOperations.Log2((uint)size / 8);
        groups = new(size * 2);
        groupMask = size * 2 - 1;
        shortCompletions = new(size * 2);
        longCompletions = new(size * 8);
        completionShift = 64 - BitOperations.Log2((uint)size * 2);
        words = Fill(graph, count);
    }

    /// <summary>Each letter's share of a key. The blank's is zero.</summary>
    public static FastArray<ulong> LetterKeys { get; } = MakeLetterKeys();

    /// <summary>
    /// A mask of 64 letters in 32 bits, where letters 32 apart share a bit. Good enough for a filter, and exact for
    /// most alphabets.
    /// </summary>
    public static uint Fold(ulong letters) => (uint)(letters | letters >> 32);

    public static ulong Unfold(uint letters) => letters | (ulong)letters << 32;

    /// <summary>
    /// The letters, folded, that may make a word when one is added to a multiset of <paramref name="length"/> letters.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref uint Completions(ulong key, int length) =>
        ref length <= Rack.FullSize
            ? ref shortCompletions[(int)(key >> completionShift)]
            : ref longCompletions[(int)(key >> (completionShift - 2))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayContain(ulong key) => (~filter[(int)(key >> filterShift)] & FilterBits(key)) == 0;

    /// <summary>Starts to fetch what <see cref="Completions"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ExpectCompletions(ulong key, int length) => Prefetch.Of(Unsafe.AsPointer(ref Completions(key, length)));

    /// <summary>Starts to fetch what <see cref="MayContain"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ExpectFilter(ulong key) => Prefetch.Of(filter.Start + (int)(key >> filterShift));

    /// <summary>Starts to fetch what <see cref="Find"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(ulong key) => Prefetch.Of(groups.Start + ((int)key & groupMask));

    /// <summary>
    /// The length of the words with this key, or zero; and then the words, end to end and closed by a zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* Find(ulong key) => words.Start + (GroupOf(key) & OffsetMask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FilterBits(ulong key) => 1UL << (int)key | 1UL << (int)(key >> 6) | 1UL << (int)(key >> 12);

    private static FastArray<ulong> MakeLetterKeys()
    {
        var keys = new FastArray<ulong>(TileCode.Kinds);
        var random = new SplitMix(1);
        for (int letter = 1; letter < TileCode.Kinds; letter++)
            keys[letter] = random.Next();
        return keys;
    }

    /// <summary>The table entry for a key: its high bits and its words' offset, or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong GroupOf(ulong key)
    {
        for (int slot = (int)key; ; slot++)
        {
            ref ulong group = ref groups[slot & groupMask];
            if ((group ^ key) >> OffsetBits == 0 || group == 0)
                return ref group;
        }
    }

    // The first pass sums each group's bytes in its offset field, and the second fills each group from its end.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private FastArray<byte> Fill(WordGraph graph, int count)
    {
        var listed = new List<(ulong Key, int Length)>(count);
        var text = new List<byte>(count * 10);
        var letterKeys = LetterKeys;
        foreach (var found in graph.Words())
        {
            var word = found.Span;
            if (word.Length is < 2 or > MaxLength)
                continue;
            ulong key = 0;
            foreach (byte letter in word)
                key += letterKeys[letter];
            foreach (byte letter in word)
                Completions(key - letterKeys[letter], word.Length - 1) |= 1u << letter;
            Completions(key, word.Length) |= AsTheyAre;
            filter[(int)(key >> filterShift)] |= FilterBits(key);
            ref ulong group = ref GroupOf(key);
            group = (group | (key & ~OffsetMask)) + (ulong)word.Length;
            listed.Add((key, word.Length));
            text.AddRange(word);
        }
        ulong end = 0;
        foreach (ref ulong group in groups.All)
        {
            if (group == 0)
                continue;
            end += (group & OffsetMask) + 2;
            group = (group & ~OffsetMask) | (end - 1);
        }
        var packed = new FastArray<byte>((int)end + 2 * MaxLength);
        int read = 0;
        foreach (var (key, length) in listed)
        {
            int start = (int)((GroupOf(key) -= (ulong)length) & OffsetMask);
            packed[start] = (byte)length;
            CollectionsMarshal.AsSpan(text).Slice(read, length).CopyTo(packed.All[(start + 1)..]);
            read += length;
        }
        return packed;
    }
}
