namespace Tilewright;

/// <summary>
/// Chooses by a <see cref="Judgement"/> of the board, and once the bag is empty by a very short search.
/// </summary>
internal sealed class Strategist(Lexicon lexicon, Analyser analyser, WordFilter filter)
{
    private const int MovesJudged = 16;
    private const int WidestGap = 18;

    // Near the end a block or the right count of tiles is often worth a score.
    private const int NearEnd = 14;
    private const int MovesJudgedNearEnd = 48;
    private const int WidestGapNearEnd = 30;

    private QuickEndgame Endgame => field ??= new(lexicon);

    /// <summary>Its move, or null where it has no judgement or may make none of the moves that it judged.</summary>
    public RatedMove? Choose(Position position, bool mayExchange)
    {
        if (Analyser.WhyNotSearchable(position) is not null || analyser.JudgeFor(position) is null)
            return null;
        if (position.BagCount == 0)
            return analyser.Parts.HasFlag(Parts.QuickEndgame) ? SearchEndgame(position) : null;

        var moves =
            position.BagCount > NearEnd
                ? analyser.JudgeMoves(position, mayExchange, MovesJudged, WidestGap)
                : analyser.JudgeMoves(position, mayExchange, MovesJudgedNearEnd, WidestGapNearEnd);
        return filter.Among(position, moves, count: 1).FirstOrDefault();
    }

    private RatedMove? SearchEndgame(Position position)
    {
        var result = Endgame.Solve(position.Board, position.Rack, position.Unseen);
        return filter.Allows(position, result.Line[0].Move) ? result.FirstMoveIn(position) : null;
    }
}
