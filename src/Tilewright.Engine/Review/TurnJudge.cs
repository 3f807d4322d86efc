using System.Numerics;

namespace Tilewright;

/// <summary>Sets one turn, whose rack is known, beside the other moves that it allowed.</summary>
internal sealed class TurnJudge(Analyser analyser, Leaves leaves, CancellationToken cancellation)
{
    private const int MovesShown = 5;
    private const int MovesSimulated = 8;
    private const int BingosShown = 12;

    // One deal tells two moves apart to about 15 points of chance in 100, and equity alone to about 2.5: as well as 36
    // deals.
    private const double DealsThatEquityIsWorth = 36;

    /// <param name="turn">The turn.</param>
    /// <param name="time">How long to search. With none, equity alone decides.</param>
    /// <param name="mayExchange">False once a solitaire player has used every exchange.</param>
    public TurnReview Judge(RecordedTurn turn, TimeSpan time, bool mayExchange)
    {
        var position = turn.Entry.Before;
        var move = turn.WasWithdrawn ? Move.Pass : turn.Entry.Move!;

        // Two blanks make tens of thousands of moves, so only those that are needed are spelled out.
        var all = analyser.Player.RankAll(position, mayExchange);
        IEnumerable<RatedMove> Using(int tiles) =>
            all.Where(decision => BitOperations.PopCount(decision.Play.Used) == tiles).Select(analyser.Player.Describe);
        RatedMove[] ranked = [.. all.Take(MovesSimulated).Select(analyser.Player.Describe)];
        var alike = Using(move.Tiles.Count);
        var listed = alike.FirstOrDefault(rated => IsSame(rated.Move, move, position.Board));

        // An opening down is listed as its twin across, but is shown as it was played.
        if (listed is not null)
        {
            int place = Array.IndexOf(ranked, listed);
            listed = listed with { Move = move };
            if (place >= 0)
                ranked[place] = listed;
        }
        var played = listed ?? RateUnlisted(move, position, alike);
        var review = new TurnReview(turn.Number, turn.Entry)
        {
            Method = ReviewMethod.Equity,
            Played = played,
            Best = ranked[..Math.Min(MovesShown, ranked.Length)],
            EquityLost = Math.Max(0, ranked[0].Equity - played.Equity),
            MissedBingos = IsBingo(move) ? [] : [.. BingosAmong(Using(Rack.FullSize))],
        };

        // A phony is rated as it stood, but is never offered as one of the best.
        bool allowed = listed is not null || move is Pass;
        if (time <= TimeSpan.Zero)
            return review;
        return position.BagCount == 0
            ? new EndgameJudge(analyser, position, cancellation).Judge(review, allowed, time)
            : Simulate(review, position, ranked, allowed, time);
    }

    /// <summary>
    /// Whether two moves put the same tiles on the same squares, or on an empty board their mirror images.
    /// </summary>
    public static bool IsSame(Move left, Move right, Board board)
    {
        if (left is not Play one || right is not Play other)
            return left == right;
        if (one.Length != other.Length && one.Tiles.Count > 1)
            return false;
        return one.Placements.SequenceEqual(other.Placements)
            || (
                board.Count == 0
                && one.Direction != other.Direction
                && one.Placements.SequenceEqual(other.Placements.Select(Mirrored))
                && board.Layout.IsSymmetric
            );
    }

    private static Placement Mirrored(Placement placed) =>
        placed with
        {
            Square = new(placed.Square.Column, placed.Square.Row),
        };

    private static bool IsBingo(Move move) => move is Play { Tiles.Count: Rack.FullSize };

    private static IEnumerable<MissedBingo> BingosAmong(IEnumerable<RatedMove> moves) =>
        moves
            .Where(rated => IsBingo(rated.Move))
            .Select(rated => new MissedBingo(MainWord((Play)rated.Move), rated))
            .DistinctBy(bingo => bingo.Word)
            .Take(BingosShown);

    private static Word MainWord(Play play) =>
        new(play.Alphabet, Array.ConvertAll(play.Codes.ToArray(), TileCode.LetterOf));

    /// <summary>
    /// Draws a short simulation towards what equity predicts, or the luckiest of the moves would always seem to beat
    /// the one made.
    /// </summary>
    private static RatedMove[] Steadied(RatedMove[] simulated, Position position, double deals)
    {
        double Predicted(RatedMove move) =>
            1 - WinChanceModel.Of(position.Scores[1] - position.Scores[0] - move.Equity, position.BagCount);
        double Surprise(RatedMove move) => move.WinChance!.Value - Predicted(move);
        double usual = simulated.Average(Surprise);
        double trust = deals / (deals + DealsThatEquityIsWorth);
        var steadied = simulated.Select(move =>
            move with
            {
                WinChance = Math.Clamp(Predicted(move) + usual + trust * (Surprise(move) - usual), 0, 1),
            }
        );
        return [.. steadied.OrderByDescending(move => new Prospect(move.WinChance!.Value, move.Equity).Utility)];
    }

    /// <summary>Rates a pass, a phony, or a move that broke the rules and stood.</summary>
    private RatedMove RateUnlisted(Move move, Position position, IEnumerable<RatedMove> ranked)
    {
        var leave = position.Rack - move.Tiles;
        int score = move is Play play ? Scoring.Score(position.Board, play).Score : 0;
        return new(move, score, leave, score + LeaveBonus(move, leave, position, ranked));
    }

    private double LeaveBonus(Move move, Rack leave, Position position, IEnumerable<RatedMove> ranked)
    {
        if (position.BagCount > 0)
            return move is Pass ? 0 : leaves[leave];
        if (ranked.FirstOrDefault(rated => rated.Leave == leave) is { } alike)
            return alike.Equity - alike.Score;
        return leave.Count == 0
            ? FinalScoring.GoingOutBonus(position.Unseen.Points)
            : -StaticPlayer.CostOfKeeping(leave.Points);
    }

    private TurnReview Simulate(TurnReview review, Position position, RatedMove[] ranked, bool allowed, TimeSpan time)
    {
        var move = review.Played!.Move;
        RatedMove[] candidates = [.. ranked.Append(review.Played).DistinctBy(rated => rated.Move)];
        long before = analyser.RolloutCount;
        var rated = analyser.LookAhead(position, candidates, new(time, cancellation));
        if (analyser.RolloutCount > before)
            rated = Steadied(rated, position, (double)(analyser.RolloutCount - before) / rated.Length);
        var played = rated.Single(candidate => candidate.Move == move);
        RatedMove[] best = [.. rated.Where(candidate => allowed || candidate.Move != move).Take(MovesShown)];
        double lost = Math.Max(0, best[0].WinChance!.Value - played.WinChance!.Value);
        return review with { Method = ReviewMethod.Simulation, Played = played, Best = best, WinChanceLost = lost };
    }
}
