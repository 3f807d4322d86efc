namespace Tilewright.Club.Study;

/// <summary>How well a card was recalled. The numbers are FSRS's grades.</summary>
internal enum Recall
{
    Again = 1,
    Hard,
    Good,
    Easy,
}

/// <summary>How well something is known.</summary>
/// <param name="Stability">The days until the chance of recalling it has fallen to 90%.</param>
/// <param name="Difficulty">From 1 to 10: the higher, the less each review adds.</param>
internal readonly record struct Retention(double Stability, double Difficulty);

/// <summary>
/// The Free Spaced Repetition Scheduler, version 6, with its default weights and a 90% chance of recall.
/// </summary>
internal static class Fsrs
{
    public const double MinStability = 0.001;
    public const double MaxDays = 36_500;

    private const double Decay = -0.1542;

    // They are numbered as in the algorithm's description.
    private static readonly double[] W =
    [
        0.212,
        1.2931,
        2.3065,
        8.2956,
        6.4133,
        0.8334,
        3.0194,
        0.001,
        1.8722,
        0.1666,
        0.796,
        1.4835,
        0.0614,
        0.2629,
        1.6483,
        0.6014,
        1.8729,
        0.5425,
        0.0912,
        0.0658,
    ];

    private static readonly double CurveFactor = Math.Pow(0.9, 1 / Decay) - 1;

    /// <summary>What is known after a review.</summary>
    /// <param name="before">What was known, or null for a card's first.</param>
    /// <param name="days">The whole days since the last.</param>
    /// <param name="recall">How it went.</param>
    public static Retention After(Retention? before, int days, Recall recall)
    {
        if (before is not { } known)
            return new(W[(int)recall - 1], Math.Clamp(FirstDifficulty(recall), 1, 10));
        double chance = Math.Pow(1 + CurveFactor * days / known.Stability, Decay);
        double stability = (days, recall) switch
        {
            (0, _) => OnTheSameDay(known.Stability, recall),
            (_, Recall.Again) => AfterLapse(known, chance),
            _ => AfterRecall(known, chance, recall),
        };
        return new(Math.Clamp(stability, MinStability, MaxDays), NextDifficulty(known.Difficulty, recall));
    }

    /// <summary>The days until the next review.</summary>
    public static int Interval(Retention known) =>
        (int)Math.Max(1, Math.Round(known.Stability, MidpointRounding.AwayFromZero));

    private static double FirstDifficulty(Recall recall) => W[4] - Math.Exp(W[5] * (recall - Recall.Again)) + 1;

    private static double NextDifficulty(double difficulty, Recall recall)
    {
        double moved = difficulty - W[6] * (recall - Recall.Good) * (10 - difficulty) / 9;
        return Math.Clamp(W[7] * FirstDifficulty(Recall.Easy) + (1 - W[7]) * moved, 1, 10);
    }

    private static double OnTheSameDay(double stability, Recall recall)
    {
        double growth = Math.Exp(W[17] * (recall - Recall.Good + W[18])) * Math.Pow(stability, -W[19]);
        return stability * (recall == Recall.Again ? growth : Math.Max(1, growth));
    }

    private static double AfterLapse(Retention known, double chance)
    {
        double left = W[11] * Math.Pow(known.Difficulty, -W[12]) * (Math.Pow(known.Stability + 1, W[13]) - 1);
        return Math.Min(left * Math.Exp(W[14] * (1 - chance)), known.Stability / Math.Exp(W[17] * W[18]));
    }

    private static double AfterRecall(Retention known, double chance, Recall recall)
    {
        double ease = recall switch
        {
            Recall.Hard => W[15],
            Recall.Easy => W[16],
            _ => 1,
        };
        double room = Math.Exp(W[8]) * (11 - known.Difficulty) * Math.Pow(known.Stability, -W[9]);
        return known.Stability * (1 + ease * room * (Math.Exp(W[10] * (1 - chance)) - 1));
    }
}
