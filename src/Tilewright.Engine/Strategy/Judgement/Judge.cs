namespace Tilewright;

/// <summary>
/// What the network puts out. The first two are in use, and the others give training more to learn from.
/// </summary>
internal enum Output
{
    /// <summary>
    /// The points that the rest of the game will add to the lead, beyond what the plain curve expects.
    /// </summary>
    Gain,

    /// <summary>The further points that the position is as good as, for the chance of winning.</summary>
    Safety,

    ReplyScore,
    ReplyBingo,
    ReplyEquity,
    NextScore,
    NextBingo,
    NextEquity,
}

/// <summary>
/// One thread's use of a <see cref="Judgement"/>. The network learns only a correction to the plain curve.
/// </summary>
internal sealed unsafe class Judge(Judgement judgement, Leaves leaves)
{
    /// <summary>The points that an output of one stands for.</summary>
    public const float PointsPerUnit = 20;

    private readonly Features features = new(judgement.Shapes, leaves);
    private readonly FastArray<float> inputs = new(Network.Inputs);
    private readonly FastArray<float> activations = new(Network.Activations);

    /// <summary>The inputs of the last position judged.</summary>
    public ReadOnlySpan<float> Inputs => inputs.All;

    /// <summary>The prospect of the player who has just moved.</summary>
    public Prospect Of(in Openings openings, in Standing standing)
    {
        features.Write(openings, standing, inputs.All);
        judgement.Scales.Apply(inputs.All);
        float* outputs = Network.Run(judgement.Weights.Start, inputs.Start, activations.Start);
        var (tempo, width) = WinChanceModel.CurveAt(standing.BagCount);
        return ProspectOf(outputs, standing.Lead - tempo, width);
    }

    /// <param name="outputs">The network's outputs.</param>
    /// <param name="lead">The lead, less what being on turn is worth to the other player.</param>
    /// <param name="width">The width of the curve.</param>
    public static Prospect ProspectOf(float* outputs, double lead, double width)
    {
        double spread = lead + PointsPerUnit * outputs[(int)Output.Gain];
        return new(WinChanceModel.Logistic((spread + PointsPerUnit * outputs[(int)Output.Safety]) / width), spread);
    }
}
