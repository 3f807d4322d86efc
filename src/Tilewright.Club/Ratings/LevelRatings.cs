namespace Tilewright.Club.Ratings;

/// <summary>The computer's fixed ratings. docs/performance.md has the matches that they come from.</summary>
internal static class LevelRatings
{
    private const double Deviation = 50;

    public static Rating Of(Level level) => Rating.New with { Value = ValueOf(level), Deviation = Deviation };

    /// <summary>The level that gives a player the closest game.</summary>
    public static Level Nearest(double rating) =>
        Enum.GetValues<Level>().MinBy(level => Math.Abs(ValueOf(level) - rating));

    private static int ValueOf(Level level) =>
        level switch
        {
            Level.Beginner => 408,
            Level.Casual => 1171,
            Level.Club => 1500,
            Level.Greedy => 2327,
            Level.Expert => 2436,
            Level.Strategist => 2485,
            Level.Master => 2532,
            _ => throw new ArgumentOutOfRangeException(nameof(level)),
        };
}
