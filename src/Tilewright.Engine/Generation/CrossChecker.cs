using System.Numerics;

namespace Tilewright;

/// <summary>
/// Works out which letters fit a square, given the tiles before and after it across the line of play.
/// </summary>
internal sealed unsafe class CrossChecker
{
    private readonly WordGraph graph;
    private readonly byte[] points;
    private readonly ulong allLetters;

    // Most cross-words have two letters, so those answers are kept.
    private readonly FastArray<ulong> afterLetter = new(TileCode.Kinds);
    private readonly FastArray<ulong> beforeLetter = new(TileCode.Kinds);

    public CrossChecker(Lexicon lexicon)
    {
        graph = lexicon.Graph;
        points = lexicon.TileSet.Points;
        allLetters = lexicon.TileSet.AllLetters;
        for (int letter = 1; letter <= lexicon.TileSet.Count; letter++)
        {
            afterLetter[letter] = LastLetters(graph.Follow(graph.Dawg, letter));
            beforeLetter[letter] = LastLetters(graph.Follow(graph.Gaddag, letter));
        }
    }

    /// <param name="square">The empty square, within the line that crosses the line of play.</param>
    /// <param name="wanted">The letters to try. Others may be left out of the answer.</param>
    /// <param name="facts">Where the answer goes.</param>
    public void Check(byte* square, ulong wanted, ref SquareFacts facts)
    {
        int before = 0;
        int after = 0;
        int sum = 0;
        while (square[-before - 1] != 0)
            sum += points[square[-++before]];
        while (square[after + 1] != 0)
            sum += points[square[++after]];
        facts.CrossPoints = sum * facts.WordMultiplier;
        facts.CrossMultiplier = before + after == 0 ? (byte)0 : (byte)(facts.LetterMultiplier * facts.WordMultiplier);
        facts.Allowed = (before, after) switch
        {
            (0, 0) => allLetters,
            (1, 0) => afterLetter[TileCode.LetterOf(square[-1])],
            (0, 1) => beforeLetter[TileCode.LetterOf(square[1])],
            (_, 0) => LastLetters(graph.FollowForwards(graph.Dawg, square - before, before)),
            (0, _) => LastLetters(graph.FollowBackwards(graph.Gaddag, square + 1, after)),
            _ => MiddleLetters(square, before, after, wanted),
        };
    }

    private ulong LastLetters(uint from)
    {
        ulong next = graph.LettersAfter(from);
        ulong ending = 0;
        uint* arc = WordGraph.ArcsAfter(graph.Start, from);
        for (; next != 0; next &= next - 1)
            ending |= (ulong)(*arc++ & 1) << BitOperations.TrailingZeroCount(next);
        return ending & allLetters;
    }

    private ulong MiddleLetters(byte* square, int before, int after, ulong wanted)
    {
        uint from = graph.FollowBackwards(graph.Gaddag, square + 1, after);
        wanted &= graph.LettersAfter(graph.FollowForwards(graph.Dawg, square - before, before));
        ulong fitting = 0;
        for (ulong next = graph.LettersAfter(from) & allLetters & wanted; next != 0; next &= next - 1)
        {
            int letter = BitOperations.TrailingZeroCount(next);
            fitting |=
                (ulong)(graph.FollowBackwards(graph.Follow(from, letter), square - before, before) & 1) << letter;
        }
        return fitting;
    }
}
