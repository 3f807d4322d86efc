using System.Text;

namespace Tilewright.Benchmarks;

/// <summary>
/// Fits <see cref="WinChanceModel"/> on expert self-play, and tries the fit on games that it has not seen.
/// </summary>
internal static class WinChanceFit
{
    private const int Games = 30_000;
    private const int GamesToTryOn = 3000;
    private const int FullBag = 86;

    /// <returns>The content of win-chance.txt.</returns>
    public static string Run(TextWriter log)
    {
        var byBag = Samples(Games, seed: 1).ToLookup(sample => sample.Bag);

        // Early in a game few counts of the bag come up often, and the curve changes slowly, so neighbours are pooled.
        var curves = Enumerable
            .Range(0, FullBag + 1)
            .Select(bag =>
                Fit([.. Enumerable.Range(bag - bag / 12, 2 * (bag / 12) + 1).SelectMany(near => byBag[near])])
            )
            .ToArray();
        var tried = Samples(GamesToTryOn, seed: 2)
            .Select(sample =>
                (
                    Said: WinChanceModel.Logistic((sample.Lead + curves[sample.Bag].Tempo) / curves[sample.Bag].Width),
                    sample.Result
                )
            );
        foreach (var tenth in tried.GroupBy(trial => Math.Min(9, (int)(trial.Said * 10))).OrderBy(tenth => tenth.Key))
            log.WriteLine(
                $"said {tenth.Average(trial => trial.Said):P1}, won "
                    + $"{tenth.Average(trial => trial.Result):P1} of {tenth.Count():N0}"
            );

        var text = new StringBuilder(
            $"# Tiles in the bag, what being on turn is worth, and the curve's width. Fitted on {Games:N0} games.\n"
        );
        return text.AppendJoin("", curves.Select((curve, bag) => $"{bag} {curve.Tempo:F1} {curve.Width:F1}\n"))
            .ToString();
    }

    private static Sample[] Samples(int games, long seed)
    {
        var leaves = Leaves.For(Lexicon.English);
        var byGame = new Sample[games][];
        double Standing(Game moment, int seat, Turn? last) =>
            moment.Players[seat].Score + (last is null ? 0 : leaves[last.Rack - last.Move.Tiles]);
        new SelfPlay(new(Lexicon.English)) { Seed = seed }.Run(games, (number, end) =>
            byGame[number] = [
                .. end.Moments()
                    .Where(moment => moment.LastTurn?.Move is not Pass && moment.Previous?.LastTurn?.Move is not Pass)
                    .Select(moment => new Sample(
                        moment.Bag.Count,
                        Standing(moment, moment.ToMove, moment.Previous?.LastTurn)
                            - Standing(moment, 1 - moment.ToMove, moment.LastTurn),
                        0.5 + 0.5 * Math.Sign(end.Players[moment.ToMove].Score - end.Players[1 - moment.ToMove].Score)
                    )),
            ]
        );
        return [.. byGame.SelectMany(samples => samples)];
    }

    /// <summary>Logistic regression by Newton's method.</summary>
    private static (double Tempo, double Width) Fit(Sample[] samples)
    {
        double offset = 0;
        double slope = 0;
        for (int step = 0; step < 15; step++)
        {
            double error = 0;
            double errorByLead = 0;
            double weight = 0;
            double weightByLead = 0;
            double weightByLeadSquared = 0;
            foreach (var (_, lead, result) in samples)
            {
                double chance = WinChanceModel.Logistic(offset + slope * lead);
                double variance = chance * (1 - chance);
                error = error + result - chance;
                errorByLead = errorByLead + (result - chance) * lead;
                weight += variance;
                weightByLead = weightByLead + variance * lead;
                weightByLeadSquared = weightByLeadSquared + variance * lead * lead;
            }
            double determinant = weight * weightByLeadSquared - weightByLead * weightByLead;
            offset += (weightByLeadSquared * error - weightByLead * errorByLead) / determinant;
            slope += (weight * errorByLead - weightByLead * error) / determinant;
        }
        return (offset / slope, 1 / slope);
    }

    private readonly record struct Sample(int Bag, double Lead, double Result);
}
