namespace Tilewright.Engine.Tests;

public sealed class PlayGeneratorTests
{
    [Theory, Slow]
    [MemberData(nameof(Equipment.Names), MemberType = typeof(Equipment))]
    public void Finds_the_plays_and_scores_that_the_plain_generator_does(string equipment)
    {
        var rules = Equipment.Named(equipment);
        var plain = new PlainGenerator(rules.Lexicon);
        var generator = new PlayGenerator(rules.Lexicon);
        int compared = 0;
        foreach (var game in Enumerable.Range(1, 2).SelectMany(seed => Equipment.RandomGame(rules, seed)))
        {
            var expected = plain
                .All(game.Board, game.Rack)
                .Select(play => $"{PlainGenerator.KeyOf(play.Tiles)}: {play.Score}");
            var found = generator.All(game.Board, game.Rack);
            Assert.Equal(
                expected.Order(),
                found.Select(play => $"{PlainGenerator.KeyOf(play.Play.Placements)}: {play.Score}").Order()
            );
            Assert.All(found.Take(20), play =>
            {
                var judged = Assert.IsType<Legal>(game.Board.Judge(play.Play));
                Assert.Equal(
                    (play.Play, play.Score, play.Leave),
                    (judged.Play, judged.Score, game.Rack - play.Play.Tiles)
                );
            });
            compared += found.Count;
        }
        Assert.True(compared > 300, $"Only {compared} plays were compared.");
    }

    [Theory]
    [MemberData(nameof(Equipment.Names), MemberType = typeof(Equipment))]
    public void The_top_scoring_play_is_the_first_of_all_whatever_board_came_before(string equipment)
    {
        var rules = Equipment.Named(equipment);
        Game[] moments = [.. Enumerable.Range(1, 6).SelectMany(seed => Equipment.RandomGame(rules, seed))];
        new Random(1).Shuffle(moments);
        var reused = new PlayGenerator(rules.Lexicon);
        Assert.All(moments, game =>
            Assert.Equal(
                new PlayGenerator(rules.Lexicon).Top(game.Board, game.Rack, 1).Cast<ScoredPlay?>().SingleOrDefault(),
                reused.TopScoring(game.Board, game.Rack)
            )
        );
    }

    [Fact]
    public void Plays_beside_a_word_that_the_list_lacks()
    {
        var lexicon = Lexicon.From(["at", "ta", "zzat"]);
        var board = new Board().With(Play.Parse("8G ZZ"));

        Assert.Equal(
            "8G (ZZ)AT",
            Assert.Single(new PlayGenerator(lexicon).All(board, Rack.Parse("AT"))).Play.ToString()
        );
    }

    [Fact]
    public void An_empty_rack_has_no_play_and_an_oversized_one_is_refused()
    {
        var generator = new PlayGenerator(Equipment.English);

        Assert.Empty(generator.All(new(), []));
        Assert.Null(generator.TopScoring(new(), []));
        Assert.Throws<ArgumentException>(() => generator.All(new(), Rack.Parse("ABCDEFGH")));
    }
}
