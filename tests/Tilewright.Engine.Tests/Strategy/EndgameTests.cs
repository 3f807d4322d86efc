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
    public void With_longer_racks_the_value_is_that_of_plain_alpha_beta()
    {
        var solver = new EndgameSolver(FewWords, threads: 1);
        var generator = new PlayGenerator(FewWords);
        int Best(Board board, Rack mover, Rack waiter, bool afterPass, int alpha, int beta)
        {
            foreach (var (play, score, leave) in generator.All(board, mover))
            {
                int rest =
                    leave.Count == 0
                        ? -2 * waiter.Points
                        : Best(board.With(play), waiter, leave, false, score - beta, score - alpha);
                if ((alpha = Math.Max(alpha, score - rest)) >= beta)
                    return beta;
            }
            return Math.Max(
                alpha,
                afterPass ? waiter.Points - mover.Points : -Best(board, waiter, mover, true, -beta, -alpha)
            );
        }

        Assert.All(Enumerable.Range(0, 60), seed =>
        {
            var game = Equipment.RandomGame(new(FewWords) { Layout = SmallBoard }, seed).Take(4 + seed % 4).Last();
            var mover = game.Bag[..5].Tiles;
            var waiter = game.Bag[^4..].Tiles;
            var result = solver.Solve(game.Board, mover, waiter, Deadline.Never);
            Assert.Equal(Best(game.Board, mover, waiter, afterPass: false, -1000, 1000), result.Value);
            Assert.Equal(result.Value, ValueOfLine(game.Board, mover, waiter, [.. result.Line], afterPass: false));
        });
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
