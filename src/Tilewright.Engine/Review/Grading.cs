namespace Tilewright;

/// <summary>Turns what a move gave up into a grade and an accuracy.</summary>
internal static class Grading
{
    /// <summary>The least sure cost that is not <see cref="TurnGrade.Best"/>.</summary>
    public const double SmallestCost = 1;

    // Neither of these has a measured error, so each is given the benefit of some points.
    public const double DoubtOfEquity = 2;
    public const double DoubtOfUnprovenEndgame = 4;

    // In a level game a point is about a third of a chance in a hundred, so the two parts add up to the points lost.
    // In a game that is decided, only the spread's part is left.
    private const double SpreadWeight = 0.6;
    private const double ChanceWeight = 120;

    private const double CostThatHalvesAccuracy = 17;

    /// <summary>Giving up points for chances is no gain to set against a loss, and nor is the reverse.</summary>
    public static double CostOf(Prospect lost) => Weigh(new(Math.Max(0, lost.WinChance), Math.Max(0, lost.Spread)));

    public static double Weigh(Prospect lost) => ChanceWeight * lost.WinChance + SpreadWeight * lost.Spread;

    public static TurnGrade Of(Assessment turn) =>
        Assessment.IsBest(turn.Method, turn.Played, turn.Best, turn.EquityLost, turn.WinChanceLost)
            ? TurnGrade.Best
            : Of(turn.Cost - turn.Doubt);

    public static TurnGrade Of(double sureCost) =>
        sureCost switch
        {
            < SmallestCost => TurnGrade.Best,
            < 7 => TurnGrade.Good,
            < 15 => TurnGrade.Inaccuracy,
            < 30 => TurnGrade.Mistake,
            _ => TurnGrade.Blunder,
        };

    public static double AccuracyOf(Assessment turn) =>
        turn.Grade == TurnGrade.Best ? 100 : 100 * Math.Pow(0.5, turn.Cost / CostThatHalvesAccuracy);
}
