namespace Tilewright.Engine.Tests;

public sealed class LevelTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(Level.Casual)]
    [InlineData(Level.Expert)]
    [InlineData(Level.Strategist)]
    public void Self_play_which_trusts_its_moves_has_the_turns_of_a_game_that_judges_them(Level level)
    {
        static string Describe(Turn turn) =>
            $"{turn.Move} {turn.Score} {turn.Drawn} {string.Join(' ', turn.Verdict?.Words ?? [])}";
        List<Game> games = [];

        new SelfPlay(new(Lexicon.English)) { Level = level, Threads = 1 }.Run(
            6,
            (_, game) => games.Add(game),
            Cancellation
        );

        foreach (var game in games)
        {
            var start = Game.Start(game.Rules, 2, game.Deal);
            var judged = game.Turns.Aggregate(start, (before, turn) => before.Play(turn.Move).OrThrow());
            Assert.Equal(judged.Turns.Select(Describe), game.Turns.Select(Describe));
            Assert.Equal(judged.Players, game.Players);
        }
    }

    [Theory]
    [InlineData(Level.Beginner, 225)]
    [InlineData(Level.Casual, 280)]
    [InlineData(Level.Club, 350)]
    public void Human_levels_score_what_they_say(Level level, int points) =>
        Assert.InRange(
            new SelfPlay(new(Lexicon.English)) { Level = level, Seed = 7 }
                .Run(60, cancellation: Cancellation)
                .MeanScore,
            points - 15,
            points + 15
        );

    [Theory]
    [InlineData(Level.Beginner)]
    [InlineData(Level.Casual)]
    [InlineData(Level.Club)]
    public void Human_levels_know_no_obscenity_or_slur_though_the_list_does(Level level)
    {
        string[] offensive =
        [
            "shit",
            "shitty",
            "fucked",
            "bitches",
            "cunts",
            "whore",
            "wog",
            "dagoes",
            "faggot",
            "retarded",
            "pissing",
        ];
        var known = Vocabulary.Of(
            Lexicon.From([
                .. Lexicon.English.Where(word => word.Length <= 8),
                .. offensive.Select(text => Word.Parse(text)),
            ]),
            level
        );

        Assert.DoesNotContain(offensive, known.Contains);
        Assert.All(["house", "grass", "title", "class", "water", "go"], word =>
            Assert.True(known.Contains(word), word)
        );
    }

    [Fact]
    public void The_beginner_forms_only_everyday_words_across_its_line_too_while_it_may_exchange()
    {
        static IEnumerable<Word> WordsWhileItMayExchange(Game game) =>
            game.Previous is { } before
                ? WordsWhileItMayExchange(before).Concat(before.CanExchange ? game.LastTurn!.Words : [])
                : [];
        var formed = new System.Collections.Concurrent.ConcurrentBag<Word>();
        new SelfPlay(new(Lexicon.English)) { Level = Level.Beginner }.Run(
            20,
            (_, game) => WordsWhileItMayExchange(game).ToList().ForEach(formed.Add),
            Cancellation
        );

        Assert.Subset(Vocabulary.Of(Lexicon.English, Level.Beginner).ToHashSet(), formed.ToHashSet());
        Assert.DoesNotContain(
            ["qi", "za", "xu", "jo", "aa", "oe", "ef"],
            Vocabulary.Of(Lexicon.English, Level.Beginner).Contains
        );
    }

    [Theory]
    [InlineData(Level.Beginner)]
    [InlineData(Level.Club)]
    [InlineData(Level.Greedy)]
    [InlineData(Level.Expert)]
    [InlineData(Level.Strategist)]
    [InlineData(Level.Master)]
    public void With_no_play_every_level_exchanges_if_it_may_and_otherwise_passes(Level level)
    {
        var player = new ComputerPlayer(Lexicon.From(["cat"]), level) { Time = TimeSpan.Zero };
        var solitaire = Deal.Of("VVWWQJK BBCCDDFFGGHH", players: 1);

        Assert.IsType<Exchange>(
            player.Choose(Game.Start(new(Lexicon.From(["cat"])), 2, Bag.Shuffled(1)), Cancellation).Move
        );
        Assert.IsType<Pass>(player.Choose(solitaire.After("-V", "-V", "-W"), Cancellation).Move);
    }

    [Theory]
    [InlineData("standard")]
    [InlineData("21x21")]
    [InlineData("digraphs")]
    public void Master_finishes_a_game_however_little_time_it_has(string equipment)
    {
        var match = new SelfPlay(Equipment.Named(equipment))
        {
            Level = Level.Master,
            Versus = Level.Casual,
            Time = TimeSpan.FromMilliseconds(1),
        };

        Assert.True(match.Run(2, (_, game) => Assert.True(game.IsOver), Cancellation).LevelScore > 100);
    }

    [Fact]
    public void A_simulation_uses_a_known_rack_and_favours_the_leader()
    {
        var seen = Equipment.RandomGame(new(Equipment.English), seed: 2).ElementAt(12);
        var mine = seen.Rack;
        var blanks = Rack.Create([.. seen.Position.Unseen.Where(tile => tile.IsBlank || tile.ToString() == "S")]);
        double Chance(Rack other, int lead, int threads) =>
            Assert
                .Single(
                    new Analyser(Equipment.English) { Threads = threads }.Simulate(
                        new(seen.Board, [mine, other], [200 + lead, 200]),
                        1,
                        TimeSpan.FromMinutes(5),
                        Cancellation
                    )
                )
                .WinChance!.Value;

        Assert.InRange(Chance(blanks[^2..], 0, threads: 1), 0, Chance([], 0, threads: 1) - 0.03);
        Assert.Equal(Chance([], 0, threads: 1), Chance([], 0, threads: 3));
        Assert.InRange(Chance([], 150, threads: 2), 0.85, 1);
        Assert.InRange(Chance([], -200, threads: 2), 0, 0.15);
    }

    [Fact, Slow]
    public void Near_the_end_master_finds_a_better_chance_far_down_the_list()
    {
        var position = Position.Parse(
            "3WHORE2H3A/7FOVEOLAE/10U3O/7UNWRAP1N/1REALISM2E4/10T4/10I1ZIP/D6BLOCKADE/U7A6/R4Q2B2T3/U2SEIGNIORY3/"
                + "MOTIFS2A2G3/8T6/8EXeRGY1/2NAEVOID6 DEILNST/ 411/409 0"
        );
        var analyser = new Analyser(Lexicon.English) { Threads = 1 };
        var obvious = analyser.LookAhead(
            position,
            analyser.Rank(position, 16),
            Deadline.AfterEffort(20_000, Cancellation)
        );

        var master = new ComputerPlayer(Lexicon.English, Level.Master) { Effort = 40_000, Threads = 1 };
        var chosen = master.Choose(position, Cancellation);

        Assert.DoesNotContain(chosen.Move, obvious.Select(rated => rated.Move));
        Assert.InRange(chosen.WinChance!.Value, obvious[0].WinChance!.Value + 0.2, 1);
    }

    [Fact]
    public void The_lower_levels_go_out_and_seldom_stall()
    {
        int stalled = 0;
        new SelfPlay(new(Lexicon.English))
        {
            Level = Level.Beginner,
            Versus = Level.Casual,
            Seed = 3,
        }.Run(200, (_, game) => Interlocked.Add(ref stalled, game.Ending == GameEnding.Stalled ? 1 : 0), Cancellation);
        Assert.InRange(stalled, 0, 9);
    }

    [Theory]
    [InlineData("????AET")]
    [InlineData("????EOS")]
    [InlineData("???EIRT")]
    public void With_untrained_tiles_expert_spends_its_spare_blanks(string rack)
    {
        var tiles = new TileSet("four blanks", TileSet.English.Letters, blanks: 4);
        var lexicon = Lexicon.From(Equipment.English.Select(word => word.Text), tiles);
        var position = Position.Parse($"15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 {rack}", tiles);

        Assert.InRange(new ComputerPlayer(lexicon).Choose(position, Cancellation).Leave.CountOf(tiles.Blank), 0, 2);
    }

    [Theory]
    [InlineData(0.5, 0.6)]
    [InlineData(0.3, 0.4)]
    public void A_move_that_dropped_out_is_estimated_as_far_ahead_or_behind_as_it_was(double chance, double estimate)
    {
        var leader = new Contender(null!, prior: new(0.5, 0), priorDeals: 0, priorDealsPerDeal: 0.25);
        var dropped = new Contender(null!, prior: new(chance + 0.1, 0), priorDeals: 0, priorDealsPerDeal: 0.25);
        leader.Add([new(0.4, 0), new(0.4, 0), new(0.6, 0), new(0.6, 0)]);
        dropped.Add([new(chance, 0), new(chance, 0)]);
        Assert.Equal(estimate, (leader.Estimate + dropped.DifferenceFrom(leader)).WinChance, 9);
    }

    [Fact]
    public void A_cancelled_search_stops() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            new ComputerPlayer(Equipment.English, Level.Master) { Time = TimeSpan.FromDays(1) }.Choose(
                new Position(new(), [Rack.Parse("AEIORTV"), []], [0, 0]),
                new CancellationToken(canceled: true)
            )
        );
}
