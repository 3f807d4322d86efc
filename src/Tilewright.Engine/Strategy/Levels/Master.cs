namespace Tilewright;

/// <summary>Chooses by looking ahead from the most promising moves.</summary>
internal sealed class Master(Analyser analyser, WordFilter filter)
{
    private const int MovesJudged = 64;
    private const int WidestGap = 30;
    private const int Candidates = 20;

    // Near the end a block or a set-up can win with little equity, so more moves are tried, however far behind.
    private const int MovesJudgedNearEnd = 200;
    private const int WidestGapNearEnd = 100;
    private const int CandidatesNearEnd = 36;
    private const int CandidatesLeavingOne = 3;

    /// <param name="position">A position that can be searched.</param>
    /// <param name="deadline">When to answer.</param>
    public RatedMove Choose(Position position, Deadline deadline)
    {
        if (position.BagCount == 0)
        {
            var result = analyser.SolveEndgame(position, deadline);
            if (filter.Allows(position, result.Line[0].Move))
                return result.FirstMoveIn(position);
        }
        var candidates = CandidatesIn(position);
        return candidates.Count == 1 ? candidates[0] : analyser.Choose(position, candidates, deadline);
    }

    public List<RatedMove> CandidatesIn(Position position)
    {
        if (position.BagCount > PreEndgame.MostTiles)
            return Promising(position, MovesJudged, WidestGap, Candidates);
        int count = CandidatesNearEnd;
        var promising = Promising(position, MovesJudgedNearEnd, WidestGapNearEnd, int.MaxValue);

        // Whoever empties the bag shows the other their rack, so leaving that to them is always worth a look.
        var leavingOne = promising.Skip(count).Where(rated => rated.Move.Tiles.Count == position.BagCount - 1);
        RatedMove[] pass =
            position.BagCount == 0 || promising[0].Move is Pass ? [] : [analyser.Player.Describe(default)];
        return [.. promising.Take(count), .. leavingOne.Take(CandidatesLeavingOne), .. pass];
    }

    private List<RatedMove> Promising(Position position, int judged, int widestGap, int count)
    {
        var ranked = analyser.JudgeMoves(position, mayExchange: true, judged, widestGap);
        if (filter.Among(position, ranked, count) is [_, ..] allowed)
            return allowed;
        var best = filter.Best(analyser.Player, position, mayExchange: true, Math.Min(judged, count));
        return [.. best.Where(rated => rated.Equity >= best[0].Equity - widestGap)];
    }
}
