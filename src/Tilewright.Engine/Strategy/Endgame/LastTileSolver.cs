namespace Tilewright;

/// <summary>
/// Rates moves when at most one tile is in the bag: for each tile that it could be, the move leads to an endgame with
/// both racks known. Those are searched ever deeper, and after each depth the worse half of the moves is set aside.
/// </summary>
internal static class LastTileSolver
{
    private const int FewestKept = 4;

    public static Prospect[] Rate(
        EndgameSolver solver,
        Position position,
        IReadOnlyList<RatedMove> moves,
        Deadline deadline
    )
    {
        var unseen = position.Unseen;
        var layout = position.Board.Layout;
        (Rack Tile, double Chance)[] draws =
            position.BagCount == 0
                ? [([], 1)]
                :
                [
                    .. unseen
                        .Distinct()
                        .Select(tile => (Rack.Create(tile), (double)unseen.CountOf(tile) / unseen.Count)),
                ];
        var prospects = new Prospect[moves.Count];
        var setAsideAt = new int[moves.Count];
        int[] running = [.. Enumerable.Range(0, moves.Count)];
        solver.SearchOf(0, layout);
        for (int depth = 0; ; depth++)
        {
            var until = depth == 0 ? Deadline.Never : deadline;
            var results = new Valuation?[running.Length * draws.Length];
            Workers.Run(
                results.Length,
                solver.Threads,
                worker => solver.SearchOf(worker, layout),
                (search, job) =>
                {
                    var drawn = draws[job % draws.Length].Tile;
                    if (!until.HasPassed)
                        results[job] = Solve(
                            search,
                            position,
                            moves[running[job / draws.Length]],
                            drawn,
                            unseen - drawn,
                            depth,
                            until
                        );
                },
                deadline.Cancellation
            );

            // Moves are searched best first, so those that a round finished can still be compared among themselves.
            int finished = (Array.IndexOf(results, null) is >= 0 and var first ? first : results.Length) / draws.Length;
            for (int i = 0; i < finished; i++)
            {
                var outcomes = draws.Zip(results.Skip(i * draws.Length), (draw, result) =>
                    Prospect.OfResult(result!.Value.Value, result.Value.IsProven) * draw.Chance
                );
                prospects[running[i]] = outcomes.Aggregate((sum, outcome) => sum + outcome);
                setAsideAt[running[i]] = depth;
            }
            if (finished < running.Length || Array.TrueForAll(results, result => result!.Value.IsProven))
                break;
            running =
            [
                .. running
                    .OrderByDescending(move => prospects[move].Utility)
                    .Take(Math.Max(FewestKept, depth == 0 ? running.Length : running.Length / 2)),
            ];
        }

        // A shallow guess must not outrank the best of the moves that were searched deeper.
        var best = Enumerable
            .Range(0, moves.Count)
            .Where(move => setAsideAt[move] == setAsideAt.Max())
            .Select(move => prospects[move])
            .MaxBy(prospect => prospect.Utility);
        return
        [
            .. prospects.Select(prospect =>
                prospect.Utility > best.Utility ? best with { Spread = best.Spread - 1 } : prospect
            ),
        ];
    }

    /// <summary>The final spread for the player who makes the move, or null if time ran out.</summary>
    private static Valuation? Solve(
        EndgameSearch search,
        Position position,
        RatedMove move,
        Rack drawn,
        Rack other,
        int depth,
        Deadline deadline
    )
    {
        var rack = move.Leave + drawn;
        int spread = position.Scores[0] - position.Scores[1] + move.Score;
        if (rack.Count == 0)
            return new(spread + FinalScoring.GoingOutBonus(other.Points), true);
        search.Game.Load(move.Move is Play play ? position.Board.With(play) : position.Board, other, rack);
        search.Deadline = deadline;
        var reply = search.Search(depth, -EndgameSearch.Infinity, EndgameSearch.Infinity);
        return search.IsOutOfTime ? null : reply with { Value = spread - reply.Value };
    }
}
