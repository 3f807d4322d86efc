using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>Brings each of the network's inputs to a mean of about zero and a spread of about one.</summary>
internal sealed record InputScales(float[] Means, float[] Factors)
{
    // An input that hardly ever varies must not be blown up when it does.
    private const double SmallestSpread = 0.15;

    public static InputScales None => new(new float[Features.Count], [.. Enumerable.Repeat(1f, Features.Count)]);

    public static InputScales Of(IReadOnlyList<float[]> samples)
    {
        var scales = None;
        for (int input = 0; input < Features.Count; input++)
        {
            double mean = samples.Average(sample => (double)sample[input]);
            double variance = samples.Average(sample => (sample[input] - mean) * (sample[input] - mean));
            double spread = Math.Max(Math.Sqrt(variance), SmallestSpread * Math.Min(1, 4 * Math.Abs(mean)));
            scales.Means[input] = (float)mean;
            scales.Factors[input] = spread > 0 ? (float)(1 / spread) : 0;
        }
        return scales;
    }

    public void Apply(Span<float> inputs)
    {
        for (int i = 0; i < Features.Count; i += Vector256<float>.Count)
        {
            var centred = Vector256.Create<float>(inputs[i..]) - Vector256.Create(Means, i);
            (centred * Vector256.Create(Factors, i)).CopyTo(inputs[i..]);
        }
    }
}
