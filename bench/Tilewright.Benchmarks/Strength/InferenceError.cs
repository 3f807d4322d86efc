namespace Tilewright.Benchmarks;

/// <summary>
/// The squared error of the expected rack about the true one, over every turn of some games of experts.
/// </summary>
internal static class InferenceError
{
    private const int Games = 300;

    public static void Run(Lexicon lexicon, TextWriter output)
    {
        var analyser = new Analyser(lexicon);
        List<(double Informed, double Uninformed)> games = [];
        void Measure(int _, Game finished)
        {
            var errors = finished
                .Moments()
                .Where(moment => moment.Bag.Count > 0)
                .Select(moment => ErrorsAt(moment, analyser))
                .ToList();
            games.Add((errors.Sum(error => error.Informed), errors.Sum(error => error.Uninformed)));
        }
        new SelfPlay(new(lexicon)) { Seed = 81, Threads = 1 }.Run(Games, Measure);
        double usual = games.Average(game => game.Uninformed);
        var cut = Mean.Of([.. games.Select(game => 100 * (game.Uninformed - game.Informed) / usual)]);
        output.WriteLine($"Inference cuts the squared error by {cut}% over {Games} games.");
    }

    private static (double Informed, double Uninformed) ErrorsAt(Game moment, Analyser analyser)
    {
        var rack = moment.Players[1 - moment.ToMove].Rack;
        var guesses = analyser.Infer(moment.Position, TimeSpan.FromMilliseconds(25));
        return (
            guesses.Sum(guess => Math.Pow(guess.Expected - rack.CountOf(guess.Tile), 2)),
            guesses.Sum(guess => Math.Pow(guess.Prior - rack.CountOf(guess.Tile), 2))
        );
    }
}
