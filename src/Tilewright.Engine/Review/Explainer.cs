namespace Tilewright;

/// <summary>
/// Says why the best move beats the one that was made, by the largest of the differences that can be measured. It never
/// names the best move, which the player may want to look for first.
/// </summary>
internal sealed class Explainer(Lexicon lexicon, TurnQuestion question, Assessment turn)
{
    // A smaller difference explains nothing.
    private const double LeastPoints = 2;
    private const double LeastReplyPoints = 3;

    private readonly Position position = question.Position;
    private readonly RatedMove played = turn.Played;
    private readonly RatedMove best = turn.Best[0];

    private int PointsMissed => best.Score - played.Score;

    public Assessment Explain()
    {
        var (cause, why) = Reason();
        return turn with { Cause = cause, Why = why };
    }

    private static string Points(double points) => Printable.Count((long)Math.Round(points), "point");

    private static string Outcome(double lead) =>
        lead switch
        {
            > 0 => $"wins by {lead:F0}",
            < 0 => $"loses by {-lead:F0}",
            _ => "ties",
        };

    private (MistakeCause, string) Reason()
    {
        if (question.WasWithdrawn)
            return (
                MistakeCause.Phony,
                best.Move is Play
                    ? $"The play was challenged off, and a sound one scored {Points(best.Score)}."
                    : "The play was challenged off, which lost the turn."
            );
        if (TurnJudge.IsBingo(best.Move) && !TurnJudge.IsBingo(played.Move) && PointsMissed > 0)
            return (MistakeCause.Bingo, $"A bingo was there, for {Points(PointsMissed)} more.");
        if (turn.Method == ReviewMethod.Endgame)
            return (MistakeCause.Endgame, EndgameReason());

        double leaveLost = position.BagCount == 0 ? 0 : best.Equity - best.Score - (played.Equity - played.Score);
        var (replyPoints, defence) = MeasureDefence();
        if (replyPoints >= LeastReplyPoints && replyPoints > Math.Max(PointsMissed, leaveLost))
            return (MistakeCause.Defence, defence!);
        if (leaveLost >= LeastPoints && leaveLost > PointsMissed)
            return (MistakeCause.Leave, LeaveReason(leaveLost));
        if (PointsMissed >= LeastPoints)
            return (MistakeCause.Points, PointsReason(leaveLost));
        return (MistakeCause.Odds, OddsReason());
    }

    private string PointsReason(double leaveLost)
    {
        if (played.Move is not Play)
            return $"This scored nothing, and a play of {Points(best.Score)} was worth making.";
        if (TurnJudge.IsBingo(played.Move) && TurnJudge.IsBingo(best.Move))
            return $"A better bingo was there, for {Points(PointsMissed)} more.";
        string also = leaveLost >= LeastPoints ? ", and keeps better tiles" : "";
        return $"The best play scores {Points(PointsMissed)} more{also}.";
    }

    private string LeaveReason(double leaveLost)
    {
        string worth = $"worth about {Points(leaveLost)} more in later turns";
        var blank = position.TileSet.Blank;
        if (played.Move is Pass)
            return $"A pass keeps the same rack, and the best move leaves one that is {worth}.";
        if (best.Leave.CountOf(blank) > played.Leave.CountOf(blank))
            return $"This spent a blank too cheaply: the best move keeps it, with a leave {worth}.";
        if (best.Move is Exchange && played.Move is Play)
            return $"An exchange was better than scoring {played.Score}: it leaves a rack {worth}.";
        string kept = played.Leave.Count == 0 ? "no tiles" : $"{played.Leave}";
        return $"This keeps {kept}, and the best move leaves a rack {worth}.";
    }

    private string OddsReason() =>
        turn.WinChanceLost >= 0.01
            ? $"The best move wins more often when the game is played on: {100 * best.WinChance:F0}% "
                + $"against {100 * played.WinChance:F0}%."
            : "The best move comes out a few points ahead over the next turns.";

    private string EndgameReason()
    {
        int lead = position.Scores[0] - position.Scores[1];
        if (Math.Sign(lead + best.Equity) != Math.Sign(lead + played.Equity))
        {
            string basis = turn.IsExact ? "With best play" : "As far as the search went,";
            return $"{basis} this {Outcome(lead + played.Equity)}, and another move {Outcome(lead + best.Equity)}.";
        }
        string gain = Points(turn.EquityLost);
        if (best.Leave.Count == 0 && played.Leave.Count > 0)
            return $"There was a way to go out at once, which ends {gain} better.";
        return turn.Line.Count == 3 && turn.Line[2].Move.Tiles == best.Leave && turn.Line[0].Move == best.Move
            ? $"There was a way to go out in two turns, which ends {gain} better."
            : $"The best line ends the game {gain} better.";
    }

    /// <summary>How much more the other player scores next after the move made, and where.</summary>
    private (double Points, string? Reason) MeasureDefence()
    {
        if (turn.Method != ReviewMethod.Simulation)
            return (0, null);
        var generator = new PlayGenerator(lexicon);
        Rack[] racks =
        [
            .. DrawLuck.Draws(position.Unseen, Rack.FullSize, question.Seed).Take(DrawLuck.DrawsFor(question.Limit)),
        ];
        Replies After(Move move) =>
            new(generator, move is Play play ? position.Board.With(play) : position.Board, racks);
        var afterPlayed = After(played.Move);
        var afterBest = After(best.Move);
        double given = afterPlayed.MeanScore - afterBest.MeanScore;
        if (given < LeastReplyPoints)
            return (0, null);

        double before = After(Move.Pass).MeanScore;
        string? lane = afterPlayed.LaneOfGainOver(afterBest);
        string fault =
            afterPlayed.MeanScore - before > before - afterBest.MeanScore ? $"opened {lane}" : $"left {lane} open";
        return (
            given,
            $"This {fault}: the reply averages {Points(afterPlayed.MeanScore)}, "
                + $"against {afterBest.MeanScore:F0} after the best move."
        );
    }
}
