namespace Tilewright.Engine.Tests;

public sealed class EndgameTests
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(5);

    // Few words on a small board, so that tiles get stuck and a play can open the only place for the other's.
    private static readonly Lexicon FewWords = Lexicon.From(
        Equipment.English.Where((word, i) => word.Length <= 5 && i % (word.Length == 2 ? 3 : 9) == 0)
    );
    private static readonly Layout SmallBoard = Layout.Parse("T..d..T/.D.t.D./..d.d../dt.D.td/..d.d../.D.t.D./T..d..T");

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_value_is_that_of_plain_minimax_and_the_line_reaches_it(int threads)
    {
        var solver = new EndgameSolver(FewWords, threads);
        var generator = new PlayGenerator(FewWords);
        int stuck = 0;
        int wonByPassing = 0;
        foreach (var (board, mover, waiter) in Enumerable.Range(0, 400).Select(SmallEndgame))
        {
            var (byPlaying, byPassing) = Minimax(generator, board, mover, waiter, afterPass: false);
            var result = solver.Solve(board, mover, waiter, Deadline.Never);

            Assert.Equal((Math.Max(byPlaying ?? int.MinValue, byPassing), true), (result.Value, result.IsExact));
            Assert.Equal(result.Value, ValueOfLine(board, mover, waiter, [.. result.Line], afterPass: false));
            stuck += result.Line is [.., { Move: Pass }] ? 1 : 0;
            wonByPassing += byPassing > byPlaying ? 1 : 0;
        }
        Assert.True(
            stuck >= 20 && wonByPassing >= 5,
            $"The cases hold {stuck} with stuck tiles and {wonByPassing} where passing is best."
        );
    }

    [Fact]
    public void Out_of_time_it_gives_a_whole_line_that_is_not_exact()
    {
        var game = LateGames(bagCount: 0).First(game => game.Players.All(player => player.Rack.Count == Rack.FullSize));
        var result = new Analyser(Equipment.English).SolveEndgame(
            game.Position,
            TimeSpan.Zero,
            TestContext.Current.CancellationToken
        );

        Assert.False(result.IsExact);
        Assert.Equal(
            result.Value,
            ValueOfLine(game.Board, game.Rack, game.Unseen(game.ToMove), [.. result.Line], afterPass: false)
        );
    }

    [Fact]
    public void With_one_tile_in_the_bag_the_chance_is_the_share_of_draws_that_win()
    {
        var analyser = new Analyser(Equipment.English);
        var cancellation = TestContext.Current.CancellationToken;
        var (level, move) = LateGames(bagCount: 1)
            .SelectMany(game => analyser.Rank(game.Position).Select(rated => (game.Position, rated)))
            .First(choice => choice.rated is { Move: Play, Leave.Count: 1 or 2 });
        var after = level.Board.With((Play)move.Move);
        int[] losses =
        [
            .. level.Unseen.Select(drawn =>
                analyser.SolveEndgame(new(after, [level.Unseen - [drawn], []], [0, 0]), Ample, cancellation).Value
            ),
        ];

        // A lead that some draws overturn and others don't.
        int lead = losses.Order().ElementAt(losses.Length / 2);
        var close = new Position(level.Board, level.Racks, [lead - move.Score, 0]);
        double expected = losses.Average(loss => 0.5 + 0.5 * Math.Sign(lead - loss));
        Assert.Equal(
            expected,
            Assert.Single(analyser.Simulate(close, [move], Ample, cancellation)).WinChance!.Value,
            precision: 6
        );
    }

    [Fact]
    public void A_position_with_tiles_in_the_bag_is_refused() =>
        Assert.Contains(
            "empty bag",
            Assert
                .Throws<ArgumentException>(() =>
                    new Analyser(FewWords).SolveEndgame(
                        Game.Start(new(FewWords)).Position,
                        Ample,
                        TestContext.Current.CancellationToken
                    )
                )
                .Message
        );

    private static IEnumerable<Game> LateGames(int bagCount) =>
        Enumerable
            .Range(1, 100)
            .SelectMany(seed => Equipment.RandomGame(new(Equipment.English), seed))
            .Where(game => game.Bag.Count == bagCount && !game.IsOver);

    private static (Board Board, Rack Mover, Rack Waiter) SmallEndgame(int seed)
    {
        var game = Equipment.RandomGame(new(FewWords) { Layout = SmallBoard }, seed).Take(4 + seed % 4).Last();
        int mine = 1 + seed % 3;
        int theirs = 1 + seed / 3 % 3;
        return (game.Board, game.Bag[..mine].Tiles, game.Bag[^theirs..].Tiles);
    }

    private static (int? ByPlaying, int ByPassing) Minimax(
        PlayGenerator generator,
        Board board,
        Rack mover,
        Rack waiter,
        bool afterPass
    )
    {
        int Reply(Board next, Rack left, bool passed)
        {
            var (byPlaying, byPassing) = Minimax(generator, next, waiter, left, passed);
            return Math.Max(byPlaying ?? int.MinValue, byPassing);
        }

        return (
            generator
                .All(board, mover)
                .Max(play =>
                    (int?)play.Score
                    + (play.Leave.Count == 0 ? 2 * waiter.Points : -Reply(board.With(play.Play), play.Leave, false))
                ),
            afterPass ? waiter.Points - mover.Points : -Reply(board, mover, true)
        );
    }

    private static int ValueOfLine(Board board, Rack mover, Rack waiter, EndgameMove[] line, bool afterPass)
    {
        var (move, score) = line[0];
        Assert.True(mover.Contains(move.Tiles));
        Assert.Equal(score, move is Play play ? Assert.IsType<Legal>(board.Judge(play)).Score : 0);
        Assert.Equal(move is Pass ? afterPass : move.Tiles == mover, line.Length == 1);
        if (line.Length == 1)
            return move is Pass ? waiter.Points - mover.Points : score + 2 * waiter.Points;
        return score
            - ValueOfLine(
                move is Play made ? board.With(made) : board,
                waiter,
                mover - move.Tiles,
                line[1..],
                move is Pass
            );
    }
}
