namespace Tilewright.League;

/// <summary>The centre and spread of some scores. They are the whole population, not a sample of one.</summary>
internal sealed record Distribution(
    int Count,
    double Mean,
    double StandardDeviation,
    int Min,
    double LowerQuartile,
    double Median,
    double UpperQuartile,
    int Max
)
{
    /// <param name="scores">At least one.</param>
    public static Distribution Of(IEnumerable<int> scores)
    {
        int[] sorted = [.. scores];
        Array.Sort(sorted);
        double mean = sorted.Average();
        double variance = sorted.Average(score => (score - mean) * (score - mean));
        return new(
            sorted.Length,
            mean,
            Math.Sqrt(variance),
            sorted[0],
            Quantile(0.25),
            Quantile(0.5),
            Quantile(0.75),
            sorted[^1]
        );

        double Quantile(double share)
        {
            double place = share * (sorted.Length - 1);
            return double.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place % 1);
        }
    }
}
