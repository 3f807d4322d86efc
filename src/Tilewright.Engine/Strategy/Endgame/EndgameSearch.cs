using System.Numerics;

namespace Tilewright;

/// <summary>
/// A value for the player to move. It is proven if no line that it rests on was cut short, and is otherwise a guess.
/// </summary>
internal readonly record struct Valuation(int Value, bool IsProven);

/// <summary>
/// One thread's alpha-beta search of an endgame. Past its depth it follows only the most promising move, so every line
/// reaches the end of the game and a shallow search is a greedy playout. Values count from the position at hand, so
/// that they can be shared by table.
/// </summary>
internal sealed class EndgameSearch
{
    public const int Infinity = EndgameMoves.Unbounded;

    private readonly TranspositionTable table;
    private readonly EndgameMoves[] movesByPly = new EndgameMoves[EndgameBoard.MaxPlies];
    private readonly FoundPlay[] bestByPly = new FoundPlay[EndgameBoard.MaxPlies];
    private long nodes;

    public EndgameSearch(Lexicon lexicon, Layout layout, TranspositionTable table)
    {
        Game = new(lexicon, layout);
        this.table = table;
        for (int ply = 0; ply < movesByPly.Length; ply++)
            movesByPly[ply] = new(Game.Board.LineCount);
    }

    public EndgameBoard Game { get; }

    public Deadline Deadline
    {
        get;
        set
        {
            field = value;
            IsOutOfTime = false;
        }
    }

    /// <summary>Once true, what the search returns means nothing.</summary>
    public bool IsOutOfTime { get; private set; }

    /// <summary>The value of the position and its best move, which a table look-up alone would not give.</summary>
    public (Valuation Valuation, FoundPlay Move) SearchForMove(int depth, int alpha, int beta) =>
        (Search(depth, alpha, beta, needsMove: true), bestByPly[Game.Ply]);

    /// <summary>The value of making a move that does not end the game, for the player who makes it.</summary>
    public Valuation After(in FoundPlay play, int depth, int alpha, int beta)
    {
        Game.Make(play);
        var reply = Search(depth, play.Score - beta, play.Score - alpha);
        Game.TakeBack();
        return reply with { Value = play.Score - reply.Value };
    }

    /// <summary>The best move that ends the game at once, and its value; minus infinity if there is none.</summary>
    public (FoundPlay Move, int Value) BestEnding()
    {
        var goingOut = EndgameMoves.BestOut(Game);
        int byGoingOut =
            goingOut.Length > 0 ? goingOut.Score + FinalScoring.GoingOutBonus(Game.Waiter.Points) : -Infinity;
        int byPassing = Game.AfterPass ? Game.Waiter.Points - Game.Mover.Points : -Infinity;
        return byGoingOut >= byPassing ? (goingOut, byGoingOut) : (default, byPassing);
    }

    /// <summary>
    /// Fails soft: a value at or below alpha is an upper bound, and one at or above beta a lower bound.
    /// </summary>
    public Valuation Search(int depth, int alpha, int beta, bool needsMove = false)
    {
        if ((++nodes & 127) == 0 && Deadline.HasPassed)
            IsOutOfTime = true;
        ulong key = Game.Key;
        if (table.TryGet(key, out var known) && !needsMove && known.Settles(depth, alpha, beta))
            return new(known.Value, known.Depth == Finding.Proven);

        var (bestMove, best) = BestEnding();
        bestByPly[Game.Ply] = bestMove;
        if (best >= beta)
            return new(best, true);

        var moves = movesByPly[Game.Ply];
        moves.Collect(Game, Math.Max(alpha, best), known.Move);
        long nodesBefore = nodes;
        int ceiling = moves.CapOfTheRest;
        int tried = 0;
        bool proven = true;

        // A forced move costs no depth, or a stuck player's passes would halve how far the other sees.
        int deeper = moves.Count == 1 && best == -Infinity ? depth : Math.Max(0, depth - 1);
        while (best < beta && moves.TryTake(out var play, out int cap))
        {
            int floor = Math.Max(alpha, best);
            if (cap <= floor)
            {
                ceiling = Math.Max(ceiling, cap);
                continue;
            }
            if (depth == 0 && tried > 0)
            {
                proven = false;
                break;
            }

            // Later moves are expected to be worse, which a null window shows cheaply.
            var result = After(play, deeper, floor, tried == 0 ? beta : floor + 1);
            if (tried++ > 0 && result.Value > floor && result.Value < beta)
                result = After(play, deeper, floor, beta);
            if (IsOutOfTime)
                return default;
            proven = result.Value >= beta ? result.IsProven : proven && result.IsProven;
            if (result.Value > best)
            {
                best = result.Value;
                bestMove = play;
            }
        }
        if (best <= alpha)
            best = Math.Max(best, ceiling);
        bestByPly[Game.Ply] = bestMove;
        var bound =
            best >= beta ? Bound.AtLeast
            : best <= alpha ? Bound.AtMost
            : Bound.Exact;
        uint tag = bound == Bound.AtMost ? known.Move : EndgameBoard.Tag(bestMove);
        table.Put(
            key,
            new(best, bound, proven ? Finding.Proven : depth, tag),
            Math.Min(15, BitOperations.Log2((ulong)(nodes - nodesBefore)))
        );
        return new(best, proven);
    }
}
