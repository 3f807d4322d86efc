namespace Tilewright.Benchmarks;

/// <summary>Endgames as they come: the first position with an empty bag in each of some games of experts.</summary>
internal static class HardEndgames
{
    private static readonly TimeSpan[] ShortTimes = [TimeSpan.FromSeconds(0.2), TimeSpan.FromSeconds(1)];
    private static readonly TimeSpan LongTime = TimeSpan.FromSeconds(10);

    public static List<Position> From(Lexicon lexicon)
    {
        List<Position> found = [];
        void Keep(int _, Game game) =>
            found.AddRange(
                game.Moments().Where(moment => moment.Bag.Count == 0).Take(1).Select(moment => moment.Position)
            );
        new SelfPlay(new(lexicon)) { Seed = 82, Threads = 1 }.Run(400, Keep);
        return found;
    }

    /// <summary>Where a search runs out of time, sets its move beside that of a long one.</summary>
    public static void MeasureLoss(Lexicon lexicon, TextWriter output)
    {
        var positions = From(lexicon);
        var losses = Array.ConvertAll(ShortTimes, _ => new double?[positions.Count]);
        Workers.Run(
            positions.Count,
            Environment.ProcessorCount,
            () => new EndgameSolver(lexicon, threads: 1),
            (solver, number) =>
            {
                foreach (var (time, loss) in LossesIn(positions[number], solver).Index())
                    losses[time][number] = loss;
            },
            CancellationToken.None
        );
        foreach (var (time, all) in ShortTimes.Zip(losses))
        {
            double[] lost = [.. all.OfType<double>()];
            output.WriteLine(
                $"In {time.TotalSeconds} s, {lost.Length} of {positions.Count} are not exact. Their moves lose "
                    + $"{Mean.Of(lost)} points, and {lost.Count(loss => loss <= 0)} of them nothing."
            );
        }
    }

    private static IEnumerable<double> LossesIn(Position position, EndgameSolver solver)
    {
        EndgameResult Solve(Board board, Rack mover, Rack waiter, TimeSpan time) =>
            solver.Solve(board, mover, waiter, new(time, CancellationToken.None));
        EndgameResult Afresh(TimeSpan time)
        {
            solver.Forget();
            return Solve(position.Board, position.Rack, position.Unseen, time);
        }
        int ValueOf(EndgameMove step)
        {
            var left = position.Rack - step.Move.Tiles;
            var after = step.Move is Play play ? position.Board.With(play) : position.Board;
            return left.Count == 0
                ? step.Score + FinalScoring.GoingOutBonus(position.Unseen.Points)
                : step.Score - Solve(after, position.Unseen, left, LongTime / 4).Value;
        }

        EndgameResult[] hurried = [.. ShortTimes.Select(Afresh).TakeWhile(result => !result.IsExact)];
        if (hurried.Length == 0)
            return [];
        var best = Afresh(LongTime).Line[0];
        return [.. hurried.Select(result => result.Line[0] == best ? 0.0 : ValueOf(best) - ValueOf(result.Line[0]))];
    }
}
