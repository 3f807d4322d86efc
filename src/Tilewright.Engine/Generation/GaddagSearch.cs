using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// Finds every play by walking the GADDAG outwards from each anchor: leftwards as far as the next anchor, then
/// rightwards.
/// </summary>
internal sealed unsafe class GaddagSearch(SearchBoard board, SearchRack rack)
{
    private readonly WordGraph graph = board.Lexicon.Graph;
    private readonly byte[] points = board.Lexicon.TileSet.Points;
    private readonly FastArray<ulong> playableAfter = new(SearchRack.SubsetCount);
    private readonly FastArray<byte> placed = new(SearchBoard.Stride);

    private byte* codes;
    private SquareFacts* facts;
    private int line;
    private int wordStart;
    private int anchorEnd;
    private uint stops;
    private uint foundAcross;

    /// <summary>Call it whenever the rack has changed.</summary>
    public void ReadRack()
    {
        ulong allLetters = board.Lexicon.TileSet.AllLetters;
        int all = rack.All;
        playableAfter[all] = 0;
        for (int left = 1; left <= all; left++)
        {
            byte tile = rack.Tiles[BitOperations.TrailingZeroCount(left)];
            playableAfter[all ^ left] =
                playableAfter[all ^ (left & (left - 1))] | (tile == TileCode.Blank ? allLetters : 1UL << tile);
        }
    }

    /// <summary>The letters that the rack can play without some of its tiles.</summary>
    public ulong PlayableAfter(int gone) => playableAfter[gone];

    public void SearchAll<TSink>(ref TSink sink)
        where TSink : struct, IPlaySink
    {
        for (int next = 0; next < board.LineCount; next++)
            SearchLine(next, uint.MaxValue, 0, ref sink);
    }

    /// <summary>
    /// Finds the plays of a line whose leftmost anchor is one of <paramref name="wanted"/>, without the tiles of
    /// <paramref name="gone"/>.
    /// </summary>
    public void SearchLine<TSink>(int lineToSearch, uint wanted, int gone, ref TSink sink)
        where TSink : struct, IPlaySink
    {
        line = lineToSearch;
        codes = board.Codes(line);
        facts = board.Facts(line);
        stops = board.Anchors(line);
        foundAcross = line < board.Size ? 0 : board.Crossed(line);
        for (uint anchors = stops & wanted; anchors != 0; anchors &= anchors - 1)
        {
            int anchor = BitOperations.TrailingZeroCount(anchors);
            int sum = 0;
            if ((facts[anchor].Allowed & playableAfter[gone]) == 0)
                continue;

            // The tiles just right of the anchor are in every play from it, and reading them first prunes the most.
            for (anchorEnd = anchor + 1; codes[anchorEnd] != 0; anchorEnd++)
                sum += points[codes[anchorEnd]];
            uint arc = graph.FollowBackwards(graph.Gaddag, codes + anchor + 1, anchorEnd - anchor - 1);
            Fill<TSink, Leftwards>(anchor, arc, new(gone, 0, sum, 1, 0), ref sink);
        }
    }

    /// <summary>Tries each tile on an empty square, and follows the old tiles beyond it.</summary>
    private void Fill<TSink, TWay>(int at, uint from, Partial partial, ref TSink sink)
        where TSink : struct, IPlaySink
        where TWay : struct, IWay
    {
        var square = facts + at;
        ulong next = graph.LettersAfter(from);
        for (ulong letters = next & square->Allowed & playableAfter[partial.Used]; letters != 0; letters &= letters - 1)
        {
            int letter = BitOperations.TrailingZeroCount(letters);
            int beyond = at + TWay.Step;
            int sum = partial.Sum;
            uint arc = WordGraph.Follow(graph.Start, from, next, letter);
            for (; codes[beyond] != 0 && arc != WordGraph.DeadEnd; beyond += TWay.Step)
            {
                arc = graph.Follow(arc, TileCode.LetterOf(codes[beyond]));
                sum += points[codes[beyond]];
            }
            if (arc == WordGraph.DeadEnd)
                continue;

            int count = partial.Count + 1;
            int multiplier = partial.Multiplier * square->WordMultiplier;
            int cross = partial.Cross + square->CrossPoints;
            if ((rack.Holding[letter] & ~partial.Used) is > 0 and var real)
            {
                placed[at] = (byte)letter;
                int value = points[letter];
                Partial longer = new(
                    partial.Used | (real & -real),
                    count,
                    sum + value * square->LetterMultiplier,
                    multiplier,
                    cross + value * square->CrossMultiplier
                );
                Continue<TSink, TWay>(beyond, arc, longer, ref sink);
            }
            if ((rack.Holding[TileCode.Blank] & ~partial.Used) is > 0 and var blank)
            {
                placed[at] = (byte)(letter | TileCode.BlankFlag);
                Continue<TSink, TWay>(
                    beyond,
                    arc,
                    new(partial.Used | (blank & -blank), count, sum, multiplier, cross),
                    ref sink
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Continue<TSink, TWay>(int beyond, uint arc, Partial partial, ref TSink sink)
        where TSink : struct, IPlaySink
        where TWay : struct, IWay
    {
        if (WordGraph.EndsWord(arc))
            Record(TWay.Step < 0 ? beyond + 1 : wordStart, TWay.Step < 0 ? anchorEnd : beyond, partial, ref sink);
        ulong next = graph.LettersAfter(arc);
        ulong playable = playableAfter[partial.Used];
        if (TWay.Step > 0)
        {
            if (beyond < board.Size && (next & playable & facts[beyond].Allowed) != 0)
                Fill<TSink, Rightwards>(beyond, arc, partial, ref sink);
            return;
        }
        if (beyond >= 0 && (stops >> beyond & 1) == 0 && (next & playable) != 0)
            Fill<TSink, Leftwards>(beyond, arc, partial, ref sink);
        if (
            anchorEnd == board.Size
            || (next & 1UL << WordGraph.Turn) == 0
            || (playable & facts[anchorEnd].Allowed) == 0
        )
            return;
        wordStart = beyond + 1;
        Fill<TSink, Rightwards>(anchorEnd, WordGraph.Follow(graph.Start, arc, next, WordGraph.Turn), partial, ref sink);
    }

    private void Record<TSink>(int start, int end, Partial partial, ref TSink sink)
        where TSink : struct, IPlaySink
    {
        int score =
            partial.Sum * partial.Multiplier
            + partial.Cross
            + (partial.Count == Rack.FullSize ? GameRules.BingoBonus : 0);
        if (end - start < 2 || !sink.Wants(score, partial.Used))
            return;
        uint squares = ((1u << end) - (1u << start)) & ~board.Occupied(line);
        if (partial.Count == 1 && (squares & foundAcross) != 0)
            return;
        ulong tiles = 0;
        for (int shift = 0; squares != 0; squares &= squares - 1, shift += 8)
            tiles |= (ulong)placed[BitOperations.TrailingZeroCount(squares)] << shift;
        sink.Add(new(tiles, score, (byte)line, (byte)start, (byte)(end - start), (byte)partial.Used));
    }

    /// <summary>
    /// A play so far: the tiles used and their count, its main word's sum and multiplier, and its cross-words' score.
    /// </summary>
    private readonly record struct Partial(int Used, int Count, int Sum, int Multiplier, int Cross);

    private interface IWay
    {
        static abstract int Step { get; }
    }

    private struct Leftwards : IWay
    {
        public static int Step => -1;
    }

    private struct Rightwards : IWay
    {
        public static int Step => 1;
    }
}
