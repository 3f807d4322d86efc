namespace Tilewright.Club.Ratings;

/// <summary>One game of a rating period.</summary>
/// <param name="Opponent">The other player's rating before it.</param>
/// <param name="Points">1 for a win, a half for a draw, and 0 for a loss.</param>
internal readonly record struct RatedGame(Rating Opponent, double Points);

/// <summary>Mark Glickman's Glicko-2 system. The names in comments are the symbols of his description.</summary>
internal static class Glicko2
{
    /// <summary>Points of the familiar scale for one unit of the system's own.</summary>
    public const double Scale = 173.7178;

    // τ, which limits how fast volatility changes.
    private const double SystemConstant = 0.5;
    private const double Tolerance = 1e-6;

    /// <summary>A rating after a period with at least one game.</summary>
    public static Rating After(Rating rating, params ReadOnlySpan<RatedGame> games)
    {
        double information = 0;
        double surprise = 0;
        foreach (var (opponent, points) in games)
        {
            double weight = WeightOf(opponent.Deviation / Scale);
            double expected = 1 / (1 + Math.Exp(-weight * (rating.Value - opponent.Value) / Scale));
            information += weight * weight * expected * (1 - expected);
            surprise += weight * (points - expected);
        }

        double prior = Math.Pow(rating.Deviation / Scale, 2);
        double volatility = NextVolatility(rating.Volatility, prior + 1 / information, surprise / information);
        double posterior = 1 / (1 / (prior + volatility * volatility) + information);
        return new(rating.Value + Scale * posterior * surprise, Scale * Math.Sqrt(posterior), volatility);
    }

    // g(φ): a game against someone whose strength is unsure says less.
    private static double WeightOf(double deviation) => 1 / Math.Sqrt(1 + 3 * Math.Pow(deviation / Math.PI, 2));

    /// <summary>Finds σ′ by the Illinois method, in the logarithm of its square.</summary>
    /// <param name="volatility">σ.</param>
    /// <param name="variance">φ² + v.</param>
    /// <param name="improvement">Δ.</param>
    private static double NextVolatility(double volatility, double variance, double improvement)
    {
        double start = Math.Log(volatility * volatility);
        double excess = improvement * improvement - variance;

        double older = start;
        double newer = excess > 0 ? Math.Log(excess) : start - SystemConstant;
        while (excess <= 0 && Slope(newer) < 0)
            newer -= SystemConstant;

        double atOlder = Slope(older);
        double atNewer = Slope(newer);
        while (Math.Abs(newer - older) > Tolerance)
        {
            double next = older + (older - newer) * atOlder / (atNewer - atOlder);
            double atNext = Slope(next);
            if (atNext * atNewer <= 0)
            {
                older = newer;
                atOlder = atNewer;
            }
            else
            {
                atOlder /= 2;
            }
            newer = next;
            atNewer = atNext;
        }
        return Math.Exp(older / 2);

        double Slope(double logarithm)
        {
            double square = Math.Exp(logarithm);
            double fromGames = square * (excess - square) / (2 * Math.Pow(variance + square, 2));
            return fromGames - (logarithm - start) / (SystemConstant * SystemConstant);
        }
    }
}
