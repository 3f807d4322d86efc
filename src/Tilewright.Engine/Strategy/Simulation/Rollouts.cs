namespace Tilewright;

/// <summary>A move to play on from.</summary>
/// <param name="Move">The move.</param>
/// <param name="Search">The board after it.</param>
/// <param name="Survey">That board's openings, if there is a judgement.</param>
/// <param name="Unseen">The tiles to deal.</param>
/// <param name="Spread">The mover's lead with it.</param>
/// <param name="Scoreless">The count of scoreless turns with it.</param>
/// <param name="Prior">How it looks without playing on.</param>
internal sealed record Candidate(
    RatedMove Move,
    PlaySearch Search,
    BoardSurvey? Survey,
    Rack Unseen,
    int Spread,
    int Scoreless,
    Prospect Prior
);

/// <summary>The boards and the threads' tools for playing on from moves, kept from one position to the next.</summary>
internal sealed class Rollouts(
    Lexicon lexicon,
    Layout layout,
    Leaves leaves,
    Judgement? judgement,
    Parts parts,
    int threads
)
{
    private readonly StaticPlayer player = new(lexicon, leaves);
    private readonly BoardJudge? judge = judgement is null ? null : new(judgement, leaves);
    private readonly List<(PlaySearch Search, BoardSurvey? Survey)> boards = [];
    private readonly Rollout?[] byWorker = new Rollout?[threads];

    public Layout Layout => layout;

    public int Threads => threads;

    /// <summary>Whether rollouts end in a judgement, and not in the plain curve.</summary>
    public bool AreJudged => judgement is not null && parts.HasFlag(Parts.JudgedRollouts);

    private bool HasJudgedPriors => judge is not null && parts.HasFlag(Parts.JudgedMoves);

    public Rollout For(int worker) =>
        byWorker[worker] ??=
            judgement is not null && AreJudged
                ? new(lexicon, layout, player, new(judgement, leaves), new(lexicon, judgement, leaves, player))
                : new(lexicon, layout, player, judge: null, chooser: null);

    /// <summary>The candidates, which last until the next call.</summary>
    public Candidate[] Prepare(Position position, IReadOnlyList<RatedMove> moves)
    {
        var unseen = position.Unseen;
        while (boards.Count < moves.Count)
            boards.Add((new(lexicon, layout), judgement is null ? null : new(judgement)));
        return [.. moves.Select((move, number) => Prepare(position, unseen, move, number))];
    }

    private Candidate Prepare(Position position, Rack unseen, RatedMove move, int number)
    {
        var (search, survey) = boards[number];
        search.Board.Show(move.Move is Play play ? position.Board.With(play) : position.Board);
        survey?.Update(search.Board, search.Board.ChangedLines);
        search.UpdateSlots();
        var standing = Standing.After(position, unseen, move);

        // Training never passes, so the judgement knows nothing of a leave of seven.
        bool judged = HasJudgedPriors && move.Move is not Pass && position.BagCount > 0;
        var prior = judged ? judge!.Of(search.Board, 0, survey!, standing) : standing.ByLeadAlone;
        int scoreless = move.Score > 0 ? 0 : position.ScorelessTurns + 1;
        return new(move, search, survey, unseen, standing.Spread, scoreless, prior);
    }
}
