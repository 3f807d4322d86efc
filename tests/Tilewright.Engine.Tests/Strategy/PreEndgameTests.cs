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

    [Fact]
    public void The_first_few_racks_are_a_fair_sample_and_all_of_them_are_exact()
    {
        Holding[] holdings =
        [
            .. "ABCDEFGHIJ".Select((letter, place) => new Holding(Rack.Parse($"{letter}"), (place + 1) / 55.0)),
        ];
        double truth = holdings.Sum(holding => holding.Chance * holding.Tiles.Points);
        double MeanPoints(int seed, int count, double doubt)
        {
            var racks = new RackSample(holdings, SplitMix.Derive(1, (ulong)seed));
            return racks.ShrunkMean(count, doubt, rack => new(0, racks[rack].Points)).Spread;
        }

        // The racks' plain mean is 2.9 points, and by their chances it is 3.4.
        Assert.Equal(truth, Enumerable.Range(0, 2000).Average(seed => MeanPoints(seed, 5, doubt: 0)), tolerance: 0.1);
        Assert.Equal(truth, MeanPoints(seed: 1, count: 10, doubt: 16), precision: 9);
        Assert.InRange(MeanPoints(seed: 1, count: 2, doubt: 16), 0.01, MeanPoints(seed: 1, count: 2, doubt: 0) / 2);
    }

    [Fact]
    public void Training_ends_a_game_with_the_result_that_the_strategists_search_expects()
    {
        var game = LateGames(bagCount: 0).First();
        var board = new SearchBoard(Equipment.English, game.Board.Layout);
        board.Show(game.Board);
        Hand mover = new() { Score = 300 };
        Hand waiter = new() { Score = 280 };
        mover.Hold(game.Rack.Codes);
        waiter.Hold(game.Position.Unseen.Codes);
        var endgame = new QuickEndgame(Equipment.English);

        int gain = endgame.Solve(game.Board, game.Rack, game.Position.Unseen).Value;

        Assert.Equal(20 + gain, endgame.FinalLead(board, mover, waiter));
    }

    private static IEnumerable<Game> LateGames(int bagCount) =>
        Enumerable
            .Range(1, 200)
            .SelectMany(seed => Equipment.RandomGame(new(Equipment.English), seed))
            .Where(game => game.Bag.Count == bagCount && !game.IsOver);
}
