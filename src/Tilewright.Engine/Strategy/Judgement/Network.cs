using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>
/// A small perceptron with two hidden layers. All its numbers lie in one array, layer by layer: a row of weights for
/// each input, and then the biases. Each lane adds in a fixed order, so its answers are the same on any processor.
/// </summary>
internal static unsafe class Network
{
    public const int Inputs = Features.Count;
    public const int Wide = 96;
    public const int Narrow = 32;
    public const int Outputs = 8;

    public const int SecondLayer = (Inputs + 1) * Wide;
    public const int ThirdLayer = SecondLayer + (Wide + 1) * Narrow;
    public const int WeightCount = ThirdLayer + (Narrow + 1) * Outputs;

    /// <summary>The length of the hidden layers and the outputs together.</summary>
    public const int Activations = Wide + Narrow + Outputs;

    private const int Lanes = 8;

    /// <returns>The outputs, which are the last of the activations.</returns>
    public static float* Run(float* weights, float* inputs, float* activations)
    {
        float* wide = activations;
        float* narrow = wide + Wide;
        float* outputs = narrow + Narrow;
        RunHidden(weights, inputs, Inputs, wide, Wide);
        RunHidden(weights + SecondLayer, wide, Wide, narrow, Narrow);

        float* rows = weights + ThirdLayer;
        var sums = Vector256.Load(rows + Narrow * Outputs);
        for (int unit = 0; unit < Narrow; unit++)
            sums += Vector256.Load(rows + unit * Outputs) * narrow[unit];
        sums.Store(outputs);
        return outputs;
    }

    // Four vectors of sums stay in registers through all the inputs.
    private static void RunHidden(float* rows, float* inputs, int inputCount, float* units, int unitCount)
    {
        for (int first = 0; first < unitCount; first += 4 * Lanes)
        {
            float* row = rows + inputCount * unitCount + first;
            var a = Vector256.Load(row);
            var b = Vector256.Load(row + Lanes);
            var c = Vector256.Load(row + 2 * Lanes);
            var d = Vector256.Load(row + 3 * Lanes);
            row = rows + first;
            for (int input = 0; input < inputCount; input++, row += unitCount)
            {
                var value = Vector256.Create(inputs[input]);
                a += Vector256.Load(row) * value;
                b += Vector256.Load(row + Lanes) * value;
                c += Vector256.Load(row + 2 * Lanes) * value;
                d += Vector256.Load(row + 3 * Lanes) * value;
            }
            Rectify(a).Store(units + first);
            Rectify(b).Store(units + first + Lanes);
            Rectify(c).Store(units + first + 2 * Lanes);
            Rectify(d).Store(units + first + 3 * Lanes);
        }
    }

    private static Vector256<float> Rectify(Vector256<float> sums) =>
        sums & Vector256.GreaterThan(sums, Vector256<float>.Zero);
}
