namespace Tilewright.Engine.Tests;

public sealed class DuplicateTests
{
    [Theory]
    [InlineData(1, "AEBCDFG", 2)]
    [InlineData(15, "AEBCDFG", 2)]
    [InlineData(16, "AEBCDFG", 1)]
    [InlineData(1, "ABCDFGH", 1)]
    [InlineData(1, "AEIOUB", 1)]
    [InlineData(1, "A?BCDFG", 2)]
    [InlineData(1, "A?B", 1)]
    [InlineData(20, "??", 1)]
    [InlineData(20, "?", null)]
    [InlineData(1, "BCDFG", null)]
    [InlineData(1, "AEIOU", null)]
    [InlineData(1, "", null)]
    public void A_rack_needs_two_of_each_kind_then_one_and_with_none_the_game_ends(
        int turn,
        string unplayed,
        int? minimum
    ) => Assert.Equal(minimum, RackRule.MinimumOfEach(turn, Rack.Parse(unplayed)));

    [Fact]
    public void A_tile_set_that_marks_no_vowels_has_no_rule_for_racks()
    {
        var tiles = new TileSet("plain", [new("A", 9, 1), new("B", 9, 2)], blanks: 0);
        var game = new DuplicateGame(new(Lexicon.From([Word.Parse("abba", tiles), Word.Parse("ab", tiles)], tiles)));

        Assert.Equal(0, RackRule.MinimumOfEach(1, game.Unplayed));
        Assert.Equal(Rack.FullSize, game.Draw(seed: 1)!.Rack.Count);
    }

    [Theory, MemberData(nameof(Equipment.Names), MemberType = typeof(Equipment))]
    public void A_whole_game_keeps_the_rules_lays_true_top_plays_and_replays(string equipment)
    {
        var rules = Equipment.Named(equipment);
        var generator = new PlayGenerator(rules.Lexicon);
        int racksKept = 0;
        for (ulong seed = 0; seed < 3; seed++)
        {
            var game = new DuplicateGame(rules);
            var restored = game;
            while (game.Draw(SplitMix.Derive(seed, (ulong)game.Turns.Length), generator) is { } turn)
            {
                int minimum = RackRule.MinimumOfEach(game.Turns.Length + 1, game.Unplayed)!.Value;
                Assert.InRange(turn.Rack.Count(tile => tile.Letter?.IsVowel != false), minimum, Rack.FullSize);
                Assert.InRange(turn.Rack.Count(tile => tile.Letter?.IsVowel != true), minimum, Rack.FullSize);
                Assert.Equal(Math.Min(Rack.FullSize, game.Unplayed.Count), turn.Rack.Count);
                Assert.Equal(generator.All(game.Board, turn.Rack).Max(play => play.Score), turn.TopScore);
                Assert.Equal(turn.TopScore, Assert.IsType<Legal>(turn.Judge(turn.TopPlay)).Score);
                racksKept += game.Leave.Count > 2 && turn.Rack.Contains(game.Leave) ? 1 : 0;

                game = game.After(turn);
                restored = restored.Replay(turn.Rack, Play.Parse($"{turn.TopPlay}", rules.TileSet), turn.TopScore);
                Assert.Equal(Rack.AllOf(rules.TileSet), game.Board.Tiles + game.Unplayed);
            }
            Assert.NotEmpty(game.Turns);
            Assert.Equal((game.Board, game.TopScore), (restored.Board, restored.TopScore));
        }
        Assert.NotEqual(0, racksKept);
    }

    [Fact]
    public void The_leave_stays_unless_the_rack_breaks_the_rule_and_then_all_of_it_goes_back()
    {
        var start = new DuplicateGame(new(Equipment.English));
        var balanced = start.Replay(Rack.Parse("ATEIZKS"), Play.Parse("8H AT"), 4);
        var hopeless = start.Replay(Rack.Parse("ATJKQXZ"), Play.Parse("8H AT"), 4);
        var seeds = Enumerable.Range(0, 50).Select(seed => (ulong)seed).ToList();

        Assert.All(seeds, seed => Assert.True(balanced.Draw(seed)!.Rack.Contains(Rack.Parse("EIZKS"))));
        var racks = seeds.ConvertAll(seed => hopeless.Draw(seed)!.Rack);
        Assert.Contains(racks, rack => rack.Contains(hopeless.Leave));
        Assert.Contains(racks, rack => !rack.Any(hopeless.Leave.Contains));
        Assert.Equal(racks, seeds.ConvertAll(seed => hopeless.Draw(seed)!.Rack));
    }

    [Theory]
    [InlineData("8H CAT", null)]
    [InlineData("8H DOG", RejectionKind.NotOnRack)]
    [InlineData("8H TCA", RejectionKind.UnknownWords)]
    [InlineData("1A CAT", RejectionKind.MissesCentre)]
    public void A_players_play_is_judged_against_the_common_rack(string play, RejectionKind? reason)
    {
        var game = new DuplicateGame(new(Equipment.English)).Replay(Rack.Parse("CATSQIE"), Play.Parse("8D CASTE"), 20);

        Assert.Equal(reason, (game.Turns[0].Judge(Play.Parse(play)) as Illegal)?.Reason.Kind);
        Assert.Throws<ArgumentException>(() => game.After(game.Turns[0]));
    }

    [Fact, Slow]
    public void An_everyday_deal_has_only_common_and_clean_words_in_its_top_plays()
    {
        HashSet<string> common = [.. BundledData.ReadSections("common-words.txt.gz")["20"]];
        var offensive = OffensiveWords.For(TileSet.English);
        var generator = new PlayGenerator(Lexicon.English);
        for (ulong seed = 0; seed < 30; seed++)
        {
            var game = EverydayDeal.Find(new(Lexicon.English), turns: 5, seed)!;

            Assert.Equal(5, game.Turns.Length);
            Assert.InRange(game.Turns.Count(turn => turn.TopPlay.Tiles.Count == Rack.FullSize), 0, 1);
            Assert.All(game.Turns, turn => Assert.Equal(generator.All(turn.Board, turn.Rack)[0].Score, turn.TopScore));
            var words = game.Turns.SelectMany(turn => turn.TopWords).ToList();
            Assert.All(words, word => Assert.Contains(word.Text, common));
            Assert.DoesNotContain(words, offensive.Contains);
        }
    }

    [Theory, MemberData(nameof(Equipment.Names), MemberType = typeof(Equipment))]
    public void Any_tiles_and_board_make_a_deal(string equipment) =>
        Assert.Equal(5, EverydayDeal.Find(Equipment.Named(equipment), turns: 5, seed: 1)?.Turns.Length);

    [Fact]
    public void A_list_of_only_offensive_words_makes_no_deal()
    {
        var offensive = OffensiveWords.For(TileSet.English);
        var rules = new GameRules(Lexicon.From(Equipment.English.Where(offensive.Contains)));

        Assert.NotNull(new DuplicateGame(rules).Draw(seed: 1));
        Assert.Null(EverydayDeal.Find(rules, turns: 1, seed: 1));
    }
}
