namespace Tilewright.Benchmarks;

/// <summary>
/// The squared error of the expected rack about the true one, over every turn of some games of experts.
/// </summary>
internal static class InferenceError
{
    private const int Games = 200;

    // It tries 5,000 leaves, a quarter of the most, on any machine.
    private const int Effort = 1250;

    public static void Run(Lexicon lexicon, TextWriter output)
    {
        var inferrer = new Inferrer(lexicon, new Analyser(lexicon).Player);
        List<(double Informed, double Uninformed)> games = [];
        void Measure(int _, Game finished)
        {
            var errors = finished
                .Moments()
                .Where(moment => moment.Bag.Count > 0)
                .Select(moment => ErrorsAt(moment, inferrer))
                .ToList();
            games.Add((errors.Sum(error => error.Informed), errors.Sum(error => error.Uninformed)));
        }
        new SelfPlay(new(lexicon)) { Seed = 81, Threads = 1 }.Run(Games, Measure);
        double usual = games.Average(game => game.Uninformed);
        var cut = Mean.Of([.. games.Select(game => 100 * (game.Uninformed - game.Informed) / usual)]);
        output.WriteLine($"Inference cuts the squared error by {cut}% over {Games} games.");
    }

    private static (double Informed, double Uninformed) ErrorsAt(Game moment, Inferrer inferrer)
    {
        var position = moment.Position;
        var rack = moment.Players[1 - moment.ToMove].Rack;
        double ErrorOf(RackGuess guess) =>
            position.Unseen.Distinct().Sum(tile => Math.Pow(guess.Expected(tile) - rack.CountOf(tile), 2));
        var informed = inferrer.Guess(position, seed: 0, Deadline.AfterEffort(Effort));
        return (ErrorOf(informed), ErrorOf(RackGuess.Uninformed(position)));
    }
}
