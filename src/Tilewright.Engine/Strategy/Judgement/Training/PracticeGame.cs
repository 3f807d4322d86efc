namespace Tilewright;

/// <summary>
/// Plays a game, and makes a sample of each turn while the bag lasts. A turn's target is mostly the judgement of the
/// same player's next turn, which has far less luck in it than the result has. Moves are by static equity until near
/// the end, where that plays too badly to learn from: there the judgement chooses, and the endgame is searched.
/// </summary>
internal sealed class PracticeGame(GameRules rules, Leaves leaves, Judgement judgement)
{
    // The share of a target that is passed back from later turns, as λ is in temporal-difference learning.
    private const double Lambda = 0.35;

    // Some turns make one of the next best moves, as those are what it will be asked about.
    private const double Exploration = 0.3;
    private const int ExploredGap = 14;
    private const int ExploredMoves = 12;

    private const int JudgedFromBag = 11;

    private readonly StaticPlayer player = new(rules.Lexicon, leaves) { InBulk = true };
    private readonly PlaySearch search = new(rules.Lexicon, rules.Layout);
    private readonly BoardSurvey survey = new(judgement);
    private readonly Judge judge = new(judgement, leaves);
    private readonly Board emptyBoard = new(rules.TileSet, rules.Layout);
    private readonly Rack allTiles = Rack.AllOf(rules.TileSet);
    private readonly Hands hands = new(rules.TileSet);
    private readonly List<Decision> choices = [];
    private readonly List<Turn> turns = [];
    private readonly QuickEndgame endgame = new(rules.Lexicon);

    private MoveJudge MoveJudge => field ??= new(rules.Lexicon, judgement, leaves, player);

    public List<Sample> Play(ulong seed)
    {
        var random = new SplitMix(seed);
        search.Board.Show(emptyBoard);
        survey.Update(search.Board, survey.AllLines);
        hands.Shuffle(allTiles.Codes, [], ref random);
        hands.Refill(hands[0]);
        hands.Refill(hands[1]);
        turns.Clear();
        int? searched = null;
        for (int ply = 0; hands.FinalSpread is null; ply++)
        {
            var mover = hands[ply & 1];
            var waiter = hands[1 - (ply & 1)];
            if (hands.BagCount == 0)
                searched ??= (ply % 2 == 0 ? 1 : -1) * endgame.FinalLead(search.Board, mover, waiter);
            turns.Add(Move(mover, waiter, ref random));
        }
        return Label(searched ?? hands.FinalSpread.Value);
    }

    /// <summary>The best move, the one to make, and how many points worse that is.</summary>
    private (Decision Best, Decision Made, int Cost) Choose(Hand mover, Hand waiter, ref SplitMix random)
    {
        var situation = hands.SituationOf(waiter);
        bool explores = situation.BagCount > 0 && random.Fraction() < Exploration;
        if (situation.BagCount is > 0 and <= JudgedFromBag)
        {
            var standing = hands.StandingBefore(mover, waiter);
            var judged = MoveJudge.Rank(search, situation, standing, ExploredMoves, ExploredGap);
            var (move, prospect) = judged[explores ? random.Below(judged.Count) : 0];
            return (judged[0].Move, move, Math.Max(0, (int)Math.Round(judged[0].Prospect.Spread - prospect.Spread)));
        }
        var best = player.Decide(search, situation);
        if (!explores)
            return (best, best, 0);
        player.ListBest(search, situation, best.Equity - ExploredGap * Equity.PerPoint, choices);
        var made = choices[random.Below(Math.Min(choices.Count, ExploredMoves))];
        return (best, made, (best.Equity - made.Equity + Equity.PerPoint / 2) / Equity.PerPoint);
    }

    private Turn Move(Hand mover, Hand waiter, ref SplitMix random)
    {
        bool isEndgame = hands.BagCount == 0;
        search.Rack.Hold(mover.Held);
        var (best, made, cost) = Choose(mover, waiter, ref random);

        // What exploring costs is paid back, or each target would expect the next turn to be played badly.
        mover.Score += cost;
        var standing = hands.StandingAfter(mover, waiter, search.Rack, made.Play);
        hands.Make(mover, search.Rack, made, ref random);
        search.Board.Place(made.Play);
        if (isEndgame)
            return new(best, null, default);

        survey.Update(search.Board, search.Board.ChangedLines);
        survey.AddUp(survey.AllLines, survey, out var openings);
        var prospect = judge.Of(openings, standing);
        var (tempo, width) = WinChanceModel.CurveAt(standing.BagCount);
        return new(best, new([.. judge.Inputs], (float)(standing.Lead - tempo), (float)width), prospect);
    }

    private List<Sample> Label(int firstPlayersSpread)
    {
        List<Sample> samples = [];
        Prospect[] later =
        [
            Prospect.OfResult(firstPlayersSpread, exact: false),
            Prospect.OfResult(-firstPlayersSpread, exact: false),
        ];
        for (int ply = turns.Count - 1; ply >= 0; ply--)
        {
            if (turns[ply].Sample is not { } sample)
                continue;
            var target = later[ply & 1];
            sample.Targets[(int)Output.Gain] = (float)(target.Spread - sample.Lead) / Judge.PointsPerUnit;
            sample.Targets[(int)Output.Safety] = (float)target.WinChance;
            Describe(ply + 1, sample.Targets.AsSpan((int)Output.ReplyScore));
            Describe(ply + 2, sample.Targets.AsSpan((int)Output.NextScore));
            later[ply & 1] = turns[ply].Judged * (1 - Lambda) + target * Lambda;
            samples.Add(sample);
        }
        return samples;
    }

    /// <summary>The score of a turn's best move, whether it is a bingo, and its equity.</summary>
    private void Describe(int ply, Span<float> targets)
    {
        const float TypicalScore = 35;
        var (play, equity) = ply < turns.Count ? turns[ply].Best : default;
        targets[0] = (play.Score - TypicalScore) / Judge.PointsPerUnit;
        targets[1] = play.Length > 0 && play.Used == SearchRack.SubsetCount - 1 ? 2 : 0;
        targets[2] = ((float)Equity.ToPoints(equity) - TypicalScore) / Judge.PointsPerUnit;
    }

    private readonly record struct Turn(Decision Best, Sample? Sample, Prospect Judged);
}
