using System.Numerics;

namespace Tilewright;

/// <summary>
/// The waiting player's best ways to go out, and the squares that would spoil each. A move that leaves one of them
/// alone can be answered by it, which caps the move's value without its being made.
/// </summary>
internal sealed unsafe class OutThreats(int lineCount)
{
    private const int Most = 8;

    private readonly FastArray<FoundPlay> plays = new(Most);

    // For each line and threat, the squares on which a new tile would change the threat's words.
    private readonly FastArray<uint> zones = new(lineCount * Most);
    private int count;

    public void Find(EndgameBoard game)
    {
        count = 0;
        ulong lines = game.LinesWithOuts(ofMover: false);
        game.Learn(lines, ofMover: false);
        for (; lines != 0; lines &= lines - 1)
        {
            var inLine = game.In(BitOperations.TrailingZeroCount(lines), ofMover: false);
            if (inLine->Outs == 0)
                continue;

            // One that shares a square with a better one in its line is nearly always spoiled with it.
            uint taken = 0;
            foreach (ref readonly var play in game.PlaysOf(inLine)[..inLine->Outs])
            {
                uint squares = game.Board.NewSquares(play);
                if ((squares & taken) != 0)
                    continue;
                taken |= squares;
                Add(play);
            }
        }
        if (count > 0)
            zones.All.Clear();
        for (int threat = 0; threat < count; threat++)
            MarkZone(game.Board, threat);
    }

    /// <summary>The score of the best threat that new tiles on these squares leave standing, or -1.</summary>
    public int Surviving(int line, uint squares)
    {
        for (int threat = 0; threat < count; threat++)
        {
            if ((zones[line * Most + threat] & squares) == 0)
                return plays[threat].Score;
        }
        return -1;
    }

    private void Add(in FoundPlay play)
    {
        int place = count < Most ? count++ : Most;
        for (; place > 0 && plays[place - 1].Score < play.Score; place--)
        {
            if (place < Most)
                plays[place] = plays[place - 1];
        }
        if (place < Most)
            plays[place] = play;
    }

    private void MarkZone(SearchBoard board, int threat)
    {
        var play = plays[threat];
        var (firstCrossing, place) =
            play.Line < board.Size ? (board.Size, (int)play.Line) : (0, play.Line - board.Size);
        Mark(board, threat, play.Line, play.Start - 1);
        Mark(board, threat, play.Line, play.Start + play.Length);
        for (uint squares = board.NewSquares(play); squares != 0; squares &= squares - 1)
        {
            int crossing = firstCrossing + BitOperations.TrailingZeroCount(squares);
            var (before, after) = board.EmptyAround(crossing, place);
            Mark(board, threat, crossing, before);
            Mark(board, threat, crossing, place);
            Mark(board, threat, crossing, after);
        }
    }

    private void Mark(SearchBoard board, int threat, int line, int at)
    {
        if ((uint)at >= (uint)board.Size)
            return;
        zones[line * Most + threat] |= 1u << at;
        zones[(line < board.Size ? board.Size + at : at) * Most + threat] |=
            1u << (line < board.Size ? line : line - board.Size);
    }
}
