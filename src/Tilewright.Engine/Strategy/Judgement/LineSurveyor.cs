using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>
/// Works out a line's <see cref="Openings"/>. For each slot it guesses how many words a random rack could put there, by
/// <see cref="WordShapes"/>, and what they would score. The guesses need only rise and fall with the truth, since the
/// network learns what they are worth.
/// </summary>
internal sealed unsafe class LineSurveyor(WordShapes shapes)
{
    // A play's tiles are worth about this much each, and the one on its best square this much more.
    private const float TypicalPoints = 1.6f;
    private const float BestTileExtra = 2;

    private const float RichScore = 26;
    private const float LeastChance = 0.002f;
    private const float LikelyChance = 0.12f;

    private static readonly float[] Arrangements = [1, 7, 42, 210, 840, 2520, 5040, 5040];

    private readonly FastArray<Gap> gaps = new(Layout.MaxSize + 2);

    /// <summary>The bin of each two points of score, up to 64.</summary>
    private static ReadOnlySpan<byte> BinOfScore =>
        [0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 7];

    public void Read(SearchBoard board, int line, ref Openings openings)
    {
        openings = default;
        uint anchors = board.Anchors(line);
        if (anchors == 0)
            return;
        ReadGaps(board, line);
        for (var first = gaps.Start; first->At < board.Size; first++)
        {
            int toAnchor = BitOperations.TrailingZeroCount(anchors >> first->At);
            if (toAnchor < Rack.FullSize)
                AddSlotsFrom(first, first + toAnchor, board.Size, ref openings);
        }
    }

    private void ReadGaps(SearchBoard board, int line)
    {
        var graph = board.Lexicon.Graph;
        byte[] points = board.Lexicon.TileSet.Points;
        byte* codes = board.Codes(line);
        var facts = board.Facts(line);
        int firstCrossing = line < board.Size ? board.Size : 0;
        int place = line < board.Size ? line : line - board.Size;
        var gap = gaps.Start;
        for (int at = 0; at <= board.Size; at++, gap++)
        {
            int start = at;
            gap->RunPoints = 0;
            for (; codes[at] != 0; at++)
                gap->RunPoints += points[codes[at]];
            gap->At = at;
            gap->RunLength = at - start;
            gap->Facts = facts[at];
            gap->Letters = at < board.Size ? AnagramIndex.Fold(facts[at].Allowed) : 0;
            gap->LettersAlone =
                at < board.Size ? gap->Letters & AnagramIndex.Fold(board.Facts(firstCrossing + at)[place].Allowed) : 0;
            if (at > start)
                gap->RunFits = FitsOfRun(codes + start, at - start);
            if (at - start < 2)
                continue;

            // A longer run is a word, and few letters can lengthen it.
            if (start > 0)
                gap[-1].Letters &= AnagramIndex.Fold(
                    graph.LettersAfter(graph.FollowBackwards(graph.Gaddag, codes + start, at - start)) & ~1UL
                );
            gap->CanStart = graph.LettersAfter(graph.FollowForwards(graph.Dawg, codes + start, at - start)) != 0;
        }
        for (var each = gaps.Start; each < gap; each++)
            each->Fits = each->Letters == shapes.AllLetters ? shapes.OpenFits : shapes.FitsOf(each->Letters);
    }

    private SquareFits FitsOfRun(byte* run, int length)
    {
        // The letters of a word go together, so each after the first rules out fewer words than it would alone.
        float rest = 1;
        for (int letter = 1; letter < length; letter++)
            rest *= letter < 4 ? 0.12f : 0.3f;
        int first = TileCode.LetterOf(run[0]);
        int last = TileCode.LetterOf(run[length - 1]);
        return new(
            shapes.FrequencyOf(first, Place.First) * rest,
            shapes.FrequencyOf(first, Place.Middle) * rest,
            shapes.FrequencyOf(last, Place.Last) * rest
        );
    }

    private void AddSlotsFrom(Gap* first, Gap* firstAnchor, int size, ref Openings openings)
    {
        if (first->RunLength > 1 && !first->CanStart)
            return;
        Guess slot = new()
        {
            First = first,
            Best = first,
            Longest = first->RunLength,
        };
        int start = first->At - first->RunLength;
        int oldPoints = first->RunPoints;
        int crossPoints = 0;
        int multiplier = 1;
        int letterWeights = 0;
        int crossWeights = 0;
        var fitSoFar = first->RunLength > 0 ? first->RunFits.First : Vector128<float>.One;
        for (
            var gap = first;
            gap->At < size && slot.Tiles < Rack.FullSize && (gap->Letters | gap->LettersAlone) != 0;
            gap++
        )
        {
            var after = gap + 1;
            slot.Last = gap;
            slot.Tiles++;
            slot.Length = after->At - start;
            slot.Longest = Math.Max(slot.Longest, after->RunLength);
            multiplier *= gap->Facts.WordMultiplier;
            oldPoints += after->RunPoints;
            crossPoints += gap->Facts.CrossPoints;
            letterWeights += gap->Facts.LetterMultiplier;
            crossWeights += gap->Facts.CrossMultiplier;
            if (gap->Weight(multiplier) > slot.Best->Weight(multiplier))
                slot.Best = gap;
            if (
                gap->Letters != shapes.AllLetters
                && (slot.Strictest is null || gap->Fits.Middle[2] < slot.Strictest->Fits.Middle[2])
            )
                slot.Strictest = gap;

            var fitInside = fitSoFar * (gap->At == start ? gap->Fits.First : gap->Fits.Middle);
            var fitAsEnd = after->RunLength > 0 ? fitInside * after->RunFits.Last : fitSoFar * gap->Fits.Last;
            fitSoFar = after->RunLength > 0 ? fitInside * after->RunFits.Middle : fitInside;
            if (gap < firstAnchor || slot.Length == 1)
                continue;

            slot.Group = WordShapes.GroupOf(slot.Length);
            float words =
                slot.Tiles == 1
                    ? Rack.FullSize * shapes.Shares.Only(gap->LettersAlone).Sum
                    : shapes.Counts[slot.Length] * Arrangements[slot.Tiles] * fitAsEnd.GetElement(slot.Group);
            slot.Chance = words / (1 + words);
            slot.BestWeight = slot.Best->Weight(multiplier);
            slot.RestOfScore =
                oldPoints * multiplier
                + crossPoints
                + TypicalPoints * (letterWeights * multiplier + crossWeights - slot.BestWeight);
            if (slot.Chance >= LeastChance)
                Add(slot, ref openings);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in Guess slot, ref Openings openings)
    {
        float score = slot.RestOfScore + (TypicalPoints + BestTileExtra) * slot.BestWeight;
        int bin = BinOfScore[Math.Min((int)score / 2, BinOfScore.Length - 1)];
        if (slot.Tiles == Rack.FullSize)
        {
            openings.LongPlays[Openings.ScoreBins * Math.Min(3, 1 + slot.Length - Rack.FullSize) + bin] += slot.Chance;
            AddHooks(slot, slot.Chance, ref openings.BingoHooks);
            return;
        }
        if (slot.Longest > 1 && slot.Tiles > 1)
            openings.LongPlays[bin] += slot.Chance;
        else
            openings.ShortPlays[Openings.ScoreBins * Math.Clamp(slot.Tiles - 2, 0, 3) + bin] += slot.Chance;
        if (score > RichScore)
            AddHooks(slot, slot.Chance * (score - RichScore), ref openings.RichHooks);
        if (
            slot.Tiles == 1
            || (slot.Chance >= LikelyChance && slot.Tiles <= 5 && (slot.BestWeight >= 3 || slot.Tiles == 2))
        )
            AddSpot(slot, ref openings.BestSpots);
    }

    /// <summary>Shares an amount among the letters that the slot's strictest square takes.</summary>
    private void AddHooks(in Guess slot, float amount, ref ByLetter hooks)
    {
        if (slot.Tiles == 1)
        {
            var shares = shapes.Shares.Only(slot.First->LettersAlone);
            hooks += shares * (amount / shares.Sum);
        }
        else if (slot.Strictest is null)
            hooks[0] += amount;
        else
        {
            var fits = shapes.FitsByLetter(slot.Group, slot.PlaceOf(slot.Strictest)).Only(slot.Strictest->Letters);
            hooks += fits * (amount / fits.Sum);
        }
    }

    private void AddSpot(in Guess slot, ref ByLetter spots)
    {
        uint letters =
            slot.Tiles == 1
                ? slot.Best->LettersAlone
                : slot.Best->Letters & shapes.PlausibleLetters(slot.Group, slot.PlaceOf(slot.Best));

        // The more other tiles a play needs, the less sure it is.
        float sureness = 1 - (slot.Tiles - 1) * (0.16f - 0.1f * slot.Chance);
        var scores = (shapes.Points * slot.BestWeight + ByLetter.All(slot.RestOfScore)) * sureness;
        spots = ByLetter.Max(spots, scores.Only(letters));
    }

    /// <summary>An empty square, and the run of tiles just before it.</summary>
    private struct Gap
    {
        public SquareFits Fits;
        public SquareFits RunFits;
        public SquareFacts Facts;
        public int At;
        public int RunLength;
        public int RunPoints;

        /// <summary>The letters that may go here, folded; and those that make a play by themselves.</summary>
        public uint Letters;
        public uint LettersAlone;

        /// <summary>Whether a run of two or more begins any longer word.</summary>
        public bool CanStart;

        public readonly int Weight(int wordMultiplier) =>
            Facts.LetterMultiplier * wordMultiplier + Facts.CrossMultiplier;
    }

    /// <summary>What is guessed of one slot.</summary>
    private struct Guess
    {
        public Gap* First;
        public Gap* Last;

        /// <summary>
        /// The square on which a tile counts most, and the one that takes the fewest letters, if any limits them.
        /// </summary>
        public Gap* Best;
        public Gap* Strictest;

        public int Tiles;
        public int Length;
        public int Group;

        /// <summary>The longest run of old tiles.</summary>
        public int Longest;

        public int BestWeight;

        /// <summary>What it scores beside the tile on its best square, and beside a bingo's bonus.</summary>
        public float RestOfScore;

        public float Chance;

        public readonly Place PlaceOf(Gap* gap) =>
            gap == First && gap->RunLength == 0 ? Place.First
            : gap == Last && gap[1].RunLength == 0 ? Place.Last
            : Place.Middle;
    }
}
