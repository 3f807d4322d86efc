namespace Tilewright.Engine.Tests;

public sealed class ExerciseTests
{
    private static readonly GameRules Rules = new(Lexicon.English);

    private static CancellationToken Stopped => TestContext.Current.CancellationToken;

    [Fact]
    public void A_bingos_answers_are_all_the_top_scoring_plays_and_the_rest_are_well_behind() =>
        Assert.All(Find(PuzzleTheme.Bingo, 4), puzzle =>
        {
            var plays = new PlayGenerator(Rules.Lexicon).All(puzzle.Position.Board, puzzle.Position.Rack);
            Assert.Equal(
                plays.Where(play => play.Score > plays[0].Score - 5).Select(play => play.Play),
                puzzle.Answers
            );
            Assert.All(puzzle.Answers, answer => Assert.Equal(7, answer.Tiles.Count));
        });

    [Fact]
    public void A_best_play_stands_under_another_search() => Assert.All(Find(PuzzleTheme.Best, 2), puzzle =>
        {
            var judge = new TurnJudge(Rules.Lexicon, Leaves.For(Rules.Lexicon), 1, Stopped);
            var found = judge.Judge(new(puzzle.Position, puzzle.Answers[0], SearchLimit.Of(4000), Seed: 77));
            Assert.Contains(found.Best[0].Move, puzzle.Answers);
        });

    [Theory, Slow]
    [InlineData(false)]
    [InlineData(true)]
    public void An_endgames_answers_are_the_moves_that_win_when_each_is_solved_in_full(bool isBlock) =>
        Assert.All(Find(isBlock ? PuzzleTheme.Block : PuzzleTheme.Endgame, 1), puzzle =>
        {
            var position = puzzle.Position;
            var plays = new PlayGenerator(Rules.Lexicon).All(position.Board, position.Rack);
            var analyser = new Analyser(Rules.Lexicon) { Threads = 1 };
            int FinalLead(ScoredPlay play)
            {
                int lead = position.Scores[0] - position.Scores[1] + play.Score;
                if (play.Leave.Count == 0)
                    return lead + 2 * position.Racks[1].Points;
                var next = new Position(position.Board.With(play.Play), [position.Racks[1], play.Leave], [0, 0]);
                return lead - analyser.SolveEndgame(next, TimeSpan.FromHours(1), Stopped).Value;
            }
            ScoredPlay[] winning = [.. plays.Where(play => FinalLead(play) > 0)];

            Assert.Equal(
                winning.Select(play => $"{play.Play}").Order(),
                puzzle.Answers.Select(answer => $"{answer}").Order()
            );
            Assert.InRange(winning.Length, 1, 3);
            Assert.All(winning, play => Assert.True(play.Score < plays[0].Score));
        });

    [Fact]
    public void A_real_endgame_keeps_its_scores_so_one_that_is_lost_anyway_is_no_puzzle()
    {
        var position = Find(PuzzleTheme.Endgame, 1)[0].Position;
        var lost = new Position(position.Board, position.Racks, [position.Scores[0] - 3, position.Scores[1]]);

        Assert.Equal(position, NewFinder().In(position)!.Position);
        Assert.Null(NewFinder().In(lost));
    }

    private static ExerciseFinder NewFinder() => new(Rules, Leaves.For(Rules.Lexicon), Stopped);

    private static Exercise[] Find(PuzzleTheme theme, int count)
    {
        Exercise[] found =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(game => NewFinder().InSelfPlay(theme, 5, game))
                .OfType<Exercise>()
                .Take(count),
        ];
        Assert.Equal(count, found.Length);
        return found;
    }
}
