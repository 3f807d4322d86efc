namespace Tilewright;

/// <summary>
/// Plays a game by static equity, and makes a sample of each turn while the bag lasts. A turn's target is mostly the
/// judgement of the same player's next turn, which has far less luck in it than the result has.
/// </summary>
internal sealed class PracticeGame(GameRules rules, Leaves leaves, Judgement judgement)
{
    // The share of a target that is passed back from later turns, as λ is in temporal-difference learning.
    private const double Lambda = 0.35;

    // Some turns make one of the next best moves, as those are what it will be asked about.
    private const double Exploration = 0.3;
    private const int ExploredGap = 14 * Equity.PerPoint;
    private const int ExploredMoves = 12;

    private readonly StaticPlayer player = new(rules.Lexicon, leaves) { InBulk = true };
    private readonly PlaySearch search = new(rules.Lexicon, rules.Layout);
    private readonly BoardSurvey survey = new(judgement);
    private readonly Judge judge = new(judgement, leaves);
    private readonly Board emptyBoard = new(rules.TileSet, rules.Layout);
    private readonly Rack allTiles = Rack.AllOf(rules.TileSet);
    private readonly Hands hands = new(rules.TileSet);
    private readonly List<Decision> choices = [];
    private readonly List<Turn> turns = [];

    public List<Sample> Play(ulong seed)
    {
        var random = new SplitMix(seed);
        search.Board.Show(emptyBoard);
        survey.Update(search.Board, survey.AllLines);
        hands.Shuffle(allTiles.Codes, [], ref random);
        hands.Refill(hands[0]);
        hands.Refill(hands[1]);
        turns.Clear();
        for (int ply = 0; hands.FinalSpread is null; ply++)
            turns.Add(Move(hands[ply & 1], hands[1 - (ply & 1)], ref random));
        return Label(hands.FinalSpread.Value);
    }

    private Turn Move(Hand mover, Hand waiter, ref SplitMix random)
    {
        var situation = hands.SituationOf(waiter);
        search.Rack.Hold(mover.Held);
        var best = player.Decide(search, situation);
        var made = best;
        if (situation.BagCount > 0 && random.Fraction() < Exploration)
        {
            player.ListBest(search, situation, best.Equity - ExploredGap, choices);
            made = choices[random.Below(Math.Min(choices.Count, ExploredMoves))];
        }

        // What exploring costs is paid back, or each target would expect the next turn to be played badly.
        int repaid = (best.Equity - made.Equity + Equity.PerPoint / 2) / Equity.PerPoint;
        mover.Score += repaid;
        var standing = hands.StandingAfter(mover, waiter, search.Rack, made.Play);
        hands.Make(mover, search.Rack, made, ref random);
        search.Board.Place(made.Play);
        if (situation.BagCount == 0)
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
