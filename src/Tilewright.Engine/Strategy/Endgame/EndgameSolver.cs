namespace Tilewright;

/// <summary>
/// Solves endgames. Two quick rounds find a good move and its value, and the next proves which is best. If that would
/// take too long, the last of the time goes to deeper guesses. The threads share the first moves, and one table.
/// </summary>
internal sealed class EndgameSolver(Lexicon lexicon, int threads, int tableSize = TranspositionTable.UsualSize)
{
    private const int Infinity = EndgameSearch.Infinity;

    private const double TimeForProof = 0.85;

    private static readonly int[] Depths =
    [
        EndgameRound.LastQuickDepth / 2,
        EndgameRound.LastQuickDepth,
        Finding.Proven,
        .. Enumerable.Range(0, Finding.Proven).Skip(EndgameRound.LastQuickDepth + 1),
    ];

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
            table = new(tableSize);
            Array.Clear(searches);
        }
        return searches[worker] ??= new(lexicon, wanted, table!);
    }

    /// <summary>Makes the next search as if it were the first, so that one effort gives one answer.</summary>
    public void Forget()
    {
        table?.Clear();
        Array.ForEach(searches, search => search?.Forget());
    }

    public EndgameResult Solve(Board board, Rack mover, Rack waiter, Deadline deadline)
    {
        Start start = new(board.Layout, [.. board.Cells], [.. mover.Codes], [.. waiter.Codes]);
        var (guess, move) = Search(start, deadline);
        return new(guess.Value, guess.IsProven, LineAfter(Load(start, 0, Deadline.Never), move, guess));
    }

    /// <summary>What the player to move gains from here, without the work of finding the whole line.</summary>
    public int ValueOf(SearchBoard board, Hand mover, Hand waiter, Deadline deadline) =>
        Search(new(board.Layout, [.. board.Cells], [.. mover.Held], [.. waiter.Held]), deadline).Guess.Value;

    private EndgameSearch Load(Start start, int worker, Deadline until)
    {
        var search = SearchOf(worker, start.Layout);
        search.Game.Load(start.Cells, start.Mover, start.Waiter);
        search.Deadline = until;
        return search;
    }

    private (Valuation Guess, FoundPlay Move) Search(Start start, Deadline deadline)
    {
        var first = Load(start, 0, Deadline.Never);
        var ending = first.BestEnding();
        var (guess, move) = first.SearchForMove(0, -Infinity, Infinity);
        var moves = ListMoves(first.Moves, ending.Value, move);
        foreach (int depth in Depths)
        {
            if (guess.IsProven || deadline.HasPassed)
                break;
            var until = depth == Finding.Proven ? deadline.At(TimeForProof) : deadline;
            var round = new EndgameRound(ending.Move, ending.Value, depth);

            // A round that is cut short still counts for the moves that it reached, if it finished the best so far.
            if (moves.Count > 0 && !round.Try(Load(start, 0, until), moves[0], rank: 0))
                continue;
            Workers.Run(
                moves.Count - 1,
                threads,
                worker => Load(start, worker, until),
                (search, job) => round.Try(search, moves[job + 1], job + 1),
                deadline.Cancellation
            );
            guess = new(round.Best, round.IsProven);
            move = round.BestMove;
            moves = [.. moves.OrderByDescending(root => root.Play == move).ThenByDescending(root => root.Value)];
        }
        deadline.Cancellation.ThrowIfCancellationRequested();
        return (guess, move);
    }

    private static List<RootMove> ListMoves(EndgameMoves moves, int floor, FoundPlay first)
    {
        var list = new List<RootMove>();
        moves.Collect(floor);
        moves.Order();
        while (moves.TryTake(out var play, out int cap))
            list.Insert(play == first ? 0 : list.Count, new(play, cap));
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

    private sealed record Start(Layout Layout, byte[] Cells, byte[] Mover, byte[] Waiter);
}
