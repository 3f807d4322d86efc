using System.Numerics;

namespace Tilewright;

/// <summary>
/// A value for the player to move. It is proven if no line that it rests on was cut short, and is otherwise a guess.
/// </summary>
internal readonly record struct Valuation(int Value, bool IsProven);

/// <summary>
/// One thread's alpha-beta search of an endgame. Every line reaches the end of the game. What a depth limits is how far
/// a line strays from the most promising moves, so a depth of zero is a greedy playout, and
/// <see cref="Finding.Proven"/> is no limit. Values count from the position at hand, so that they can be shared by
/// table.
/// </summary>
internal sealed unsafe class EndgameSearch
{
    public const int Infinity = EndgameMoves.Unbounded;

    // Effort is counted in rollouts, and a position takes the longer the more tiles are left.
    private const int WorkPerRollout = 640;
    private const int WorkOfAnyPosition = 24;

    private readonly TranspositionTable table;
    private readonly CutFinder cutFinder;
    private readonly EndgameMoves[] movesByPly = new EndgameMoves[EndgameBoard.MaxPlies];
    private readonly FoundPlay[] bestByPly = new FoundPlay[EndgameBoard.MaxPlies];
    private long nodes;
    private int work;

    public EndgameSearch(Lexicon lexicon, Layout layout, TranspositionTable table)
    {
        Game = new(lexicon, layout);
        this.table = table;
        cutFinder = new(this, table);
        for (int ply = 0; ply < movesByPly.Length; ply++)
            movesByPly[ply] = new(Game);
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

    /// <summary>The list that serves the position at hand.</summary>
    public EndgameMoves Moves => movesByPly[Game.Ply];

    /// <summary>The depth that is left after the move of this rank. Below zero the move is not tried.</summary>
    public static int DepthAfter(int depth, int rank) =>
        rank == 0 || depth == Finding.Proven ? depth : depth - 1 - BitOperations.Log2((uint)rank);

    /// <summary>Drops all that would make its next search differ from a first one, but for the table.</summary>
    public void Forget()
    {
        work = 0;
        cutFinder.Forget();
    }

    /// <summary>The value of the position and its best move.</summary>
    public (Valuation Valuation, FoundPlay Move) SearchForMove(int depth, int alpha, int beta) =>
        (Search(depth, alpha, beta, expectsCut: true), bestByPly[Game.Ply]);

    /// <summary>The value of making a move that does not end the game, for the player who makes it.</summary>
    /// <param name="play">The move.</param>
    /// <param name="depth">The depth after it.</param>
    /// <param name="alpha">The value to beat.</param>
    /// <param name="beta">The value that is enough.</param>
    /// <param name="expectsRefutation">Whether it will probably not beat <paramref name="alpha"/>.</param>
    public Valuation After(in FoundPlay play, int depth, int alpha, int beta, bool expectsRefutation = true)
    {
        // Most positions are reached in several orders, and the table can say so before the move is made.
        ulong key = Game.KeyAfter(play);
        if (table.TryGet(key, out var known) && known.Settles(depth, play.Score - beta, play.Score - alpha))
            return new(play.Score - known.Value, known.Depth == Finding.Proven);
        Game.Make(play);
        var reply = Expand(new(depth, play.Score - beta, play.Score - alpha, expectsRefutation), key, known.Move);
        Game.TakeBack();
        return reply with { Value = play.Score - reply.Value };
    }

    /// <summary>
    /// The best move that ends the game at once, or one that is worth enough, and its value; minus infinity if there is
    /// none.
    /// </summary>
    public (FoundPlay Move, int Value) BestEnding(int enough = Infinity)
    {
        int bonus = FinalScoring.GoingOutBonus(Game.Waiter.Points);
        var goingOut = Moves.BestOut(enough - bonus);
        int byGoingOut = goingOut.Length > 0 ? goingOut.Score + bonus : -Infinity;
        int byPassing = Game.AfterPass ? Game.Waiter.Points - Game.Mover.Points : -Infinity;
        return byGoingOut >= byPassing ? (goingOut, byGoingOut) : (default, byPassing);
    }

    /// <summary>
    /// Fails soft: a value at or below alpha is an upper bound, and one at or above beta a lower bound.
    /// </summary>
    public Valuation Search(int depth, int alpha, int beta, bool expectsCut = false)
    {
        table.TryGet(Game.Key, out var known);
        return Expand(new(depth, alpha, beta, expectsCut), Game.Key, known.Move);
    }

    /// <summary>A proven bound that says whether the value is above a floor.</summary>
    public int Prove(int floor)
    {
        bool seemsAbove = Search(depth: 0, floor, floor + 1).Value > floor;
        return Search(Finding.Proven, floor, floor + 1, seemsAbove).Value;
    }

    public void CountNode()
    {
        nodes++;
        int tiles = int.PopCount(Game.Mover.Left) + int.PopCount(Game.Waiter.Left);
        if ((work += WorkOfAnyPosition + tiles * tiles) < WorkPerRollout)
            return;
        work -= WorkPerRollout;
        Deadline.Spend(1);
        IsOutOfTime |= Deadline.HasPassed;
    }

    /// <param name="node">What is asked of the position at hand.</param>
    /// <param name="key">Its key.</param>
    /// <param name="hint">The tag of its best move so far, or zero.</param>
    private Valuation Expand(Node node, ulong key, uint hint)
    {
        var (depth, alpha, beta, expectsCut) = node;
        CountNode();
        (node.BestMove, node.Best) = BestEnding(beta);
        bestByPly[Game.Ply] = node.BestMove;
        if (node.Best >= beta)
            return new(node.Best, true);

        // A player who is stuck can only pass.
        if (Game.IsStuck)
            return Game.AfterPass ? new(node.Best, true) : After(default, depth, alpha, beta, !expectsCut);

        // A move that has served before, or that is easy to prove, is tried without listing the others.
        long nodesBefore = nodes;
        bool isProof = expectsCut && depth == Finding.Proven && beta == alpha + 1;
        var first = isProof ? cutFinder.Easiest(beta) : Game.PlayTagged(hint);
        if (first.Length > 0)
            Try(first, ref node);
        if (node.Best < beta && !IsOutOfTime)
            TryTheRest(first, ref node);
        if (IsOutOfTime)
            return default;

        bestByPly[Game.Ply] = node.BestMove;
        var bound =
            node.Best >= beta ? Bound.AtLeast
            : node.Best <= alpha ? Bound.AtMost
            : Bound.Exact;
        uint tag = bound == Bound.AtMost ? hint : EndgameBoard.Tag(node.BestMove);
        int worth = Math.Min(15, BitOperations.Log2((ulong)(nodes - nodesBefore)));
        table.Put(key, new(node.Best, bound, node.IsProven ? Finding.Proven : depth, tag), worth);
        return new(node.Best, node.IsProven);
    }

    private void TryTheRest(in FoundPlay first, ref Node node)
    {
        var moves = Moves;
        moves.Collect(node.Floor);
        moves.Order();
        int ceiling = moves.CapOfTheRest;
        while (node.Best < node.Beta && !IsOutOfTime && moves.TryTake(out var play, out int cap))
        {
            if (first.Length > 0 && play == first)
                continue;
            if (cap <= node.Floor)
                ceiling = Math.Max(ceiling, cap);
            else if (DepthAfter(node.Depth, node.Tried) >= 0)
                Try(play, ref node);
            else
            {
                node.IsProven = false;
                break;
            }
        }
        if (node.Best <= node.Alpha)
            node.Best = Math.Max(node.Best, ceiling);
    }

    private void Try(in FoundPlay play, ref Node node)
    {
        // Later moves are expected to be worse, which a null window shows cheaply. One that is not gets a longer look.
        int floor = node.Floor;
        bool isFirst = node.Tried == 0;
        int depth = DepthAfter(node.Depth, node.Tried++);
        var result = After(play, depth, floor, isFirst ? node.Beta : floor + 1, !node.ExpectsCut || !isFirst);
        if (!isFirst && result.Value > floor && (result.Value < node.Beta || !result.IsProven))
            result = After(play, DepthAfter(node.Depth, rank: 1), floor, node.Beta, expectsRefutation: false);
        node.IsProven = result.IsProven && (node.IsProven || result.Value >= node.Beta);
        if (result.Value <= node.Best)
            return;
        node.Best = result.Value;
        node.BestMove = play;
    }

    /// <summary>How the search of one position stands.</summary>
    private record struct Node(int Depth, int Alpha, int Beta, bool ExpectsCut)
    {
        public int Best;
        public FoundPlay BestMove;
        public int Tried;
        public bool IsProven = true;

        public readonly int Floor => Math.Max(Alpha, Best);
    }
}
