using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>A stretch of a line that a word could fill exactly, described without regard to any rack.</summary>
internal struct Slot
{
    /// <summary>How many times a tile on each empty square counts, from high to low.</summary>
    public Vector128<short> Weights;

    /// <summary>The <see cref="AnagramIndex"/> key of the letters already in it.</summary>
    public ulong Key;

    /// <summary>What it scores if every new tile is a blank.</summary>
    public int BaseScore;

    /// <summary>
    /// The bit of <see cref="AnagramIndex.Completions"/> that its new tiles must have. With two or more old letters,
    /// every bit.
    /// </summary>
    public uint Gate;

    /// <summary>Its two strictest squares' letters, folded.</summary>
    public uint Strictest;
    public uint NextStrictest;

    public short WordMultiplier;
    public byte Line;
    public byte Start;
    public byte Length;
    public byte NewTiles;
}

/// <summary>
/// Every slot of a board. A play changes about a third of the lines, and the others keep their slots from turn to turn.
/// </summary>
internal sealed unsafe class SlotIndex(SearchBoard board)
{
    private readonly RunEnds runEnds = new(board.Lexicon.Graph);
    private readonly byte[] points = board.Lexicon.TileSet.Points;
    private readonly FastArray<ulong> letterKeys = AnagramIndex.LetterKeys;
    private readonly FastArray<Slot> slots = new(board.LineCount * board.Size * Rack.FullSize);
    private readonly FastArray<int> counts = new(board.LineCount);
    private readonly FastArray<Gap> gaps = new(board.Size + 1);

    public int Capacity => slots.All.Length;

    public Slot* First => slots.Start;

    public Slot* SlotsOf(int line) => slots.Start + line * board.Size * Rack.FullSize;

    public int CountOf(int line) => counts[line];

    public void Update()
    {
        for (ulong lines = board.ChangedLines; lines != 0; lines &= lines - 1)
            Rebuild(BitOperations.TrailingZeroCount(lines));
        board.ChangedLines = 0;
    }

    public void CopyLines(SlotIndex source, ulong lines)
    {
        for (; lines != 0; lines &= lines - 1)
        {
            int line = BitOperations.TrailingZeroCount(lines);
            int count = counts[line] = source.counts[line];
            new ReadOnlySpan<Slot>(source.SlotsOf(line), count).CopyTo(new(SlotsOf(line), count));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint GateOf(int oldTiles, uint runGates)
    {
        uint ifNone = (oldTiles == 0 ? 1u : 0) * AnagramIndex.AsTheyAre;
        uint ifSeveral = (oldTiles > 1 ? 1u : 0) * uint.MaxValue;
        return ifNone | runGates | ifSeveral;
    }

    private void Rebuild(int line)
    {
        uint anchors = board.Anchors(line);
        Slot* next = SlotsOf(line);
        if (anchors != 0)
        {
            ReadGaps(line);
            for (var first = gaps.Start; first->At < board.Size; first++)
            {
                // A slot must reach an anchor, and the squares before the nearest are all empty.
                int toAnchor = BitOperations.TrailingZeroCount(anchors >> first->At);
                if (toAnchor >= Rack.FullSize)
                    continue;

                // A lone tile that makes a word across is found there, whether or not it makes one down.
                bool needsTwoTiles =
                    first->RunLength + first[1].RunLength == 0 | line >= board.Size & first->Facts.CrossMultiplier > 0;
                next = AddSlotsFrom(first, Lanes.Max(toAnchor, needsTwoTiles ? 1 : 0) + 1, line, next);
            }
        }
        counts[line] = (int)(next - SlotsOf(line));
    }

    /// <summary>
    /// Describes each empty square of a line with the run of tiles before it. One more, past the edge, holds the last
    /// run.
    /// </summary>
    private void ReadGaps(int line)
    {
        byte* codes = board.Codes(line);
        var facts = board.Facts(line);
        var gap = gaps.Start;
        for (int at = 0; at <= board.Size; at++, gap++)
        {
            int start = at;
            int sum = 0;
            ulong key = 0;
            ulong spelling = 0;
            for (; codes[at] != 0; at++)
            {
                sum += points[codes[at]];
                key += letterKeys[TileCode.LetterOf(codes[at])];
                spelling = RunEnds.Spell(spelling, TileCode.LetterOf(codes[at]));
            }
            gap->At = at;
            gap->RunLength = at - start;
            gap->RunPoints = sum;
            gap->RunKey = key;
            gap->RunGate = 0;
            gap->Facts = facts[at];
            gap->Letters = gap->LettersIfFirst = at < board.Size ? AnagramIndex.Fold(facts[at].Allowed) : 0;
            if (at == start)
                continue;
            var ends = runEnds.Of(codes + start, at - start, spelling);
            gap->RunGate = 1u << codes[start];
            gap->LettersIfFirst &= ends.After;
            if (start == 0)
                continue;
            gap[-1].Letters &= ends.Before;
            gap[-1].LettersIfFirst &= ends.Before;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Slot* AddSlotsFrom(Gap* first, int fewestTiles, int line, Slot* next)
    {
        int start = first->At - first->RunLength;
        int sum = first->RunPoints;
        int cross = 0;
        int multiplier = 1;
        int count = 0;
        ulong key = first->RunKey;
        long strictest = long.MaxValue;
        long nextStrictest = long.MaxValue;
        uint runGates = first->RunGate;
        uint letters = first->LettersIfFirst;
        var weights = Vector128<short>.Zero;
        for (var gap = first; letters != 0 && count < Rack.FullSize; letters = (++gap)->Letters)
        {
            count++;
            if (gap->Facts.WordMultiplier > 1)
            {
                multiplier = multiplier * gap->Facts.WordMultiplier;
                weights = Vector128<short>.Zero;
                for (var earlier = first; earlier < gap; earlier++)
                    weights = Lanes.InsertSorted(weights, earlier->Weight(multiplier));
            }
            weights = Lanes.InsertSorted(weights, gap->Weight(multiplier));
            long ranked = (long)BitOperations.PopCount(letters) << 32 | letters;
            long stricter = Lanes.Min(strictest, ranked);
            nextStrictest = Lanes.Min(nextStrictest, strictest ^ ranked ^ stricter);
            strictest = stricter;
            sum += gap[1].RunPoints;
            key += gap[1].RunKey;
            runGates |= gap[1].RunGate;
            cross = cross + gap->Facts.CrossPoints;
            int length = gap[1].At - start;

            // Every slot is written and only those of enough tiles counted, since a branch would be a coin toss.
            next->Weights = weights;
            next->Key = key;
            next->Gate = GateOf(oldTiles: length - count, runGates);
            next->Strictest = (uint)strictest;
            next->NextStrictest = (uint)nextStrictest;
            next->BaseScore = sum * multiplier + cross + (count == Rack.FullSize ? 1 : 0) * GameRules.BingoBonus;
            next->WordMultiplier = (short)multiplier;
            next->Line = (byte)line;
            next->Start = (byte)start;
            next->Length = (byte)length;
            next->NewTiles = (byte)count;
            next += count >= fewestTiles ? 1 : 0;
        }
        return next;
    }

    /// <summary>An empty square, and the run of tiles just before it.</summary>
    private struct Gap
    {
        public SquareFacts Facts;
        public ulong RunKey;
        public int At;
        public int RunLength;
        public int RunPoints;
        public uint RunGate;

        /// <summary>The letters that may go here, folded; and those that may if no new tile comes before.</summary>
        public uint Letters;
        public uint LettersIfFirst;

        public readonly int Weight(int wordMultiplier) =>
            Facts.LetterMultiplier * wordMultiplier + Facts.CrossMultiplier;
    }
}
