using System.Numerics;

namespace Tilewright;

/// <summary>The moves of one endgame position, handed out from the most promising down.</summary>
internal sealed class EndgameMoves(int lineCount)
{
    public const int Unbounded = 1 << 22;

    // Picking the best few one by one beats sorting, since one of them usually ends the search.
    private const int PickedBeforeSorting = 4;

    private readonly OutThreats threats = new(lineCount);
    private readonly FastArray<int> topScore = new(SearchRack.SubsetCount);
    private readonly FastArray<int> prospects = new(SearchRack.SubsetCount);
    private FoundPlay[] plays = new FoundPlay[64];
    private int[] caps = new int[64];
    private long[] order = new long[64];
    private int given;

    public int Count { get; private set; }

    /// <summary>The most that any move that was left out can be worth.</summary>
    public int CapOfTheRest { get; private set; }

    /// <summary>The mover's best way to go out, if it has a length.</summary>
    public static FoundPlay BestOut(EndgameBoard game)
    {
        FoundPlay best = default;
        for (int line = 0, left = game.Mover.Left; line < game.Board.LineCount; line++)
        {
            if (
                game.PlaysIn(line, game.Mover) is [var play, ..]
                && play.Used == left
                && (best.Length == 0 || play.Score > best.Score)
            )
                best = play;
        }
        return best;
    }

    /// <summary>
    /// Lists the pass and the plays that stay in, but for those that can't be worth more than <paramref name="floor"/>.
    /// </summary>
    public void Collect(EndgameBoard game, int floor, uint firstTag)
    {
        var mover = game.Mover;
        var board = game.Board;
        Count = 0;
        given = 0;
        CapOfTheRest = -Unbounded;
        threats.Find(game);
        topScore.All.Fill(-1);
        for (int line = 0; line < lineCount; line++)
        {
            foreach (ref readonly var play in game.PlaysIn(line, mover))
            {
                ref int top = ref topScore[mover.Twin(play.Used)];
                top = Math.Max(top, play.Score);
                if (play.Used != mover.Left)
                    Offer(play, threats.Surviving(line, board.NewSquares(play)), mover, floor);
            }
        }
        if (!game.AfterPass)
            Offer(default, threats.Surviving(0, 0), mover, floor);
        if (Count > 0)
            Order(game, firstTag);
    }

    /// <summary>The next move, and the most that it can be worth.</summary>
    public bool TryTake(out FoundPlay play, out int cap)
    {
        var rest = order.AsSpan(given, Count - given);
        if (given == PickedBeforeSorting)
            rest.Sort();
        for (int i = 1; given < PickedBeforeSorting && i < rest.Length; i++)
        {
            var first = rest[0];
            rest[0] = Math.Min(first, rest[i]);
            rest[i] = Math.Max(first, rest[i]);
        }
        (play, cap) = rest.IsEmpty ? default : (plays[(int)rest[0]], caps[(int)rest[0]]);
        given++;
        return !rest.IsEmpty;
    }

    private void Offer(in FoundPlay play, int reply, EndgameBoard.Side mover, int floor)
    {
        int cap =
            reply < 0
                ? Unbounded
                : play.Score - reply - FinalScoring.GoingOutBonus(mover.PointsOf(mover.Left ^ play.Used));
        if (cap <= floor)
        {
            CapOfTheRest = Math.Max(CapOfTheRest, cap);
            return;
        }
        if (Count == plays.Length)
        {
            Array.Resize(ref plays, Count * 2);
            Array.Resize(ref caps, Count * 2);
            Array.Resize(ref order, Count * 2);
        }
        plays[Count] = play;
        caps[Count++] = cap;
    }

    /// <summary>
    /// A move promises its score and what its leave can do next, as the board stands; most of all if the leave can go
    /// out.
    /// </summary>
    private void Order(EndgameBoard game, uint firstTag)
    {
        var mover = game.Mover;
        for (int leave = mover.Left; leave != 0; leave = (leave - 1) & mover.Left)
        {
            int top = topScore[mover.Twin(leave)];
            prospects[leave] =
                top >= 0 ? top + game.Waiter.Points : -mover.PointsOf(leave) - 2 * BitOperations.PopCount((uint)leave);
        }
        prospects[mover.Left] -= 10;
        for (int i = 0; i < Count; i++)
        {
            int promise = plays[i].Score + prospects[mover.Left ^ plays[i].Used];
            if (caps[i] != Unbounded)
                promise = caps[i];
            order[i] = (long)-(EndgameBoard.Tag(plays[i]) == firstTag ? Unbounded : promise) << 32 | (uint)i;
        }
    }
}
