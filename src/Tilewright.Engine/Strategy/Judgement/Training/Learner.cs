using System.Runtime.Intrinsics;

namespace Tilewright;

/// <summary>Fits the network's weights to samples, by backpropagation and Adam, on one thread.</summary>
internal sealed unsafe class Learner
{
    public const int BatchSize = 256;

    private const int Lanes = 8;
    private const float MomentumDecay = 0.9f;
    private const float SquaresDecay = 0.99f;
    private const float WeightDecay = 0.02f;

    // Errors in the chance of winning are small numbers, and the side targets matter less than the two in use.
    public const float WinWeight = 16;
    public const float SideWeight = 0.3f;

    private readonly FastArray<float> gradients = new(Network.WeightCount);
    private readonly FastArray<float> momenta = new(Network.WeightCount);
    private readonly FastArray<float> squares = new(Network.WeightCount);
    private readonly FastArray<float> inputs = new(BatchSize * Network.Inputs);
    private readonly FastArray<float> activations = new(BatchSize * Network.Activations);
    private readonly FastArray<float> errors = new(BatchSize * Network.Activations);
    private float momentumLeft = 1;
    private float squaresLeft = 1;

    public Learner(ReadOnlySpan<float> weights) => weights.CopyTo(Weights.All);

    public FastArray<float> Weights { get; } = new(Network.WeightCount);

    /// <summary>The sum over the last batch, for each weight.</summary>
    public ReadOnlySpan<float> Gradients => gradients.All;

    /// <summary>Small random weights, and none into the outputs, so that it starts as the plain curve.</summary>
    public static float[] FirstWeights(SplitMix random)
    {
        float[] weights = new float[Network.WeightCount];
        for (int i = 0; i < Network.ThirdLayer; i++)
        {
            int inputCount = i < Network.SecondLayer ? Network.Inputs : Network.Wide;
            weights[i] = (float)((2 * random.Fraction() - 1) / Math.Sqrt(inputCount));
        }
        return weights;
    }

    /// <summary>Takes one step on up to <see cref="BatchSize"/> samples.</summary>
    public void Learn(ReadOnlySpan<Sample> batch, float rate)
    {
        const int Narrow = Network.Wide;
        const int Outputs = Narrow + Network.Narrow;
        for (int i = 0; i < batch.Length; i++)
        {
            float* input = inputs.Start + i * Network.Inputs;
            float* active = activations.Start + i * Network.Activations;
            float* error = errors.Start + i * Network.Activations;
            batch[i].Inputs.CopyTo(new Span<float>(input, Network.Inputs));
            FindErrors(Network.Run(Weights.Start, input, active), batch[i], error + Outputs);
            PassBack(
                Weights.Start + Network.ThirdLayer,
                error + Outputs,
                Network.Outputs,
                active + Narrow,
                error + Narrow,
                Network.Narrow
            );
            PassBack(Weights.Start + Network.SecondLayer, error + Narrow, Network.Narrow, active, error, Network.Wide);
        }
        Gather(0, new(inputs.Start, Network.Inputs, Network.Inputs), 0, Network.Wide, batch.Length);
        Gather(
            Network.SecondLayer,
            new(activations.Start, Network.Wide, Network.Activations),
            Narrow,
            Network.Narrow,
            batch.Length
        );
        Gather(
            Network.ThirdLayer,
            new(activations.Start + Narrow, Network.Narrow, Network.Activations),
            Outputs,
            Network.Outputs,
            batch.Length
        );
        Step(rate);
    }

    // The chance of winning is fitted by cross-entropy, and the rest by squared error.
    private static void FindErrors(float* outputs, Sample sample, float* errors)
    {
        for (int output = 0; output < Network.Outputs; output++)
            errors[output] = (outputs[output] - sample.Targets[output]) * (output == (int)Output.Gain ? 1 : SideWeight);
        double chance = Judge.ProspectOf(outputs, sample.Lead, sample.Width).WinChance;
        float winError =
            WinWeight * (float)(chance - sample.Targets[(int)Output.Safety]) * Judge.PointsPerUnit / sample.Width;
        errors[(int)Output.Safety] = winError;
        errors[(int)Output.Gain] += winError;
    }

    private static void PassBack(
        float* rows,
        float* laterErrors,
        int laterCount,
        float* units,
        float* errors,
        int count
    )
    {
        for (int unit = 0; unit < count; unit++)
        {
            var sums = Vector256<float>.Zero;
            for (int later = 0; later < laterCount; later += Lanes)
                sums += Vector256.Load(rows + unit * laterCount + later) * Vector256.Load(laterErrors + later);
            errors[unit] = ByLetter.SumOf(
                sums & Vector256.GreaterThan(Vector256.Create(units[unit]), Vector256<float>.Zero)
            );
        }
    }

    /// <summary>Sums a layer's gradients over the batch, for four inputs and eight units at a time.</summary>
    private void Gather(int firstWeight, Columns from, int firstError, int units, int samples)
    {
        float* rows = gradients.Start + firstWeight;
        for (int unit = 0; unit < units; unit += Lanes)
        {
            for (int input = 0; input < from.Count; input += 4)
            {
                Vector256<float> a = default,
                    b = default,
                    c = default,
                    d = default;
                float* value = from.Start + input;
                float* error = errors.Start + firstError + unit;
                for (int i = 0; i < samples; i++, value += from.Stride, error += Network.Activations)
                {
                    var eight = Vector256.Load(error);
                    a += eight * value[0];
                    b += eight * value[1];
                    c += eight * value[2];
                    d += eight * value[3];
                }
                a.Store(rows + input * units + unit);
                b.Store(rows + (input + 1) * units + unit);
                c.Store(rows + (input + 2) * units + unit);
                d.Store(rows + (input + 3) * units + unit);
            }
            var biases = Vector256<float>.Zero;
            for (int i = 0; i < samples; i++)
                biases += Vector256.Load(errors.Start + i * Network.Activations + firstError + unit);
            biases.Store(rows + from.Count * units + unit);
        }
    }

    private void Step(float rate)
    {
        momentumLeft *= MomentumDecay;
        squaresLeft *= SquaresDecay;
        float stride = rate * MathF.Sqrt(1 - squaresLeft) / (1 - momentumLeft);
        var floor = Vector256.Create(1e-3f);
        for (int i = 0; i < Network.WeightCount; i += Lanes)
        {
            var gradient = Vector256.Load(gradients.Start + i);
            var momentum = Vector256.Load(momenta.Start + i) * MomentumDecay + gradient * (1 - MomentumDecay);
            var square = Vector256.Load(squares.Start + i) * SquaresDecay + gradient * gradient * (1 - SquaresDecay);
            momentum.Store(momenta.Start + i);
            square.Store(squares.Start + i);
            var decayed = Vector256.Load(Weights.Start + i) * (1 - rate * WeightDecay);
            (decayed - momentum * stride / (Vector256.Sqrt(square) + floor)).Store(Weights.Start + i);
        }
    }

    /// <summary>A layer's inputs for each sample of the batch.</summary>
    private readonly struct Columns(float* start, int count, int stride)
    {
        public float* Start => start;

        public int Count => count;

        public int Stride => stride;
    }
}
