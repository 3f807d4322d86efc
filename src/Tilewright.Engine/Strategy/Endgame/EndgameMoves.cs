using System.Numerics;

namespace Tilewright;

/// <summary>The moves of one endgame position, handed out from the most promising down.</summary>
internal sealed unsafe class EndgameMoves(EndgameBoard game)
{
    public const int Unbounded = 1 << 22;

    // Picking the best few one by one beats sorting, since one of them usually ends the search.
    private const int PickedBeforeSorting = 4;

    private readonly OutThreats threats = new(game.Board.LineCount);
    private readonly MoveOrder guesses = new();
    private FoundPlay[] plays = new FoundPlay[64];
    private int[] caps = new int[64];
    private long[] order = new long[64];
    private int given;

    public int Count { get; private set; }

    /// <summary>The most that any move that was left out can be worth.</summary>
    public int CapOfTheRest { get; private set; }

    /// <summary>
    /// The mover's best way to go out, or the first found that scores enough. It has no length if none does.
    /// </summary>
    public FoundPlay BestOut(int enough)
    {
        // The lines that the last move left alone are known already.
        FoundPlay best = default;
        ulong lines = game.LinesWithOuts(ofMover: true);
        foreach (ulong part in (ReadOnlySpan<ulong>)[lines & ~game.ChangedLines, lines & game.ChangedLines])
        {
            if (best.Length > 0 && best.Score >= enough)
                break;
            game.Learn(part, ofMover: true);
            for (ulong rest = part; rest != 0 && (best.Length == 0 || best.Score < enough); rest &= rest - 1)
            {
                var inLine = game.In(BitOperations.TrailingZeroCount(rest), ofMover: true);
                if (inLine->Outs > 0 && (best.Length == 0 || game.PlaysOf(inLine)[0].Score > best.Score))
                    best = game.PlaysOf(inLine)[0];
            }
        }
        return best;
    }

    /// <summary>
    /// Lists the pass and the plays that stay in, but for those that can't be worth more than <paramref name="floor"/>.
    /// </summary>
    public void Collect(int floor)
    {
        var mover = game.Mover;
        var board = game.Board;
        Count = 0;
        given = 0;
        CapOfTheRest = -Unbounded;
        threats.Find(game);
        game.Learn((1UL << board.LineCount) - 1, ofMover: true);
        for (int line = 0; line < board.LineCount; line++)
        {
            var inLine = game.In(line, ofMover: true);
            if (inLine->Count == inLine->Outs)
                continue;
            int reply = threats.Surviving(line, inLine->Squares);
            int cap = inLine->TopGain - reply - FinalScoring.GoingOutBonus(mover.Points);
            if (reply >= 0 && cap <= floor)
            {
                CapOfTheRest = Math.Max(CapOfTheRest, cap);
                continue;
            }
            foreach (ref readonly var play in game.PlaysOf(inLine)[inLine->Outs..])
                Offer(play, threats.Surviving(line, board.NewSquares(play)), mover, floor);
        }
        if (!game.AfterPass)
            Offer(default, threats.Surviving(0, 0), mover, floor);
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

    private void Offer(in FoundPlay play, int reply, EndgameSide mover, int floor)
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

    /// <summary>Puts the moves that were collected in order.</summary>
    /// <param name="haste">How many points more a threat to go out is worth.</param>
    public void Order(int haste = 0)
    {
        if (Count > 1)
            guesses.Read(game, haste);
        for (int i = 0; i < Count; i++)
        {
            int promise = Count == 1 || caps[i] != Unbounded ? caps[i] : guesses.PromiseOf(plays[i]);
            order[i] = (long)-promise << 32 | (uint)i;
        }
    }
}
