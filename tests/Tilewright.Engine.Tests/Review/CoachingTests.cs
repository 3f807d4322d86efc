using Tilewright.Seam;

namespace Tilewright.Engine.Tests;

public sealed class CoachingTests
{
    private static readonly GameRules Rules = new(Lexicon.English);

    private static CancellationToken Stopped => TestContext.Current.CancellationToken;

    [Fact, Slow]
    public void One_effort_gives_one_review_on_any_threads_and_each_reason_matches_the_figures()
    {
        var record = RecordOf(Equipment.RandomGame(Rules, seed: 2).Last());
        TurnReview[] Review(int threads) =>
            [.. new Reviewer(Rules.Lexicon) { Effort = 200, Threads = threads }.Review(record, Stopped)];
        var turns = Review(1);

        static object Figures(TurnReview turn) =>
            (turn.Played, turn.Best[0], turn.Why, turn.Assessment!.Doubt, turn.Assessment.Luck);
        Assert.Equal(turns.Select(Figures), Review(3).Select(Figures));
        Assert.All(turns, turn => Assert.Equal(turn.Grade == TurnGrade.Best, turn.Why is null));
        Assert.All(turns.Where(turn => turn.IsBest), turn => Assert.Equal(TurnGrade.Best, turn.Grade));
        var forPoints = turns
            .Where(turn => turn is { Assessment.Cause: MistakeCause.Points, Played.Move: Play })
            .ToList();
        Assert.NotEmpty(forPoints);
        Assert.All(forPoints, turn =>
            Assert.Contains($" {turn.Best[0].Score - turn.Played!.Score} points more", turn.Why)
        );
        Assert.All(PlayerReview.ForEachPlayer(record, turns), player => Assert.InRange(player.Accuracy!.Value, 5, 75));
    }

    [Theory]
    [InlineData(0.9, 0, TurnGrade.Best)]
    [InlineData(6, 5.5, TurnGrade.Best)]
    [InlineData(6, 0, TurnGrade.Good)]
    [InlineData(16, 2, TurnGrade.Inaccuracy)]
    [InlineData(16, 1, TurnGrade.Mistake)]
    [InlineData(40, 3, TurnGrade.Blunder)]
    public void A_grade_counts_only_the_cost_that_is_beyond_doubt(double cost, double doubt, TurnGrade grade)
    {
        var pass = new RatedMove(Move.Pass, 0, [], 0);
        Assert.Equal(
            grade,
            Grading.Of(
                new Assessment(ReviewMethod.Equity, pass, [pass])
                {
                    EquityLost = cost,
                    Cost = cost,
                    Doubt = doubt,
                }
            )
        );
    }

    [Theory]
    [InlineData(">ann: AEINRST 8H AT +4 4", "A bingo was there, for 62 points more.")]
    [InlineData(
        ">ann: AEINRST 8D STAINER +66 66\n>ann: AEINRST -- -66 0",
        "The play was challenged off, and a sound one scored 66 points."
    )]
    [InlineData(">ann: AQTUUVV 8H AT +4 4", "An exchange was better than scoring 4: it leaves a rack worth about")]
    [InlineData(">ann: ACEST?V 8H CAt +8 8", "This spent a blank too cheaply")]
    public void A_reason_is_in_a_players_words(string lines, string why)
    {
        var turn = new Reviewer(Sample.Words) { Effort = 0 }
            .Review(Sample.Of(lines), Stopped)
            .First();
        Assert.StartsWith(why, turn.Why);
    }

    [Fact]
    public void A_play_that_gives_away_a_lane_is_told_which()
    {
        // Nearly every unseen tile is an S, which hooks onto CAT and not onto ACT.
        var words = Lexicon.From(["cat", "cats", "act"], TileSet.Parse("A 1 1\nC 1 3\nT 1 1\nV 4 4\nS 30 1"));
        var record = GameRecord.Parse("#player1 ann\n#player2 bob\n>ann: ACTVVVV 8H CAT +10 10", words);
        var ranked = new Analyser(words).Rank(record.Entries[0].Before);
        RatedMove Rated(string move) => ranked.Single(rated => $"{rated.Move}" == move);
        var question = new TurnQuestion(record.Entries[0].Before, Rated("8H CAT").Move, SearchLimit.Of(500), Seed: 0);

        var turn = new Explainer(
            words,
            question,
            new(ReviewMethod.Simulation, Rated("8H CAT"), [Rated("8H ACT")])
        ).Explain();

        Assert.Equal("This opened row 8: the reply averages 6 points, against 0 after the best move.", turn.Why);
    }

    [Fact]
    public void Luck_follows_the_draw_and_not_the_move()
    {
        double? LuckOf(string line) =>
            new Reviewer(Rules.Lexicon) { Effort = 2000 }
                .Review(GameRecord.Parse($"#player1 ann\n{line}"), Stopped)
                .Single()
                .Assessment!.Luck;

        Assert.InRange(LuckOf(">ann: AEJSZ?? - +0 0")!.Value, 20, 200);
        Assert.InRange(LuckOf(">ann: IIIUUUV - +0 0")!.Value, -200, -10);
        Assert.Equal(LuckOf(">ann: AEJSZ?? - +0 0"), LuckOf(">ann: AEJSZ?? 8H AS +4 4"));
    }

    [Fact]
    public void Beside_a_rare_best_word_stands_the_best_familiar_one()
    {
        var turn = new Reviewer(Rules.Lexicon) { Effort = 500 }
            .Review(GameRecord.Parse("#player1 ann\n>ann: AIOTVXZ 8H AT +4 4"), Stopped)
            .Single();
        var everyday = Vocabulary.Of(Rules.Lexicon, Level.Casual);
        var plain = new Analyser(Rules.Lexicon)
            .Rank(turn.Entry.Before)
            .First(rated => rated.Move is Play play && everyday.Contains(play.MainWord()));

        Assert.False(everyday.Contains(((Play)turn.Best[0].Move).MainWord()));
        Assert.Equal(plain, turn.Assessment!.Familiar);
    }

    [Fact]
    public void A_rare_word_that_beats_every_familiar_one_is_offered_no_worse_play()
    {
        const string Heading = "#player1 ann\n>ann: AIOTVXZ";
        var reviewer = new Reviewer(Rules.Lexicon) { Effort = 500 };
        TurnReview Review(string move) => reviewer.Review(GameRecord.Parse($"{Heading} {move}"), Stopped).Single();
        var weak = Review("8H AT +4 4");
        var better = new Analyser(Rules.Lexicon)
            .Rank(weak.Entry.Before)
            .Last(rated => rated.Move is Play && rated.Equity > weak.Assessment!.Familiar!.Equity);

        var turn = Review($"{better.Move} +{better.Score} {better.Score}");

        Assert.NotEqual(TurnGrade.Best, turn.Grade);
        Assert.Equal(turn.Played, turn.Assessment!.Familiar);
    }

    [Fact]
    public void The_story_has_the_result_the_accuracies_and_the_losers_worst_turn()
    {
        var record = Sample.Of(">ann: AEINRST 8H AT +4 4", ">bob: CEGGSUV 8G C..S +6 6");
        var story = new GameStory(record, [.. new Reviewer(Sample.Words) { Effort = 0 }.Review(record, Stopped)]);

        Assert.Equal("Bob led Ann Example by 6 to 4 when play stopped.", story.Sentences[0]);
        Assert.Matches(@"^Bob was more accurate, \d+% to \d+%\.$", story.Sentences[1]);
        Assert.Matches(
            @"^Turn 1 mattered most: Ann Example missed a bingo, which cost about \d+ points\.$",
            story.Sentences[2]
        );
        Assert.Equal(1, story.DecidingTurns[0].Number);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_game_can_be_taken_up_at_any_turn_whether_or_not_the_other_racks_are_known(bool racksAreKnown)
    {
        for (int seed = 0; seed < 2; seed++)
        {
            Game[] moments = [.. Equipment.RandomGame(Rules, seed)];
            string[] Lines(bool showRacks) =>
                GcgWriter
                    .Write(moments[^1], ["A", "B"], showRacks)
                    .Replace($"#note {GcgStandIns.Note}\n", "")
                    .Split('\n');
            foreach (var real in moments[..^1])
            {
                int line = 3 + real.TurnCount;
                var record = GameRecord.Parse(
                    string.Join(
                        '\n',
                        [.. Lines(racksAreKnown)[..line], Lines(true)[line], .. Lines(racksAreKnown)[(line + 1)..]]
                    )
                );

                var resumed = Resumption.Before(record, real.TurnCount + 1, Rules)!;

                Assert.Equal((real.Position, real.Bag.Count, 0), (resumed.Position, resumed.Bag.Count, resumed.ToMove));
                if (racksAreKnown)
                    Assert.Equal(
                        real.Turns.Select(turn => (turn.Rack, turn.Move)),
                        resumed.Turns.Select(turn => (turn.Rack, turn.Move))
                    );
            }
        }
    }

    private static GameRecord RecordOf(Game game) => GameRecord.Parse(GcgWriter.Write(game, ["Ann", "Bob"]));
}
