namespace Tilewright.Engine.Tests;

public sealed class FamilyPlayTests
{
    private static readonly Lexicon Few = Lexicon.From(["shit", "hit", "his", "wog", "wo", "go", "gas", "as"]);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory, InlineData(Level.Greedy), InlineData(Level.Expert), InlineData(Level.Master)]
    public void With_clean_words_a_strong_level_forms_no_slur_along_its_line_or_across_it(Level level)
    {
        // GAS would make WOG across its line.
        var across = Dealt("WOEEEEE" + "GASVVUU").After("8G WO");
        var along = Dealt("SHITVVU" + "QZJXKBB");
        foreach (var (game, offensive) in new[] { (across, "wog"), (along, "shit") })
        {
            IEnumerable<string> Formed(bool clean)
            {
                var player = new ComputerPlayer(Few, level) { CleanWords = clean, Time = TimeSpan.FromSeconds(0.1) };
                var played = Assert.IsType<Accepted>(game.Play(player.Choose(game, Cancellation).Move));
                return played.Turn.Words.Select(word => word.Text);
            }
            Assert.DoesNotContain(offensive, Formed(clean: true));
            if (level == Level.Greedy)
                Assert.Contains(offensive, Formed(clean: false));
        }
    }

    [Fact]
    public void With_clean_words_master_gives_up_going_out_with_an_obscenity()
    {
        var tiles = TileSet.Parse("S 1 1\nH 1 4\nI 1 1 vowel\nT 1 1\nQ 1 10\n");
        var words = Lexicon.From(["shit", "his"], tiles);
        var position = new Position(new(tiles), [Rack.Parse("SHIT", tiles), Rack.Parse("Q", tiles)], [0, 0]);
        int Score(bool clean) =>
            new ComputerPlayer(words, Level.Master) { CleanWords = clean }
                .Choose(position, Cancellation)
                .Score;

        Assert.Equal((14, 12), (Score(clean: false), Score(clean: true)));
    }

    [Theory]
    [InlineData("spice butter hello price poor white testing", false)]
    [InlineData("spics sheenies shegetz poove quadroon gollywogs cums", true)]
    public void Slurs_are_told_from_the_everyday_words_that_resemble_them(string words, bool offensive) =>
        Assert.All(words.Split(' '), word =>
            Assert.Equal(offensive, OffensiveWords.For(TileSet.English).Contains(Word.Parse(word)))
        );

    [Theory, Slow, InlineData(Level.Beginner), InlineData(Level.Casual), InlineData(Level.Club)]
    public void The_easy_levels_spend_a_blank_only_on_a_good_play_while_the_bag_lasts(Level level)
    {
        var scores = new System.Collections.Concurrent.ConcurrentBag<int>();
        void Note(int number, Game game)
        {
            for (; game.Previous is { } before; game = before)
            {
                if (before.CanExchange && game.LastTurn!.Move.Tiles.Contains(TileSet.English.Blank))
                    scores.Add(game.LastTurn.Score);
            }
        }
        new SelfPlay(new(Lexicon.English)) { Level = level, Seed = 5 }.Run(20, Note, Cancellation);

        Assert.InRange(scores.Count, 10, 40);
        Assert.InRange(scores.Min(), 18, 60);
    }

    private static Game Dealt(string racks) =>
        Game.Start(new(Few), 2, Bag.Parse(racks + Bag.Shuffled(seed: 1).Without(Rack.Parse(racks))));
}
