namespace Tilewright;

/// <summary>
/// Puts a position's best static moves in the order of a <see cref="Judgement"/>, by making each of them.
/// </summary>
internal sealed class MoveJudge(Lexicon lexicon, Judgement judgement, Leaves leaves, StaticPlayer player)
{
    private readonly SearchBoard board = new(lexicon, judgement.Layout);
    private readonly BoardSurvey before = new(judgement);
    private readonly BoardJudge judge = new(judgement, leaves);
    private readonly List<Decision> moves = [];

    public Judgement Judgement => judgement;

    /// <summary>The moves from the best prospect down, to be described by the static player.</summary>
    /// <param name="position">A position of two players, with tiles in the bag.</param>
    /// <param name="mayExchange">Whether the rules allow it.</param>
    /// <param name="count">How many moves to judge at most.</param>
    /// <param name="widestGap">How many points of equity one may be behind the best.</param>
    public List<(Decision Move, Prospect Prospect)> Rank(Position position, bool mayExchange, int count, int widestGap)
    {
        var search = player.Generator.SetUp(position.Board, position.Rack);
        var standing = Standing.Before(position, position.Unseen);
        return Rank(search, Situation.Of(position, mayExchange), standing, count, widestGap);
    }

    /// <summary>The same for a search's board and rack, given how the mover stands before moving.</summary>
    public List<(Decision Move, Prospect Prospect)> Rank(
        PlaySearch search,
        Situation situation,
        Standing standing,
        int count,
        int widestGap
    )
    {
        int floor = player.Decide(search, situation).Equity - widestGap * Equity.PerPoint;
        player.ListBest(search, situation, floor, moves);

        board.Show(search.Board.Cells);
        before.Update(board, board.ChangedLines);
        int lead = standing.Spread;
        List<(Decision Move, Prospect Prospect)> judged = [];
        foreach (var move in moves.Take(count))
        {
            standing.Keep(search.Rack, move.Play, situation.BagCount);
            standing.Spread = lead + move.Play.Score;
            judged.Add((move, Judge(move.Play, standing)));
        }
        return [.. judged.OrderByDescending(each => each.Prospect.Utility)];
    }

    private unsafe Prospect Judge(in FoundPlay play, in Standing standing)
    {
        uint squares = board.NewSquares(play);
        board.ChangedLines = 0;
        var journal = stackalloc SavedFacts[SearchBoard.MostSavedFacts];
        var end = board.Try(play, ulong.MaxValue, journal);
        var prospect = judge.Of(board, board.ChangedLines, before, standing);
        board.Undo(play.Line, squares, journal, end);
        board.ChangedLines = 0;
        return prospect;
    }
}
