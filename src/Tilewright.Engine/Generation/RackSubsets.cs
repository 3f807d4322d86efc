using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>
/// What the best-play search needs to know of a rack's subsets, worked out once a turn. Subsets are numbered by size,
/// and no size has more than 35, so a choice among those of one size is a bit mask and narrowing it down is an AND.
/// </summary>
internal sealed unsafe class RackSubsets
{
    public const int PerSize = 40;

    private const int Sizes = Rack.FullSize + 1;

    private readonly SearchRack rack;
    private readonly byte[] tilePoints;

    // These depend on no rack: the subsets of each size, and which of them share a tile with a given subset.
    private readonly FastArray<byte> numbered = new(Sizes * PerSize);
    private readonly FastArray<byte> countOfSize = new(Sizes);
    private readonly FastArray<ulong> sharing = new(Sizes * SearchRack.SubsetCount);

    private readonly FastArray<uint> tileLetters = new(Sizes);
    private readonly FastArray<uint> completions = new(Sizes * PerSize);
    private readonly FastArray<SizeFacts> bySize = new(Sizes);
    private readonly FastArray<ulong> keys = new(SearchRack.SubsetCount);
    private readonly FastArray<ulong> distinct = new(Sizes);
    private readonly FastArray<Vector128<short>> points = new(SearchRack.SubsetCount);
    private readonly FastArray<int> bonuses = new(Sizes * PerSize);

    public RackSubsets(SearchRack rack, TileSet tileSet)
    {
        this.rack = rack;
        tilePoints = tileSet.Points;
        for (int subset = 0; subset < SearchRack.SubsetCount; subset++)
        {
            int size = BitOperations.PopCount((uint)subset);
            int number = countOfSize[size]++;
            numbered[size * PerSize + number] = (byte)subset;
            for (int other = 0; other < SearchRack.SubsetCount; other++)
                sharing[size * SearchRack.SubsetCount + other] |= ((subset & other) != 0 ? 1UL : 0) << number;
        }
    }

    /// <summary>Every letter that some tile can be, folded.</summary>
    public uint Letters { get; private set; }

    /// <summary>The points of the whole rack, from high to low.</summary>
    public Vector128<short> AllPoints => points[rack.All];

    /// <summary>What the subsets of each size can do at best.</summary>
    public SizeFacts* BySize => bySize.Start;

    public Vector128<short> PointsOf(int subset) => points[subset];

    public ulong KeyOf(int subset) => keys[subset];

    public int Subset(int size, int number) => numbered[size * PerSize + number];

    /// <summary>Reads the tiles, and starts to fetch what <see cref="ReadWords"/> needs of the index.</summary>
    public void ReadRack(AnagramIndex? index)
    {
        ulong* letterKeys = AnagramIndex.LetterKeys.Start;
        ulong* key = keys.Start;
        var sorted = points.Start;
        tileLetters.All.Clear();
        Letters = 0;
        for (int last = 0; last < rack.Count; last++)
        {
            byte tile = rack.Tiles[last];
            Letters |= tileLetters[last] = tile == TileCode.Blank ? uint.MaxValue : 1u << tile;
            ulong tileKey = letterKeys[tile];
            byte value = tilePoints[tile];
            for (int before = 0, subset = 1 << last; before < 1 << last; before++, subset++)
            {
                key[subset] = key[before] + tileKey;
                sorted[subset] = Lanes.InsertSorted(sorted[before], value);
                index?.ExpectCompletions(key[subset], Rack.FullSize);
            }
        }
    }

    /// <summary>Works out what each subset of the rack just read could spell.</summary>
    public void ReadWords(AnagramIndex? index)
    {
        for (int size = 1; size < Sizes; size++)
            ReadSize(size, index);
    }

    /// <summary>
    /// The numbers of the subsets that pass a slot's gate, have a tile for each of its strictest squares, and have such
    /// a bonus.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Fitting(Slot* slot, int leastBonus)
    {
        int size = slot->NewTiles;
        uint* passes = completions.Start + size * PerSize;
        int* bonus = bonuses.Start + size * PerSize;
        uint gate = slot->Gate;
        ulong passing =
            Lanes.MeetingAtLeast(passes, gate, bonus, leastBonus)
            | Lanes.MeetingAtLeast(passes + 8, gate, bonus + 8, leastBonus) << 8
            | Lanes.MeetingAtLeast(passes + 16, gate, bonus + 16, leastBonus) << 16
            | Lanes.MeetingAtLeast(passes + 24, gate, bonus + 24, leastBonus) << 24
            | Lanes.MeetingAtLeast(passes + 32, gate, bonus + 32, leastBonus) << 32;
        return passing & distinct[size] & WithTileFor(size, slot->Strictest) & WithTileFor(size, slot->NextStrictest);
    }

    private void ReadSize(int size, AnagramIndex? index)
    {
        int all = rack.All;
        int blanks = (int)rack.Holding[TileCode.Blank];
        ulong canonical = 0UL;
        uint gate = 0u;
        int best = Equity.Lowest;
        int bestOfWords = Equity.Lowest;
        byte* subsets = numbered.Start + size * PerSize;
        for (int number = 0, count = countOfSize[size]; number < count && subsets[number] <= all; number++)
        {
            int subset = subsets[number];
            int bonus = bonuses[size * PerSize + number] = rack.Bonus[subset];

            // With a blank, or with no index, anything may be possible. The spare bit lets a slot with many old letters
            // always pass.
            uint passes =
                index is null || (subset & blanks) != 0
                    ? uint.MaxValue
                    : index.Completions(keys[subset], size) | 1u << 31;
            completions[size * PerSize + number] = passes;
            canonical |= (rack.IsCanonical(subset) ? 1UL : 0) << number;
            gate = gate | passes;
            best = Lanes.Max(best, bonus);
            int unlessWord = (int)(passes & AnagramIndex.AsTheyAre) - 1;
            bestOfWords = Lanes.Max(bestOfWords, bonus + (unlessWord & Equity.Lowest / 2));
        }
        distinct[size] = canonical;
        bySize[size] = new(gate, best, bestOfWords);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong WithTileFor(int size, uint letters) =>
        sharing[size * SearchRack.SubsetCount + (int)Lanes.Meeting(tileLetters.Start, letters)];
}

/// <summary>What a rack's subsets of one size can do at best.</summary>
/// <param name="Gates">The <see cref="Slot.Gate"/> bits that some subset passes; none if the rack is smaller.</param>
/// <param name="BestBonus">The largest <see cref="SearchRack.Bonus"/>.</param>
/// <param name="BestBonusOfWords">The largest of a subset that is a word by itself.</param>
internal readonly record struct SizeFacts(uint Gates, int BestBonus, int BestBonusOfWords)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BestBonusFor(uint gate) =>
        BestBonus + (gate == AnagramIndex.AsTheyAre ? 1 : 0) * (BestBonusOfWords - BestBonus);
}
