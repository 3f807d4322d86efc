namespace Tilewright;

/// <summary>A position just after a move, with what the network should have said of it.</summary>
/// <param name="Inputs">The network's inputs.</param>
/// <param name="Lead">The lead, less what being on turn is worth.</param>
/// <param name="Width">The width of the curve at its size of the bag.</param>
internal sealed record Sample(float[] Inputs, float Lead, float Width)
{
    public const int NumberCount = Network.Inputs + 2 + Network.Outputs;

    /// <summary>For each <see cref="Output"/>; that of <see cref="Output.Safety"/> is the chance of winning.</summary>
    public float[] Targets { get; private init; } = new float[Network.Outputs];

    /// <summary>All of it in a row, which <see cref="Of"/> reads.</summary>
    public float[] Numbers => [.. Inputs, Lead, Width, .. Targets];

    public static Sample Of(float[] numbers) =>
        new(numbers[..Network.Inputs], numbers[Network.Inputs], numbers[Network.Inputs + 1])
        {
            Targets = numbers[^Network.Outputs..],
        };
}
