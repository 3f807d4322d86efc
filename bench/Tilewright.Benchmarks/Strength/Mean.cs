namespace Tilewright.Benchmarks;

/// <summary>The mean of some measurements, and its standard error.</summary>
internal readonly record struct Mean(double Value, double Error)
{
    public static Mean Of(IReadOnlyCollection<double> values)
    {
        double mean = values.Average();
        return new(mean, Math.Sqrt(values.Sum(value => Math.Pow(value - mean, 2)) / values.Count / (values.Count - 1)));
    }

    public override string ToString() => $"{Value:F2} ± {Error:F2}";
}
