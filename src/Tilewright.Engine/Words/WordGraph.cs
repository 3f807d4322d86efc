using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// A minimised DAWG and GADDAG that share one array of 4-byte cells. A node is a 64-bit mask of its letters (two
/// cells), then one arc for each of them. An arc is the next node's index, doubled, plus one if a word ends there. With
/// the mask, a search meets the rack and the cross-checks in one AND, and never looks at a letter that can't be played.
/// </summary>
internal sealed unsafe class WordGraph
{
    /// <summary>In the GADDAG, the letter between the reversed start of a word and its rest.</summary>
    public const int Turn = 0;

    /// <summary>The arc to the node with no letters, where no word ends.</summary>
    public const uint DeadEnd = 0;

    private readonly int cellCount;

    /// <param name="cells">From <see cref="Allocate"/>.</param>
    /// <param name="dawg">The arc into the words, read forwards.</param>
    /// <param name="gaddag">
    /// The arc into the words, read backwards from any letter and then forwards after <see cref="Turn"/>.
    /// </param>
    public WordGraph(uint[] cells, uint dawg, uint gaddag)
        : this(cells, cells, dawg, gaddag) { }

    /// <summary>A graph in memory that never moves.</summary>
    public WordGraph(ReadOnlySpan<uint> cells, uint[]? owner, uint dawg, uint gaddag)
    {
        cellCount = cells.Length;
        Owner = owner;
        Dawg = dawg;
        Gaddag = gaddag;
        Start = (uint*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(cells));
    }

    public ReadOnlySpan<uint> Cells => new(Start, cellCount);

    /// <summary>The array that holds the cells, kept from being collected. A mapped file has none.</summary>
    public uint[]? Owner { get; }

    public uint Dawg { get; }

    public uint Gaddag { get; }

    /// <summary>The first cell. It never moves, and is valid for as long as this graph is held.</summary>
    public uint* Start { get; }

    public static uint[] Allocate(int cells) => GC.AllocateUninitializedArray<uint>(cells, pinned: true);

    public static bool EndsWord(uint arc) => (arc & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LettersAfter(uint* cells, uint arc) => Unsafe.ReadUnaligned<ulong>(cells + (arc >> 1));

    /// <summary>Follows a letter that is among <paramref name="letters"/>, the node's own mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Follow(uint* cells, uint arc, ulong letters, int letter) =>
        ArcsAfter(cells, arc)[(uint)BitOperations.PopCount(letters & ((1UL << letter) - 1))];

    /// <summary>A node's arcs, in the order of its letters.</summary>
    public static uint* ArcsAfter(uint* cells, uint arc) => cells + (arc >> 1) + 2;

    public ulong LettersAfter(uint arc) => LettersAfter(Start, arc);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Follow(uint arc, int letter)
    {
        ulong letters = LettersAfter(Start, arc);
        return (letters >> letter & 1) == 0 ? DeadEnd : Follow(Start, arc, letters, letter);
    }

    /// <summary>Follows a run of tiles from its first to its last.</summary>
    public uint FollowForwards(uint arc, byte* run, int length)
    {
        for (int i = 0; i < length && arc != DeadEnd; i++)
            arc = Follow(arc, TileCode.LetterOf(run[i]));
        return arc;
    }

    /// <summary>Follows a run of tiles from its last to its first.</summary>
    public uint FollowBackwards(uint arc, byte* run, int length)
    {
        for (int i = length - 1; i >= 0 && arc != DeadEnd; i--)
            arc = Follow(arc, TileCode.LetterOf(run[i]));
        return arc;
    }

    public bool Contains(ReadOnlySpan<byte> word)
    {
        fixed (byte* first = word)
            return EndsWord(FollowForwards(Dawg, first, word.Length));
    }

    /// <summary>Every word in alphabetical order. Each is valid only until the next.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Words()
    {
        var word = new byte[Lexicon.MaxWordLength];
        var path = new (uint Arc, ulong Untried)[Lexicon.MaxWordLength + 1];
        path[0] = (Dawg, LettersAfter(Dawg));
        for (int depth = 0; depth >= 0; )
        {
            var (from, untried) = path[depth];
            if (untried == 0)
            {
                depth--;
                continue;
            }
            word[depth] = (byte)BitOperations.TrailingZeroCount(untried);
            path[depth].Untried &= untried - 1;
            uint arc = Follow(from, word[depth]);
            path[++depth] = (arc, LettersAfter(arc));
            if (EndsWord(arc))
                yield return word.AsMemory(0, depth);
        }
    }
}
