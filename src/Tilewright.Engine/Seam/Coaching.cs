namespace Tilewright.Seam;

/// <summary>What the product asks of reviews and puzzles beyond their public members.</summary>
internal static class Coaching
{
    /// <summary>All that was found of a turn, or null if it was not judged.</summary>
    public static Assessment? AssessmentOf(TurnReview turn) => turn.Assessment;

    /// <summary>Judges a turn on the calling thread.</summary>
    public static Assessment Judge(
        TurnQuestion question,
        Lexicon lexicon,
        Leaves? leaves,
        CancellationToken cancellation
    )
    {
        // A review makes enough searches to repay the index.
        if (!question.Limit.IsNone)
            _ = lexicon.AnagramIndex;
        return new TurnJudge(lexicon, leaves ?? Leaves.For(lexicon), threads: 1, cancellation).Judge(question);
    }

    /// <inheritdoc cref="ExerciseFinder.In"/>
    public static Exercise? PuzzleIn(
        Position position,
        GameRules rules,
        Leaves? leaves,
        CancellationToken cancellation
    ) => new ExerciseFinder(rules, leaves ?? Leaves.For(rules.Lexicon), cancellation).In(position);

    /// <inheritdoc cref="ExerciseFinder.InSelfPlay"/>
    public static Exercise? PuzzleInSelfPlay(
        PuzzleTheme theme,
        long seed,
        int number,
        GameRules rules,
        Leaves? leaves,
        CancellationToken cancellation
    ) => new ExerciseFinder(rules, leaves ?? Leaves.For(rules.Lexicon), cancellation).InSelfPlay(theme, seed, number);

    /// <inheritdoc cref="Resumption.Before"/>
    public static Game? GameBefore(GameRecord record, int number, GameRules rules) =>
        Resumption.Before(record, number, rules);

    /// <summary>What the rules make of a play from the rack of the player to move.</summary>
    public static Verdict Judge(this Position position, GameRules rules, Play play) =>
        CheckWords(rules, PlayJudge.Judge(position.Board, play, position.Rack));

    /// <inheritdoc cref="Judge(Position, GameRules, Play)"/>
    public static Verdict Judge(this Position position, GameRules rules, IEnumerable<Placement> tiles) =>
        CheckWords(rules, PlayJudge.Judge(position.Board, [.. tiles], position.Rack));

    /// <inheritdoc cref="TurnJudge.IsSame"/>
    public static bool IsSameOn(this Move move, Board board, Move other) => TurnJudge.IsSame(move, other, board);

    /// <summary>The word along a play's line.</summary>
    public static Word MainWord(this Play play) => TurnJudge.MainWord(play);

    /// <summary>The row or column of a play, as in "row 8".</summary>
    public static string Lane(this Play play) => Replies.LaneOf(play);

    private static Verdict CheckWords(GameRules rules, Verdict verdict) =>
        verdict is Legal legal && rules.UnknownAmong(legal.Words) is { } unknown ? new Illegal(unknown) : verdict;
}
