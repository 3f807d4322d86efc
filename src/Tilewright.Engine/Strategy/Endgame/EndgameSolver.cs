namespace Tilewright;

/// <summary>
/// Solves endgames by searching ever deeper until the value is proven. The threads share the first moves, and one
/// table.
/// </summary>
internal sealed class EndgameSolver(Lexicon lexicon, int threads)
{
    private const int Infinity = EndgameSearch.Infinity;

    private readonly EndgameSearch?[] searches = new EndgameSearch?[threads];
    private TranspositionTable? table;
    private Layout? layout;

    public int Threads => threads;

    /// <summary>A worker's search. Call it for worker 0 before any other thread does.</summary>
    public EndgameSearch SearchOf(int worker, Layout wanted)
    {
        if (!wanted.Equals(layout))
        {
            layout = wanted;
            table = new();
            Array.Clear(searches);
        }
        return searches[worker] ??= new(lexicon, wanted, table!);
    }

    public EndgameResult Solve(Board board, Rack mover, Rack waiter, Deadline deadline)
    {
        EndgameSearch Load(int worker, Deadline until)
        {
            var search = SearchOf(worker, board.Layout);
            search.Game.Load(board, mover, waiter);
            search.Deadline = until;
            return search;
        }

        var first = Load(0, Deadline.Never);
        var ending = first.BestEnding();
        var moves = ListMoves(first.Game, ending.Value);
        var (guess, move) = first.SearchForMove(0, -Infinity, Infinity);
        for (int depth = 0; !guess.IsProven && !deadline.HasPassed; depth++)
        {
            var round = new Round(ending.Move, ending.Value, depth);
            if (moves.Count > 0)
                round.Try(Load(0, deadline), moves[0]);
            Workers.Run(
                moves.Count - 1,
                threads,
                worker => Load(worker, deadline),
                (search, job) => round.Try(search, moves[job + 1]),
                deadline.Cancellation
            );

            // A round that was cut short still counts for the moves that it reached, since the best of the last round
            // came first.
            if (moves.Count > 0 && moves[0].Depth < depth)
                break;
            guess = new(round.Best, round.IsProven);
            move = round.BestMove;
            moves = [.. moves.OrderByDescending(root => root.Play == move).ThenByDescending(root => root.Value)];
        }
        deadline.Cancellation.ThrowIfCancellationRequested();
        return new(guess.Value, guess.IsProven, LineAfter(Load(0, Deadline.Never), move, guess));
    }

    private static List<RootMove> ListMoves(EndgameBoard game, int floor)
    {
        var moves = new EndgameMoves(game.Board.LineCount);
        var list = new List<RootMove>();
        moves.Collect(game, floor, firstTag: 0);
        while (moves.TryTake(out var play, out int cap))
            list.Add(new(play, cap));
        return list;
    }

    /// <summary>
    /// Follows the best moves to the end. Their values are known, so the table answers nearly everything.
    /// </summary>
    private static List<EndgameMove> LineAfter(EndgameSearch search, FoundPlay move, Valuation valuation)
    {
        var game = search.Game;
        var line = new List<EndgameMove>();
        int value = valuation.Value;
        while (true)
        {
            line.Add(new(move.Length > 0 ? game.Board.Spell(move) : Move.Pass, move.Score));
            if (move.Used == game.Mover.Left || (move.Used == 0 && game.AfterPass))
                return line;
            game.Make(move);
            value = move.Score - value;
            move = (
                valuation.IsProven
                    ? search.SearchForMove(Finding.Proven, value - 1, value)
                    : search.SearchForMove(0, -Infinity, Infinity)
            ).Move;
        }
    }

    private sealed class RootMove(FoundPlay play, int cap)
    {
        public FoundPlay Play => play;

        /// <summary>The most that it is proven to be worth.</summary>
        public int Cap { get; set; } = cap;

        /// <summary>Its value, or a bound on it, in the last round that reached it.</summary>
        public int Value { get; set; } = -Infinity;

        public int Depth { get; set; } = -1;
    }

    /// <summary>One pass over the first moves at one depth.</summary>
    private sealed class Round(FoundPlay ending, int endingValue, int depth)
    {
        private readonly Lock gate = new();

        public int Best { get; private set; } = endingValue;

        public FoundPlay BestMove { get; private set; } = ending;

        public bool IsProven { get; private set; } = true;

        public void Try(EndgameSearch search, RootMove move)
        {
            int floor = Best;
            var result = new Valuation(move.Cap, true);
            if (move.Cap > floor && !search.IsOutOfTime)
            {
                if (floor > -Infinity)
                    result = search.After(move.Play, depth, floor, floor + 1);
                if (result.Value > floor)
                    result = search.After(move.Play, depth, floor, Infinity);
            }
            lock (gate)
            {
                IsProven &= result.IsProven && !search.IsOutOfTime;
                if (search.IsOutOfTime)
                    return;
                move.Value = result.Value;
                move.Depth = depth;
                if (result.IsProven)
                    move.Cap = result.Value;
                if (result.Value > Best)
                {
                    Best = result.Value;
                    BestMove = move.Play;
                }
            }
        }
    }
}
