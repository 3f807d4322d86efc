namespace Tilewright;

/// <summary>
/// Plays on from a candidate move with one possible deal of the unseen tiles. Both sides take their top static equity,
/// or if the caller asks the move that the judgement likes best. One for each thread.
/// </summary>
internal sealed class Rollout(
    Lexicon lexicon,
    Layout layout,
    StaticPlayer player,
    BoardJudge? judge,
    MoveJudge? chooser
)
{
    /// <summary>With fewer tiles in the bag the plain curve is too rough, and the game is played out.</summary>
    public const int PlayOutBelow = 8;

    private const int MovesJudged = 10;
    private const int WidestGap = 16;
    private const int RolloutsPerJudgedMove = 2;

    private readonly PlaySearch search = new(lexicon, layout);
    private readonly Hands hands = new(lexicon.TileSet);
    private Candidate candidate = null!;
    private ulong linesTouched;
    private SplitMix random;
    private int ply;

    private Hand Mover => hands[ply & 1];

    private Hand Waiter => hands[1 - (ply & 1)];

    public void StartFrom(Candidate next)
    {
        candidate = next;
        linesTouched = (1UL << search.Board.LineCount) - 1;
    }

    /// <summary>
    /// Deals the tiles. The same seed deals the same ones whatever the candidate, so that luck cancels out when
    /// candidates are compared.
    /// </summary>
    /// <param name="holding">Tiles that the other player has for sure.</param>
    /// <param name="seed">Settles the rest.</param>
    public void Deal(Rack holding, ulong seed)
    {
        search.CopyLines(candidate.Search, linesTouched);
        linesTouched = 0;
        random = new(seed);
        ply = 1;
        var move = candidate.Move;
        var me = hands[0];
        var other = hands[1];
        hands.Shuffle(candidate.Unseen.Codes, holding.Codes, ref random);
        hands.Refill(other);
        hands.ScorelessTurns = candidate.Scoreless;
        me.Hold(move.Leave.Codes);
        me.Score = candidate.Spread;
        me.LeaveValue = (float)(move.Equity - move.Score);
        hands.Refill(me);
        if (move.Move is Exchange exchange)
            hands.PutBack(exchange.Tiles.Codes, ref random);
    }

    /// <summary>How the deal turns out after an even number of turns, or at the end if that is near.</summary>
    public Prospect Run(int plies, bool judgesMoves = false)
    {
        for (; hands.FinalSpread is null; ply++)
        {
            var decision = Decide(judgesMoves);
            int bagAfter = hands.BagCount - (decision.Play.Length > 0 ? int.PopCount(decision.Play.Used) : 0);
            bool canEstimate = judge is null ? bagAfter >= PlayOutBelow : hands.BagCount > 0;
            if (ply >= plies && ply % 2 == 0 && canEstimate)
                return Estimate(decision);
            Make(decision);
        }
        return Prospect.OfResult(hands.FinalSpread.Value, exact: false);
    }

    /// <summary>
    /// Plays the deal by the judgement until the bag is empty, and searches on from there. It gives the final spread,
    /// or a bound on it that is at least <paramref name="margin"/> from a tie.
    /// </summary>
    public Valuation Solve(EndgameSearch endgame, int depth, int margin)
    {
        for (; hands.FinalSpread is null && hands.BagCount > 0; ply++)
        {
            Make(Decide(judgesMoves: true));
            endgame.Deadline.Spend(chooser is null ? 0 : RolloutsPerJudgedMove);
        }
        if (hands.FinalSpread is { } spread)
            return new(spread, true);
        endgame.Game.Load(search.Board.Cells, Mover.Held, Waiter.Held);
        int lead = Mover.Score - Waiter.Score;
        var result = margin > 1 ? endgame.Search(depth, -lead - margin, -lead + margin) : Settle(endgame, -lead);
        return result with { Value = (ply % 2 == 0 ? 1 : -1) * (lead + result.Value) };
    }

    /// <summary>
    /// Proves a win, a tie or a loss by null windows, which are far quicker than one that has room for a tie.
    /// </summary>
    private static Valuation Settle(EndgameSearch endgame, int tie)
    {
        int bound = endgame.Prove(tie);
        return new(bound == tie ? Math.Min(tie, endgame.Prove(tie - 1)) : bound, IsProven: true);
    }

    private Decision Decide(bool judgesMoves)
    {
        search.Rack.Hold(Mover.Held);
        var situation = hands.SituationOf(Waiter);
        return judgesMoves && chooser is not null && hands.BagCount > 0
            ? chooser.Rank(search, situation, hands.StandingBefore(Mover, Waiter), MovesJudged, WidestGap)[0].Move
            : player.Decide(search, situation);
    }

    private void Make(Decision decision)
    {
        hands.Make(Mover, search.Rack, decision, ref random);
        if (Mover.Count > 0)
            Place(decision.Play);
    }

    private void Place(in FoundPlay play)
    {
        search.Board.Place(play);
        linesTouched |= search.Board.ChangedLines;
    }

    private Prospect Estimate(Decision last)
    {
        var standing = hands.StandingAfter(Mover, Waiter, search.Rack, last.Play);
        if (judge is null)
            return standing.ByLeadAlone;
        Place(last.Play);
        return judge.Of(search.Board, linesTouched, candidate.Survey!, standing);
    }
}
