namespace Tilewright.Engine.Tests;

public sealed class InferenceTests
{
    private const string Cats = "15/15/15/15/15/15/15/7CATS4/15/15/15/15/15/15/15 AEINRVW/ 10/6 0";

    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(5);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("lm 8H ...S;", "8H ...S")]
    [InlineData("lm 8H (CAT)S, 8H CAT; lex english;", "8H (CAT)S")]
    [InlineData("lm 8H CATS 8H CAT;", "8H CATS")]
    [InlineData("lm exchange 3;", "exchange 3")]
    [InlineData("lm exchange QUV;", "exchange 3")]
    [InlineData("lm pass;", "pass")]
    [InlineData("", null)]
    [InlineData("lm;", null)]
    [InlineData("lm challenge;", null)]
    [InlineData("lm exchange 8;", null)]
    [InlineData("lm 8H DOGS;", null)]
    [InlineData("lm 8H CAts;", null)]
    [InlineData("lm 8H ....;", null)]
    [InlineData("lm 15O CATS;", null)]
    public void A_position_takes_the_newest_move_that_fits_its_board_and_is_the_same_position(
        string operations,
        string? last
    )
    {
        var position = Position.Parse($"{Cats} {operations}");
        Assert.Equal(last, position.LastMove?.ToString());
        Assert.StartsWith(Cats, position.ToString());
        Assert.DoesNotContain("lm", position.ToString());
    }

    [Fact]
    public void A_move_that_is_not_on_the_board_is_refused() =>
        Assert.Throws<ArgumentException>(() => Position.Parse(Cats).After(Move.Parse("8H DOGS")));

    [Fact]
    public void A_game_tells_how_many_tiles_were_exchanged_and_never_which()
    {
        var start = Game.Start(new(Equipment.English), bag: Bag.Shuffled(1));
        var one = start.Play(new Exchange(start.Rack[..3])).OrThrow().Position;
        var other = start.Play(new Exchange(start.Rack[^3..])).OrThrow().Position;

        Assert.Equal(new LastMove(null, 3), one.LastMove);
        Assert.Equal(one.LastMove, other.LastMove);
        Assert.Empty(one.Racks[1]);
    }

    [Theory, InlineData("lm exchange 6;"), InlineData("lm 8H CATS;"), InlineData("lm pass;"), InlineData("")]
    public void The_expected_tiles_make_a_whole_rack(string operations)
    {
        var guesses = new Analyser(Equipment.English).Infer(
            Position.Parse($"{Cats} {operations}"),
            Ample,
            Cancellation
        );

        Assert.Equal(7, guesses.Sum(guess => guess.Expected), 1e-9);
        Assert.Equal(7 * 2 / 89.0, guesses.Single(guess => guess.Tile.IsBlank).Prior, 1e-9);
        Assert.Equal(operations is "" or "lm pass;", guesses.All(guess => guess.Expected == guess.Prior));
    }

    [Fact, Slow]
    public void Over_self_play_it_comes_nearer_to_the_true_rack_than_chance_does()
    {
        var analyser = new Analyser(Equipment.English);
        var inferrer = new Inferrer(Equipment.English, analyser.Player);
        double informed = 0;
        double uninformed = 0;
        foreach (int seed in Enumerable.Range(1, 12))
        {
            var game = Game.Start(new(Equipment.English), bag: Bag.Shuffled(seed));
            for (; game.Bag.Count > 0; game = game.Play(analyser.Player.Choose(game.Position).Move).OrThrow())
            {
                var truth = game.Players[1 - game.ToMove].Rack;
                double Error(RackGuess guess) =>
                    guess.Unseen.Distinct().Sum(tile => Math.Pow(guess.Expected(tile) - truth.CountOf(tile), 2));
                informed += Error(inferrer.Guess(game.Position, seed: 1, Deadline.AfterEffort(150, Cancellation)));
                uninformed += Error(RackGuess.Uninformed(game.Position));
            }
        }
        Assert.InRange(informed / uninformed, 0, 0.97);
    }

    [Theory, InlineData(0), InlineData(2), InlineData(5)]
    public void Handfuls_are_weighed_as_counting_every_choice_of_tiles_does(int size)
    {
        var pool = Rack.Parse("AAABEEST?");
        var expected = Choices(pool, size)
            .CountBy(tiles => tiles)
            .ToDictionary(pair => pair.Key, pair => (double)pair.Value);
        Assert.Equal(
            expected,
            Draws.Of(pool, size, most: 1000, seed: 1).ToDictionary(hand => hand.Tiles, hand => hand.Chance)
        );
    }

    [Fact]
    public void Whole_racks_and_deals_have_the_chances_of_drawing_to_each_holding()
    {
        var unseen = Rack.Parse("AAABEEQST?");
        var guess = new RackGuess(unseen, [new(Rack.Parse("AE"), 3), new(Rack.Parse("S?"), 1)]);
        var expected = guess
            .Holdings.SelectMany(kept =>
                Choices(unseen - kept.Tiles, 5).Select(drawn => (Rack: kept.Tiles + drawn, kept.Chance))
            )
            .GroupBy(each => each.Rack, each => each.Chance / 56)
            .ToDictionary(group => group.Key, group => group.Sum());

        Assert.Equal(expected.Count, guess.WholeRacks().Length);
        Assert.All(guess.WholeRacks(), whole => Assert.Equal(expected[whole.Tiles], whole.Chance, 1e-12));
        Assert.All(unseen, tile =>
            Assert.Equal(expected.Sum(pair => pair.Value * pair.Key.CountOf(tile)), guess.Expected(tile), 1e-12)
        );
        Assert.InRange(Enumerable.Range(0, 100).Count(deal => guess.HoldingOf(deal) == Rack.Parse("AE")), 73, 77);
    }

    private static IEnumerable<Rack> Choices(Rack pool, int size) =>
        Enumerable
            .Range(0, 1 << pool.Count)
            .Where(mask => int.PopCount(mask) == size)
            .Select(mask => Rack.Create([.. pool.Where((_, place) => (mask >> place & 1) != 0)]));
}
