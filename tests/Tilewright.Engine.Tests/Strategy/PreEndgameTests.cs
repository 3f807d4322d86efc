namespace Tilewright.Engine.Tests;

public sealed class PreEndgameTests
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(5);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory, Slow, InlineData(1), InlineData(2), InlineData(3), InlineData(4)]
    public void A_move_that_empties_the_bag_wins_exactly_the_share_of_draws_that_plain_enumeration_gives(int bagCount)
    {
        // Few words and few kinds of tile keep the endgames small.
        var lexicon = Lexicon.From(Equipment.English.Where((word, i) => word.Length <= 4 && i % 12 == 0));
        var analyser = new Analyser(lexicon);
        var game = LateGames(bagCount).First(game => analyser.Rank(game.Position).Any(EmptiesBag));
        var move = analyser.Rank(game.Position).First(EmptiesBag);
        var after = game.Board.With((Play)move.Move);
        var unseen = game.Position.Unseen;
        Dictionary<Rack, int> solved = [];
        int LossAfter(Rack drawn) =>
            solved.TryGetValue(drawn, out int loss)
                ? loss
                : solved[drawn] = analyser
                    .SolveEndgame(new(after, [unseen - drawn, []], [0, 0]), Ample, Cancellation)
                    .Value;
        int[] losses =
        [
            .. Enumerable
                .Range(0, 1 << unseen.Count)
                .Where(mask => int.PopCount(mask) == bagCount)
                .Select(mask => LossAfter(Rack.Create([.. unseen.Where((_, place) => (mask >> place & 1) != 0)]))),
        ];

        // A lead that some draws overturn and others don't.
        int lead = losses.Order().ElementAt(losses.Length / 2);
        var close = new Position(game.Board, [game.Rack, []], [lead - move.Score, 0]);
        var rated = Assert.Single(new Analyser(lexicon).Simulate(close, [move], Ample, Cancellation));

        Assert.True(rated.IsExact);
        Assert.InRange(rated.WinChance!.Value, 0.01, 0.99);
        Assert.Equal(losses.Average(loss => 0.5 + 0.5 * Math.Sign(lead - loss)), rated.WinChance.Value, precision: 9);
        Assert.False(Assert.Single(new Analyser(lexicon).Simulate(close, [move], TimeSpan.Zero, Cancellation)).IsExact);

        bool EmptiesBag(RatedMove rated) => rated.Move is Play && rated.Move.Tiles.Count >= bagCount;
    }

    [Fact]
    public void A_move_that_leaves_tiles_in_the_bag_is_never_called_exact()
    {
        var lexicon = Lexicon.From(Equipment.English.Where((word, i) => word.Length <= 4 && i % 12 == 0));
        var analyser = new Analyser(lexicon);
        var position = LateGames(bagCount: 2).First().Position;
        RatedMove[] moves =
        [
            analyser.Rank(position).First(rated => rated.Move.Tiles.Count == 1),
            new(Move.Pass, 0, position.Rack, 0),
        ];

        Assert.All(analyser.Simulate(position, moves, Ample, Cancellation), rated => Assert.False(rated.IsExact));
    }

    [Fact]
    public void Master_tries_the_pass_and_plays_that_leave_one_tile_in_the_bag()
    {
        var master = new Master(new(Equipment.English), new(cleanWords: false));
        Assert.All([2, 3, 4], bagCount =>
        {
            var candidates = master.CandidatesIn(LateGames(bagCount).First().Position);
            Assert.Contains(candidates, rated => rated.Move is Pass);
            Assert.Contains(candidates, rated => rated.Move.Tiles.Count == bagCount - 1);
        });
    }

    private static IEnumerable<Game> LateGames(int bagCount) =>
        Enumerable
            .Range(1, 200)
            .SelectMany(seed => Equipment.RandomGame(new(Equipment.English), seed))
            .Where(game => game.Bag.Count == bagCount && !game.IsOver);
}
