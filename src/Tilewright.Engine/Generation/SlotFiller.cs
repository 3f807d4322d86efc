using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// Finds the plays that fill one slot by looking up its letters, plus each subset of the rack, in the
/// <see cref="AnagramIndex"/>.
/// </summary>
internal sealed unsafe class SlotFiller(SearchBoard board, SearchRack rack, RackSubsets subsets, AnagramIndex index)
{
    // Longer lines fetch more at once, but are longer without the best play so far to prune by.
    private const int FullLine = 32;
    private const int FullLineWithBlanks = 8;

    // A line that is not yet full may take all of one slot's subsets, and then every letter for a blank.
    private const int Room = FullLine + RackSubsets.PerSize + TileCode.Kinds;

    private readonly byte[] points = board.Lexicon.TileSet.Points;
    private readonly ulong allLetters = board.Lexicon.TileSet.AllLetters;
    private readonly FastArray<ulong> letterKeys = AnagramIndex.LetterKeys;

    // Look-ups wait in line, so that the memory of several is fetched at once.
    private readonly FastArray<LookUp> waiting = new(Room);
    private readonly FastArray<LookUp> withBlanks = new(Room);
    private int waitingCount;
    private int withBlanksCount;

    /// <summary>Its plays may not reach <paramref name="best"/> until <see cref="Finish"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Slot* slot, ref BestPlay best)
    {
        int blanks = rack.Holding[TileCode.Blank];
        int leastBonus =
            best.Equity - (slot->BaseScore + Lanes.Dot(slot->Weights, subsets.AllPoints)) * Equity.PerPoint;
        for (ulong numbers = subsets.Fitting(slot, leastBonus); numbers != 0; numbers &= numbers - 1)
        {
            int subset = subsets.Subset(slot->NewTiles, BitOperations.TrailingZeroCount(numbers));
            ulong key = slot->Key + subsets.KeyOf(subset);
            int ceiling = slot->BaseScore + Lanes.Dot(slot->Weights, subsets.PointsOf(subset));
            int promising = best.Wants(ceiling, subset) ? 1 : 0;

            // Every look-up is written and only the promising ones counted, since a branch would be a coin toss.
            ulong wanted = key & (ulong)-promising;
            if ((subset & blanks) == 0)
            {
                index.ExpectFilter(wanted);
                waiting[waitingCount].Set(slot, subset, key);
                waitingCount += promising;
            }
            else
            {
                index.ExpectCompletions(wanted, slot->Length - 1);
                withBlanks[withBlanksCount].Set(slot, subset, key);
                withBlanksCount += promising;
            }
        }
        if (waitingCount >= FullLine | withBlanksCount >= FullLineWithBlanks)
            Finish(ref best);
    }

    public void Finish(ref BestPlay best)
    {
        var end = withBlanks.Start + withBlanksCount;
        withBlanksCount = 0;
        for (var next = withBlanks.Start; next < end; next++)
        {
            int blanks = BitOperations.PopCount((uint)(next->Subset & rack.Holding[TileCode.Blank]));
            TryBlanks(next->Slot, next->Subset, next->Key, blanks, allLetters, ref best);
        }
        LookUpWaiting(ref best);
    }

    /// <summary>Takes the whole line through the filter, then the table, then the words.</summary>
    private void LookUpWaiting(ref BestPlay best)
    {
        var end = waiting.Start;
        var last = waiting.Start + waitingCount;
        for (var next = waiting.Start; next < last; next++)
        {
            ulong key = next->Key;
            int passes = index.MayContain(key) ? 1 : 0;
            index.Expect(key & (ulong)-passes);
            end->Set(next->Slot, next->Subset, key);
            end += passes;
        }
        waitingCount = 0;
        for (var next = waiting.Start; next < end; next++)
            Prefetch.Of(next->Words = index.Find(next->Key));
        for (var next = waiting.Start; next < end; next++)
        {
            if (*next->Words == next->Slot->Length)
                TryWords(next->Slot, next->Subset, next->Words + 1, ref best);
        }
    }

    /// <summary>Gives the blanks their letters in alphabetical order, so that no multiset comes up twice.</summary>
    private void TryBlanks(Slot* slot, int subset, ulong key, int blanks, ulong letters, ref BestPlay best)
    {
        if (blanks == 1)
        {
            TryLastBlank(slot, subset, key, letters, ref best);
            return;
        }
        for (ulong next = blanks == 2 ? letters : 0; next != 0; next &= next - 1)
            index.ExpectCompletions(key + letterKeys[BitOperations.TrailingZeroCount(next)], slot->Length - 1);
        for (; letters != 0; letters &= letters - 1)
        {
            ulong longer = key + letterKeys[BitOperations.TrailingZeroCount(letters)];
            TryBlanks(slot, subset, longer, blanks - 1, letters, ref best);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryLastBlank(Slot* slot, int subset, ulong key, ulong letters, ref BestPlay best)
    {
        letters &= AnagramIndex.Unfold(index.Completions(key, slot->Length - 1));
        for (; letters != 0; letters &= letters - 1)
        {
            ulong longer = key + letterKeys[BitOperations.TrailingZeroCount(letters)];
            index.ExpectFilter(longer);
            waiting[waitingCount++].Set(slot, subset, longer);
        }
        if (waitingCount >= FullLine)
            LookUpWaiting(ref best);
    }

    private void TryWords(Slot* slot, int subset, byte* word, ref BestPlay best)
    {
        int length = slot->Length;
        byte* codes = board.Codes(slot->Line) + slot->Start;
        var facts = board.Facts(slot->Line) + slot->Start;
        uint empty = ~board.Occupied(slot->Line) >> slot->Start & ((1u << length) - 1);
        uint crossed = board.Crossed(slot->Line) >> slot->Start & empty;
        uint old = empty ^ ((1u << length) - 1);
        for (; *word != 0; word += length)
        {
            ulong fits = 1;
            for (uint squares = old; squares != 0; squares &= squares - 1)
            {
                int at = BitOperations.TrailingZeroCount(squares);
                fits &= word[at] == TileCode.LetterOf(codes[at]) ? 1UL : 0;
            }
            for (uint squares = crossed; squares != 0; squares &= squares - 1)
            {
                int at = BitOperations.TrailingZeroCount(squares);
                fits &= facts[at].Allowed >> word[at];
            }
            if (fits != 0)
                Assign(slot, subset, word, empty, subset, 0, slot->BaseScore, ref best);
        }
    }

    /// <summary>
    /// Lays the subset's tiles on the empty squares, from the last square to the first, in each way that spells the
    /// word.
    /// </summary>
    private void Assign(
        Slot* slot,
        int subset,
        byte* word,
        uint squares,
        int left,
        ulong tiles,
        int score,
        ref BestPlay best
    )
    {
        var facts = board.Facts(slot->Line) + slot->Start;
        while (squares != 0)
        {
            int at = BitOperations.Log2(squares);
            int letter = word[at];
            squares ^= 1u << at;
            if ((rack.Holding[TileCode.Blank] & left) is > 0 and var blank)
                Assign(
                    slot,
                    subset,
                    word,
                    squares,
                    left ^ (blank & -blank),
                    tiles << 8 | (uint)letter | TileCode.BlankFlag,
                    score,
                    ref best
                );
            int real = rack.Holding[letter] & left;
            if (real == 0)
                return;
            left = left ^ (real & -real);
            tiles = tiles << 8 | (uint)letter;
            score += points[letter] * (facts[at].LetterMultiplier * slot->WordMultiplier + facts[at].CrossMultiplier);
        }
        if (best.Wants(score, subset))
            best.Add(new(tiles, score, slot->Line, slot->Start, slot->Length, (byte)subset));
    }

    private struct LookUp
    {
        public Slot* Slot;
        public ulong Key;
        public byte* Words;
        public int Subset;

        public void Set(Slot* slot, int subset, ulong key)
        {
            Slot = slot;
            Subset = subset;
            Key = key;
        }
    }
}
