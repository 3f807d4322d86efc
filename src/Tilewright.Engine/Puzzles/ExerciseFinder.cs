namespace Tilewright;

/// <summary>
/// Decides by search whether a position makes a puzzle. Its answer depends on nothing but its arguments.
/// </summary>
internal sealed class ExerciseFinder(GameRules rules, Leaves leaves, CancellationToken cancellation)
{
    private const int MaxAnswers = 3;

    // How far behind the answers every other move must be, in points.
    private const int BingoMargin = 5;
    private const int EquityMargin = 8;
    private const int ProvenMargin = 4;

    private const int MovesRaced = 12;
    private const int RaceEffort = 4000;

    // A block takes this much from the other player's top score, where the top-scoring play does not.
    private const int BlockedPoints = 15;

    // A composed endgame is won by this much, so moves within two points of the best count too.
    private const int ComposedLead = 3;

    private readonly Lexicon lexicon = rules.Lexicon;
    private readonly StaticPlayer player = new(rules.Lexicon, leaves);

    /// <summary>The puzzle that a position from a real game makes, of whichever theme fits.</summary>
    public Exercise? In(Position position) =>
        position.BagCount == 0 ? Endgame(position, setsScores: false) : Bingo(position) ?? BestPlay(position);

    /// <summary>A puzzle of this theme from one seeded game of self-play, if that has one.</summary>
    public Exercise? InSelfPlay(PuzzleTheme theme, long seed, int number)
    {
        var random = new SplitMix(SplitMix.Derive((ulong)seed, (ulong)number));
        List<Position> positions = [];
        var game = Game.Start(rules, 2, Bag.Shuffled((long)random.Next(), rules.TileSet));
        for (; !game.IsOver; game = game.Play(player.Choose(game.Position, game.CanExchange).Move).OrThrow())
            positions.Add(game.Position);
        Position[] shuffled = [.. positions.Where(IsClean)];
        random.Shuffle(shuffled.AsSpan());
        return shuffled.Select(position => OfTheme(theme, position)).FirstOrDefault(found => found?.Theme == theme);
    }

    private static bool HasTwoBlanks(Position position) => position.Rack.CountOf(position.TileSet.Blank) > 1;

    private Exercise? OfTheme(PuzzleTheme theme, Position position)
    {
        cancellation.ThrowIfCancellationRequested();
        return (theme, position.BagCount) switch
        {
            (PuzzleTheme.Bingo, > 0) => Bingo(position),
            (PuzzleTheme.Best, > 0) => BestPlay(position),
            (PuzzleTheme.Block or PuzzleTheme.Endgame, 0) => Endgame(position, setsScores: true),
            _ => null,
        };
    }

    private Exercise? Bingo(Position position)
    {
        // On an empty board each play has a twin, and two blanks make too many bingos for one to stand out.
        if (position.Board.Count == 0 || HasTwoBlanks(position))
            return null;
        if (!TurnJudge.IsBingo(player.Generator.TopScoring(position.Board, position.Rack)?.Play ?? (Move)Move.Pass))
            return null;
        var plays = player.Generator.Top(position.Board, position.Rack, MaxAnswers + 1);
        Move[] answers = [.. plays.Where(play => play.Score == plays[0].Score).Select(play => play.Play)];
        bool standsOut = plays.Skip(answers.Length).All(play => play.Score <= plays[0].Score - BingoMargin);
        return standsOut && Array.TrueForAll(answers, TurnJudge.IsBingo)
            ? Pose(position, PuzzleTheme.Bingo, answers)
            : null;
    }

    private Exercise? BestPlay(Position position)
    {
        if (position is not { PlayerCount: 2, Board.Count: > 0, BagCount: >= Rack.FullSize } || HasTwoBlanks(position))
            return null;
        RatedMove[] moves = [.. player.RankAll(position).Take(MovesRaced).Select(player.Describe)];
        int equals = moves.Count(move => move.Equity > moves[0].Equity - Grading.SmallestCost);
        if (equals > MaxAnswers || equals == moves.Length || moves[equals].Equity > moves[0].Equity - EquityMargin)
            return null;
        Move[] answers = [.. moves.Take(equals).Select(move => move.Move)];
        if (Array.Exists(answers, answer => answer is not Play || TurnJudge.IsBingo(answer)))
            return null;

        var race = new MoveRace(lexicon, leaves, position, moves);
        race.Run(SearchLimit.Of(RaceEffort), watched: 0, cancellation);
        var prospects = race.Prospects();
        bool IsSurelyWorse(int move) =>
            prospects[move].Utility < prospects[0].Utility
            && Grading.CostOf(prospects[0] + prospects[move] * -1) - race.DoubtBetween(0, move) >= ProvenMargin;
        bool isProven = Enumerable.Range(0, moves.Length).All(move => IsSurelyWorse(move) == move >= equals);
        return isProven ? Pose(position, PuzzleTheme.Best, answers) : null;
    }

    /// <param name="given">A position with the bag empty.</param>
    /// <param name="setsScores">Whether to change the scores so that only the best moves win.</param>
    private Exercise? Endgame(Position given, bool setsScores)
    {
        if (given is not { PlayerCount: 2, Rack.Count: > 1, UnseenCount: > 0 } || HasTwoBlanks(given))
            return null;
        var proof = new WinningMoves(lexicon, cancellation);
        var plays = player.Generator.All(given.Board, given.Rack);
        if (plays.Count == 0 || proof.Solve(given) is not { } solved || solved.Line[0].Score == plays[0].Score)
            return null;
        int level = (given.Scores[0] + given.Scores[1]) / 2;
        int[] scores = setsScores ? [level + ComposedLead - solved.Value, level] : [.. given.Scores];
        var position = new Position(given.Board, [given.Rack, given.Unseen], scores, 0, lexiconName: null);
        if (scores[0] - scores[1] + solved.Value <= 0 || proof.Wins(position, Move.Pass, 0) != false)
            return null;

        List<Move> answers = [];
        foreach (var (play, score, _) in plays)
        {
            bool? wins = proof.Wins(position, play, score);
            if (wins is null || (wins.Value && (score == plays[0].Score || answers.Count == MaxAnswers)))
                return null;
            if (wins.Value)
                answers.Insert(play == solved.Line[0].Move ? 0 : answers.Count, play);
        }
        if (answers.Count == 0)
            return null;
        int Threat(Move move) => player.Generator.TopScoring(given.Board.With((Play)move), given.Unseen)?.Score ?? 0;
        int standing = Math.Min(
            Threat(plays[0].Play),
            player.Generator.TopScoring(given.Board, given.Unseen)?.Score ?? 0
        );
        bool blocks = answers.TrueForAll(answer => Threat(answer) <= standing - BlockedPoints);
        return Pose(position, blocks ? PuzzleTheme.Block : PuzzleTheme.Endgame, answers);
    }

    private bool IsClean(Position position)
    {
        var offensive = OffensiveWords.For(rules.TileSet);
        return !WordsOn(position.Board).Any(offensive.Contains);
    }

    private static IEnumerable<Word> WordsOn(Board board)
    {
        foreach (var (start, _) in board)
        {
            foreach (var direction in (Direction[])[Direction.Across, Direction.Down])
            {
                List<byte> letters = [];
                for (var square = start; board.CodeAt(square) != 0; square = square.Step(direction))
                    letters.Add(TileCode.LetterOf(board.CodeAt(square)));
                if (letters.Count > 1 && board.CodeAt(start.Step(direction, -1)) == 0)
                    yield return new(board.TileSet, letters.ToArray());
            }
        }
    }

    private Exercise? Pose(Position position, PuzzleTheme theme, IReadOnlyList<Move> answers)
    {
        var offensive = OffensiveWords.For(rules.TileSet);
        return answers.Count <= MaxAnswers && answers.All(answer => offensive.Allow(position.Board, answer))
            ? new(position, theme, answers, answers.Min(answer => DifficultyOf(position, theme, (Play)answer)))
            : null;
    }

    /// <summary>
    /// Rare words, blanks and words made in passing make a play hard to see, and more tiles an endgame.
    /// </summary>
    private int DifficultyOf(Position position, PuzzleTheme theme, Play answer)
    {
        var words = ((Legal)position.Board.Judge(answer)).DistinctWords;
        bool AreKnownAt(Level level) => words.All(Vocabulary.Of(lexicon, level).Contains);
        int rarity =
            AreKnownAt(Level.Casual) ? 0
            : AreKnownAt(Level.Club) ? 200
            : 500;
        int start = theme is PuzzleTheme.Bingo or PuzzleTheme.Best ? 1100 : 900 + 80 * position.Rack.Count;
        return start + rarity + 150 * answer.Tiles.CountOf(position.TileSet.Blank) + 50 * (words.Count - 1);
    }
}
