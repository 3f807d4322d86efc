using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// Compiles words, in any order and with repeats, into a <see cref="WordGraph"/>. A radix sort splits the words as a
/// trie would, and equal nodes are merged on the way back up. The GADDAG is the same sort over each distinct prefix
/// read backwards, whose <see cref="WordGraph.Turn"/> leads into the DAWG: a quarter of the strings that listing every
/// rotation of every word would give.
/// </summary>
internal sealed class WordGraphBuilder
{
    /// <summary>The most tiles in all the words, with one more for each word.</summary>
    public const int MaxLetters = 128 << 20;

    /// <summary>
    /// The most that the graph may take. Words of a language share their starts and ends, and come nowhere near it.
    /// </summary>
    public const int MaxGraphBytes = 128 << 20;

    private const int MaxCells = MaxGraphBytes / sizeof(uint);

    // Every word has a zero on both sides, so reading in either direction stops on one.
    private readonly List<byte> text = [0];
    private readonly List<Strand> words = [];
    private readonly List<Strand> prefixes = [];
    private Strand[] spare = [];

    private uint[] cells = new uint[1 << 10];
    private uint[] nodesByHash = new uint[1 << 10];
    private int cellCount = 2;
    private int nodeCount;
    private bool isInDawg;

    /// <summary>Whether to throw <see cref="InvalidDataException"/> as soon as a limit is sure to be passed.</summary>
    public bool IsLimited { get; init; }

    public static InvalidDataException TooManyLetters() =>
        new($"has words of more than the limit of {Printable.Count(MaxLetters, "letter")} in all");

    public void Add(ReadOnlySpan<byte> word)
    {
        if (IsLimited && text.Count + word.Length >= MaxLetters)
            throw TooManyLetters();
        words.Add(new(text.Count, WordGraph.DeadEnd));
        text.AddRange(word);
        text.Add(0);
    }

    public WordGraph Build()
    {
        uint dawg = BuildAll(words, step: 1);
        uint gaddag = BuildAll(prefixes, step: -1);
        uint[] finished = WordGraph.Allocate(cellCount);
        cells.AsSpan(0, cellCount).CopyTo(finished);
        return new(finished, dawg, gaddag);
    }

    private static InvalidDataException TooVaried() =>
        new($"compiles to more than the limit of {MaxGraphBytes >> 20} MB, since its words have so little in common");

    private uint BuildAll(List<Strand> strands, int step)
    {
        isInDawg = step > 0;
        spare = new Strand[strands.Count];
        return strands.Count == 0 ? WordGraph.DeadEnd : BuildNode(CollectionsMarshal.AsSpan(strands), 0, step);
    }

    /// <summary>
    /// Builds the node for strands that agree up to <paramref name="offset"/>, and returns the arc into it.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint BuildNode(Span<Strand> strands, int offset, int step)
    {
        Span<int> ends = stackalloc int[TileCode.Kinds];
        Span<uint> node = stackalloc uint[2 + TileCode.Kinds];
        ulong letters = SortByLetter(strands, offset, ends);
        uint endsWord = 0;
        int size = 2;
        int start = 0;
        for (ulong rest = letters; rest != 0; rest &= rest - 1)
        {
            int letter = BitOperations.TrailingZeroCount(rest);
            var group = strands[start..ends[letter]];
            start = ends[letter];
            if (letter != 0)
            {
                node[size++] = BuildNode(group, offset + step, step);
                continue;
            }
            endsWord = step > 0 ? 1 : group[0].Rest & 1;
            if (group[0].Rest > 1)
                node[size++] = group[0].Rest & ~1u;
            else
                letters &= ~1UL;
        }
        MemoryMarshal.Write(MemoryMarshal.AsBytes(node), letters);
        uint arc = (letters == 0 ? 0 : Intern(node[..size]) << 1) | endsWord;
        if (step > 0 && offset > 0)
            prefixes.Add(new(strands[0].Start + offset - 1, arc));
        return arc;
    }

    /// <summary>
    /// Groups strands by their letter at an offset. Returns the letters, and where each one's group ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong SortByLetter(Span<Strand> strands, int offset, Span<int> ends)
    {
        var letterAt = CollectionsMarshal.AsSpan(text);
        ulong letters = 0;
        foreach (var strand in strands)
        {
            int letter = letterAt[strand.Start + offset];
            ends[letter] = (letters >> letter & 1) == 0 ? 1 : ends[letter] + 1;
            letters |= 1UL << letter;
        }
        if (BitOperations.IsPow2(letters))
            return letters;

        int total = 0;
        for (ulong rest = letters; rest != 0; rest &= rest - 1)
        {
            ref int end = ref ends[BitOperations.TrailingZeroCount(rest)];
            int count = end;
            end = total;
            total += count;
        }
        foreach (var strand in strands)
            spare[ends[letterAt[strand.Start + offset]]++] = strand;
        spare.AsSpan(0, strands.Length).CopyTo(strands);
        return letters;
    }

    /// <summary>The index of the node with these cells, which is added if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint Intern(ReadOnlySpan<uint> node)
    {
        // Each node of the DAWG will get one in the GADDAG that turns into it, of three cells at least.
        int cellsToCome = isInDawg ? 3 * nodeCount : 0;
        if (IsLimited && cellCount + node.Length + cellsToCome > MaxCells)
            throw TooVaried();
        if (cellCount + node.Length > cells.Length)
            Array.Resize(ref cells, cells.Length * 2);
        if (nodeCount * 2 > nodesByHash.Length)
            GrowTable();
        ref uint index = ref SlotOf(node);
        if (index != 0)
            return index;
        node.CopyTo(cells.AsSpan(cellCount));
        index = (uint)cellCount;
        cellCount += node.Length;
        nodeCount++;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ref uint SlotOf(ReadOnlySpan<uint> node)
    {
        ulong hash = 0;
        foreach (uint cell in node)
            hash = (BitOperations.RotateLeft(hash, 23) + cell) * SplitMix.Scatter;
        for (int slot = (int)(hash >> 33); ; slot++)
        {
            ref uint index = ref nodesByHash[slot & (nodesByHash.Length - 1)];
            if (index == 0 || cells.AsSpan((int)index).StartsWith(node))
                return ref index;
        }
    }

    private void GrowTable()
    {
        nodesByHash = new uint[nodesByHash.Length * 4];
        for (int index = 2, size; index < cellCount; index += size)
        {
            size = 2 + BitOperations.PopCount(cells[index]) + BitOperations.PopCount(cells[index + 1]);
            SlotOf(cells.AsSpan(index, size)) = (uint)index;
        }
    }

    /// <summary>
    /// A run of letters from a place in the text. For a reversed prefix, <paramref name="Rest"/> is its arc in the
    /// DAWG.
    /// </summary>
    private readonly record struct Strand(int Start, uint Rest);
}
