using System.Numerics;

namespace Tilewright;

/// <summary>Sets one turn, whose rack is known, beside the other moves that it allowed.</summary>
internal sealed class TurnJudge(Lexicon lexicon, Leaves leaves, int threads, CancellationToken cancellation)
{
    private const int MovesShown = 5;
    private const int MovesSimulated = 8;
    private const int BingosShown = 12;

    private readonly StaticPlayer player = new(lexicon, leaves);

    /// <summary>With a limit in rollouts, the answer depends on nothing but the question.</summary>
    public Assessment Judge(TurnQuestion question)
    {
        var found = Compare(question);
        found = found with { Grade = Grading.Of(found) };
        if (found.Grade != TurnGrade.Best)
            found = new Explainer(lexicon, question, found).Explain();
        if (question.Limit.IsNone)
            return found;
        return found with
        {
            Familiar = found.Grade == TurnGrade.Best ? null : FamiliarBeside(found, question),
            Luck = question.Kept is { } kept ? DrawLuck.Of(player, question, kept) : null,
        };
    }

    private RatedMove? FamiliarBeside(Assessment found, TurnQuestion question)
    {
        var best = found.Best[0];
        var known = Vocabulary.Of(lexicon, question.Vocabulary);
        var board = question.Position.Board;
        if (best.Move is not Play play || (board.Judge(play) is Legal legal && legal.DistinctWords.All(known.Contains)))
            return null;
        var familiar = new StaticPlayer(known, leaves).Choose(question.Position, mayExchange: false);
        if (familiar.Move is not Play)
            return null;

        // An endgame's moves are valued by spread, which can't be set beside an equity.
        bool playedAsWell = found.Method != ReviewMethod.Endgame && found.Played.Equity >= familiar.Equity;
        return playedAsWell ? found.Played : familiar;
    }

    private Assessment Compare(TurnQuestion question)
    {
        var position = question.Position;
        var move = question.Move;

        // Two blanks make tens of thousands of moves, so only those that are needed are spelled out.
        var all = player.RankAll(position, question.MayExchange);
        IEnumerable<RatedMove> Using(int tiles) =>
            all.Where(decision => BitOperations.PopCount(decision.Play.Used) == tiles).Select(player.Describe);
        RatedMove[] ranked = [.. all.Take(MovesSimulated).Select(player.Describe)];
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
        double equityLost = Math.Max(0, ranked[0].Equity - played.Equity);
        var review = new Assessment(ReviewMethod.Equity, played, ranked[..Math.Min(MovesShown, ranked.Length)])
        {
            EquityLost = equityLost,
            Cost = equityLost,
            Doubt = Grading.DoubtOfEquity,
            MissedBingos = IsBingo(move) ? [] : [.. BingosAmong(Using(Rack.FullSize))],
        };
        if (question.Limit.IsNone || position.PlayerCount != 2)
            return review;

        // A phony is rated as it stood, but is never offered as one of the best.
        bool allowed = listed is not null || move is Pass;
        if (position.BagCount == 0)
            return new EndgameJudge(EndgameAnalyser(question), position, cancellation).Judge(
                review,
                allowed,
                question.Limit
            );
        RatedMove[] candidates = [.. ranked.Append(played).DistinctBy(rated => rated.Move)];
        return position.BagCount == 1 && Array.TrueForAll(candidates, rated => rated.Move is Play)
            ? SolveLastTile(review, question, candidates, allowed)
            : Simulate(review, question, candidates, allowed);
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

    public static bool IsBingo(Move move) => move is Play { Tiles.Count: Rack.FullSize };

    private static IEnumerable<MissedBingo> BingosAmong(IEnumerable<RatedMove> moves) =>
        moves
            .Where(rated => IsBingo(rated.Move))
            .Select(rated => new MissedBingo(MainWord((Play)rated.Move), rated))
            .DistinctBy(bingo => bingo.Word)
            .Take(BingosShown);

    public static Word MainWord(Play play) =>
        new(play.Alphabet, Array.ConvertAll(play.Codes.ToArray(), TileCode.LetterOf));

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

    // What an earlier turn left in a shared table, or another thread, would move the place where a count runs out.
    private Analyser EndgameAnalyser(TurnQuestion question) =>
        new(lexicon, leaves) { Threads = question.Limit.IsCounted ? 1 : threads };

    private Assessment SolveLastTile(Assessment review, TurnQuestion question, RatedMove[] candidates, bool allowed)
    {
        var limit = question.Limit.Start(cancellation);
        var prospects = EndgameAnalyser(question).Search(question.Position, candidates, limit).Prospects;
        return Ranked(review, candidates, prospects, allowed, _ => Grading.DoubtOfUnprovenEndgame);
    }

    private Assessment Simulate(Assessment review, TurnQuestion question, RatedMove[] candidates, bool allowed)
    {
        int played = Array.FindIndex(candidates, rated => rated.Move == review.Played.Move);
        var race = new MoveRace(lexicon, leaves, question.Position, candidates)
        {
            Seed = question.Seed,
            Threads = threads,
        };
        race.Run(question.Limit, watched: played, cancellation);
        return Ranked(review, candidates, race.Prospects(), allowed, best => race.DoubtBetween(best, played));
    }

    private static Assessment Ranked(
        Assessment review,
        RatedMove[] candidates,
        Prospect[] prospects,
        bool allowed,
        Func<int, double> doubtBeside
    )
    {
        RatedMove Rated(int place) => candidates[place] with { WinChance = prospects[place].WinChance };
        int played = Array.FindIndex(candidates, rated => rated.Move == review.Played.Move);
        int[] order =
        [
            .. Enumerable
                .Range(0, candidates.Length)
                .Where(place => allowed || place != played)
                .OrderByDescending(place => prospects[place].Utility),
        ];
        var lost = prospects[order[0]] + prospects[played] * -1;
        return review with
        {
            Method = ReviewMethod.Simulation,
            Played = Rated(played),
            Best = [.. order.Take(MovesShown).Select(Rated)],
            WinChanceLost = Math.Max(0, lost.WinChance),
            Cost = Grading.CostOf(lost),
            Doubt = doubtBeside(order[0]),
        };
    }
}
