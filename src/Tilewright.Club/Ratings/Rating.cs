namespace Tilewright.Club.Ratings;

/// <summary>A player's strength by Glicko-2, on the familiar scale.</summary>
/// <param name="Value">The best guess.</param>
/// <param name="Deviation">How far off that may well be.</param>
/// <param name="Volatility">How much their strength varies from one period to the next.</param>
internal readonly record struct Rating(double Value, double Deviation, double Volatility)
{
    /// <summary>The largest deviation at which a rating stands on the ladder.</summary>
    public const double SettledDeviation = 110;

    private static readonly TimeSpan IdlePeriod = TimeSpan.FromDays(4);

    public static Rating New { get; } = new(1500, 350, 0.06);

    public bool IsSettled => Deviation <= SettledDeviation;

    /// <summary>How long it stays settled without a game, if it is settled.</summary>
    public TimeSpan? SettledFor
    {
        get
        {
            const double MaxPeriods = 10_000;
            double room = SettledDeviation * SettledDeviation - Deviation * Deviation;
            return IsSettled ? IdlePeriod * (1 + Math.Floor(Math.Min(MaxPeriods, room / VariancePerPeriod))) : null;
        }
    }

    private double VariancePerPeriod => Math.Pow(Volatility * Glicko2.Scale, 2);

    /// <summary>The same rating, less sure for each whole period without a game.</summary>
    public Rating AfterIdle(TimeSpan idle)
    {
        double periods = Math.Max(0, Math.Floor(idle / IdlePeriod));
        double deviation = Math.Sqrt(Deviation * Deviation + periods * VariancePerPeriod);
        return this with { Deviation = Math.Min(New.Deviation, deviation) };
    }
}
