namespace Tilewright;

/// <summary>Judges a turn with the bag empty, by solving the position before it and the one after.</summary>
internal sealed class EndgameJudge(Analyser analyser, Position position, CancellationToken cancellation)
{
    /// <param name="review">The turn as equity alone judged it.</param>
    /// <param name="allowed">Whether the move that was made may be offered among the best.</param>
    /// <param name="limit">How far to search.</param>
    public Assessment Judge(Assessment review, bool allowed, SearchLimit limit)
    {
        var whole = limit.Start(cancellation);
        var made = review.Played.Move;
        var solved = analyser.SolveEndgame(position, limit.Half.Start(cancellation));
        var (first, score) = solved.Line[0];
        var top = Rate(new(first, score, position.Rack - first.Tiles, 0), solved.Value, solved.IsExact);
        var (played, isExact) = TurnJudge.IsSame(first, made, position.Board)
            ? (top = top with { Move = made }, true)
            : After(review.Played, whole);
        List<RatedMove> best = allowed && top.Move != made ? [top, played] : [top];

        // Other moves are worth showing only with values that are as sure.
        foreach (
            var other in review.Best.Where(other =>
                !best.Exists(known => TurnJudge.IsSame(known.Move, other.Move, position.Board))
            )
        )
        {
            if (!solved.IsExact || !isExact || whole.HasPassed || best.Count == review.Best.Count)
                break;
            if (After(other, whole) is (var rated, IsExact: true))
                best.Add(rated);
        }
        best = [.. best.OrderByDescending(rated => rated.Equity).ThenByDescending(rated => rated.Move == made)];
        double spreadLost = Math.Max(0, best[0].Equity - played.Equity);
        double chanceLost = Math.Max(0, best[0].WinChance!.Value - played.WinChance!.Value);
        return review with
        {
            Method = ReviewMethod.Endgame,
            Played = played,
            Best = best,
            IsExact = solved.IsExact && isExact,
            Line = solved.Line,
            EquityLost = spreadLost,
            WinChanceLost = chanceLost,
            Cost = Grading.CostOf(new(chanceLost, spreadLost)),
            Doubt = solved.IsExact && isExact ? 0 : Grading.DoubtOfUnprovenEndgame,
        };
    }

    private (RatedMove Move, bool IsExact) After(RatedMove move, Deadline deadline)
    {
        if (move.Leave.Count == 0)
            return (Rate(move, move.Score + FinalScoring.GoingOutBonus(position.Unseen.Points), exact: true), true);
        var board = move.Move is Play play ? position.Board.With(play) : position.Board;
        var reply = analyser.SolveEndgame(
            new(board, [position.Unseen, move.Leave], [0, 0], 0, lexiconName: null),
            deadline
        );
        return (Rate(move, move.Score - reply.Value, reply.IsExact), reply.IsExact);
    }

    private RatedMove Rate(RatedMove move, int gain, bool exact) =>
        move with
        {
            Equity = gain,
            WinChance = Prospect.OfResult(position.Scores[0] - position.Scores[1] + gain, exact).WinChance,
        };
}
