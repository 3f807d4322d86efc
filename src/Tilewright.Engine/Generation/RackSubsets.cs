using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>
/// What the best-play search needs to know of a rack's subsets, worked out once a turn. Subsets are numbered by size, and no size has
/// more than 35, so a choice among those of one size is a bit mask and narrowing it down is an AND.
/// </summary>
internal sealed unsafe class RackSubsets
{
    private const int Sizes = Rack.FullSize + 1, PerSize = 40;

    private readonly SearchRack rack;
    private readonly byte[] tilePoints;

    // These depend on no rack: the subsets of each size, and which of them share a tile with a given subset.
    private readonly FastArray<byte> numbered = new(Sizes * PerSize), numberOf = new(SearchRack.SubsetCount), countOfSize = new(Sizes);
    private readonly FastArray<ulong> sharing = new(Sizes * SearchRack.SubsetCount);

    private readonly FastArray<uint> tileLetters = new(Sizes), completions = new(Sizes * PerSize), gates = new(Sizes);
    private readonly FastArray<ulong> keys = new(SearchRack.SubsetCount), distinct = new(Sizes);
    private readonly FastArray<Vector128<short>> points = new(SearchRack.SubsetCount);
    private readonly FastArray<int> bestBonus = new(Sizes);

    public RackSubsets(SearchRack rack, TileSet tileSet)
    {
        (this.rack, tilePoints) = (rack, tileSet.Points);
        for (int subset = 0; subset < SearchRack.SubsetCount; subset++)
        {
            int size = BitOperations.PopCount((uint)subset), number = countOfSize[size]++;
            (numbered[size * PerSize + number], numberOf[subset]) = ((byte)subset, (byte)number);
            for (int other = 0; other < SearchRack.SubsetCount; other++)
                sharing[size * SearchRack.SubsetCount + other] |= ((subset & other) != 0 ? 1UL : 0) << number;
        }
    }

    /// <summary>Every letter that some tile can be, folded.</summary>
    public uint Letters { get; private set; }

    /// <summary>The points of the whole rack, from high to low.</summary>
    public Vector128<short> AllPoints => points[rack.All];

    public Vector128<short> PointsOf(int subset) => points[subset];

    public ulong KeyOf(int subset) => keys[subset];

    public int Subset(int size, int number) => numbered[size * PerSize + number];

    /// <summary>The largest <see cref="SearchRack.Bonus"/> of any subset of this size.</summary>
    public int BestBonus(int size) => bestBonus[size];

    /// <summary>The <see cref="Slot.Gate"/> bits that some subset of this size passes; none if the rack is smaller.</summary>
    public uint Gates(int size) => gates[size];

    public void ReadRack(AnagramIndex? index)
    {
        var letterKeys = AnagramIndex.LetterKeys;
        tileLetters.All.Clear();
        Letters = 0;
        for (int i = 0; i < rack.Count; i++) Letters |= tileLetters[i] = rack.Tiles[i] == TileCode.Blank ? uint.MaxValue : 1u << rack.Tiles[i];
        distinct.All.Clear();
        gates.All.Clear();
        bestBonus.All.Fill(Equity.Lowest);
        int blanks = rack.Holding[TileCode.Blank];
        for (int subset = 1; subset <= rack.All; subset++)
        {
            int rest = subset & (subset - 1), size = BitOperations.PopCount((uint)subset), number = numberOf[subset];
            byte tile = rack.Tiles[BitOperations.TrailingZeroCount(subset)];
            ulong key = keys[subset] = keys[rest] + letterKeys[tile];
            points[subset] = Lanes.InsertSorted(points[rest], tilePoints[tile]);

            // With a blank, or with no index, anything may be possible. The spare bit lets a slot with many old letters always pass.
            uint passes = index is null || (subset & blanks) != 0 ? uint.MaxValue : index.Completions(key, size) | 1u << 31;
            completions[size * PerSize + number] = passes;
            gates[size] |= passes;
            distinct[size] |= (rack.IsCanonical(subset) ? 1UL : 0) << number;
            bestBonus[size] = Math.Max(bestBonus[size], rack.Bonus[subset]);
        }
    }

    /// <summary>The numbers of the subsets that pass a slot's gate and have a tile for each of its strictest squares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Fitting(Slot* slot)
    {
        int size = slot->NewTiles;
        uint* ofSize = completions.Start + size * PerSize;
        ulong passing = 0;
        for (int number = 0; number < PerSize; number += 8) passing |= (ulong)Lanes.Meeting(ofSize + number, slot->Gate) << number;
        return passing & distinct[size] & WithTileFor(size, slot->Strictest) & WithTileFor(size, slot->NextStrictest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong WithTileFor(int size, uint letters) => sharing[size * SearchRack.SubsetCount + (int)Lanes.Meeting(tileLetters.Start, letters)];
}
