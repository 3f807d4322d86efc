using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// One thread's means of finding plays: a board and a rack to set, and the searches over them. Nothing is allocated per
/// position. The best play is found by giving each slot a ceiling, as if the rack's best tiles fitted its best squares,
/// and visiting the slots from the highest ceiling down until none can match the best play so far.
/// </summary>
internal sealed unsafe class PlaySearch
{
    // Building the anagram index costs about as much as this many searches without it.
    private const int SearchesToRepayIndex = 500;

    // Ceilings are sorted into buckets of two points. Those beyond the ends share the end buckets.
    private const int Buckets = 128;
    private const int BucketShift = 6;
    private const int BucketOfZero = 24;

    private readonly SlotIndex slots;
    private readonly RackSubsets subsets;
    private readonly FastArray<int> firstInBucket = new(Buckets);
    private readonly FastArray<Ranked> ranked;
    private readonly FastArray<uint> anchorsLeft;
    private SlotFiller? filler;
    private AnagramIndex? index;
    private int searches;

    public PlaySearch(Lexicon lexicon, Layout layout)
    {
        Board = new(lexicon, layout);
        Rack = new(lexicon.TileSet);
        Gaddag = new(Board, Rack);
        slots = new(Board);
        subsets = new(Rack, lexicon.TileSet);
        ranked = new(slots.Capacity + 2);
        anchorsLeft = new(Board.LineCount);
    }

    public SearchBoard Board { get; }

    public SearchRack Rack { get; }

    public GaddagSearch Gaddag { get; }

    /// <summary>
    /// Whether to fill slots from the anagram index; by default once that pays. The plays found are the same either
    /// way.
    /// </summary>
    public bool? UseAnagramIndex { get; set; }

    public void FindAll(List<FoundPlay> plays)
    {
        var collector = new PlayCollector(plays);
        Gaddag.ReadRack();
        Gaddag.SearchAll(ref collector);
    }

    /// <summary>
    /// The play with the highest equity, under <see cref="SearchRack.Bonus"/>, of those with at least
    /// <paramref name="floor"/>. With <paramref name="all"/>, every one of those is added there instead.
    /// </summary>
    /// <remarks>Its vectors keep it from being compiled ahead of time, and unoptimised it is very slow.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BestPlay FindBest(int floor = Equity.Lowest, OpeningCost openingCost = default, List<Decision>? all = null)
    {
        if (index is null)
            ConsiderIndex();
        if (filler is null)
        {
            Gaddag.ReadRack();
            anchorsLeft.All.Fill(uint.MaxValue);
        }
        subsets.ReadRack(index);
        slots.Update();
        subsets.ReadWords(index);
        RankSlots(floor);

        var best = new BestPlay(Rack, floor, openingCost, all);
        for (int bucket = Buckets - 1; bucket >= BucketOf(best.Equity); bucket--)
        {
            for (int next = firstInBucket[bucket]; next != 0; next = ranked[next].Next)
            {
                if (ranked[next].Ceiling < best.Equity)
                    continue;
                if (filler is not null)
                    filler.Fill(ranked[next].Slot, ref best);
                else
                    SearchAnchorOf(ranked[next].Slot, ref best);
            }
        }
        filler?.Finish(ref best);
        return best;
    }

    /// <summary>Brings the slots up to date, as <see cref="CopyLines"/> needs of its source.</summary>
    public void UpdateSlots() => slots.Update();

    /// <summary>
    /// Becomes another search's board by copying the lines in which they differ, which is faster than working them out.
    /// </summary>
    public void CopyLines(PlaySearch source, ulong lines)
    {
        Board.CopyLines(source.Board, lines);
        slots.CopyLines(source.slots, lines);
        Board.ChangedLines = 0;
    }

    private static int BucketOf(int equity) => Math.Clamp((equity >> BucketShift) + BucketOfZero, 0, Buckets - 1);

    private void ConsiderIndex()
    {
        if (UseAnagramIndex ?? Board.Lexicon.HasAnagramIndex)
            filler = (index = Board.Lexicon.AnagramIndex) is null ? null : new(Board, Rack, subsets, index);
        // In the background, so that a search with a deadline keeps to it.
        else if (UseAnagramIndex is null && ++searches == SearchesToRepayIndex)
            _ = Task.Run(() => Board.Lexicon.AnagramIndex);
    }

    private void RankSlots(int floor)
    {
        var points = subsets.AllPoints;
        uint letters = subsets.Letters;
        var bySize = subsets.BySize;
        var last = ranked.Start + 1;
        for (int line = 0; line < Board.LineCount; line++)
        {
            for (Slot* slot = slots.SlotsOf(line), end = slot + slots.CountOf(line); slot < end; slot++)
            {
                // Every slot is written and only the viable ones counted, since a branch here would be a coin toss.
                var size = bySize + slot->NewTiles;
                int score = slot->BaseScore + Lanes.Dot(slot->Weights, points);
                int ceiling = score * Equity.PerPoint + size->BestBonusFor(slot->Gate);
                bool viable =
                    (slot->Gate & size->Gates) != 0
                    & (slot->Strictest & letters) != 0
                    & (slot->NextStrictest & letters) != 0
                    & ceiling >= floor;
                last->Slot = slot;
                last->Ceiling = ceiling;
                last += viable ? 1 : 0;
            }
        }
        int count = (int)(last - ranked.Start);
        firstInBucket.All.Clear();
        for (int next = 1; next < count; next++)
        {
            ref int first = ref firstInBucket[BucketOf(ranked[next].Ceiling)];
            ranked[next].Next = first;
            first = next;
        }
    }

    /// <summary>
    /// Without the index, a slot worth visiting has the GADDAG search from its anchor, which covers that anchor's other
    /// slots too.
    /// </summary>
    private void SearchAnchorOf(Slot* slot, ref BestPlay best)
    {
        uint anchor = 1u << (slot->Start + BitOperations.TrailingZeroCount(Board.Anchors(slot->Line) >> slot->Start));
        if ((anchorsLeft[slot->Line] & anchor) == 0)
            return;
        anchorsLeft[slot->Line] ^= anchor;
        Gaddag.SearchLine(slot->Line, anchor, 0, ref best);
    }

    private struct Ranked
    {
        public Slot* Slot;
        public int Ceiling;
        public int Next;
    }
}
