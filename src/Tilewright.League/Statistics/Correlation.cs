namespace Tilewright.League;

/// <summary>
/// How two measures move together. The coefficients are null when either measure never varies, or the pairs are too
/// few.
/// </summary>
internal sealed record Correlation(int Count, double? Pearson, double? Spearman)
{
    public const int FewestPairs = 4;

    /// <summary>The 95% interval of <see cref="Pearson"/>, by Fisher's transformation.</summary>
    public (double Low, double High)? Interval
    {
        get
        {
            if (Pearson is not { } r)
                return null;
            double margin = 1.96 / Math.Sqrt(Count - 3);
            return (Math.Tanh(Math.Atanh(r) - margin), Math.Tanh(Math.Atanh(r) + margin));
        }
    }

    /// <summary>Whether chance is an unlikely explanation: the interval leaves out 0.</summary>
    public bool IsRelated => Interval is { Low: > 0 } or { High: < 0 };

    public static Correlation Of(double[] xs, double[] ys) =>
        xs.Length < FewestPairs || IsConstant(xs) || IsConstant(ys)
            ? new(xs.Length, null, null)
            : new(xs.Length, Coefficient(xs, ys), Coefficient(Ranks(xs), Ranks(ys)));

    private static bool IsConstant(double[] values) => values.Min() == values.Max();

    private static double Coefficient(double[] xs, double[] ys)
    {
        double meanX = xs.Average();
        double meanY = ys.Average();
        double together = 0;
        double spreadX = 0;
        double spreadY = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double x = xs[i] - meanX;
            double y = ys[i] - meanY;
            together = together + x * y;
            spreadX = spreadX + x * x;
            spreadY = spreadY + y * y;
        }
        return Math.Clamp(together / Math.Sqrt(spreadX * spreadY), -1, 1);
    }

    // Equal values share the mean of their places.
    private static double[] Ranks(double[] values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return Array.ConvertAll(values, value =>
            (Array.IndexOf(sorted, value) + Array.LastIndexOf(sorted, value)) / 2.0
        );
    }
}
