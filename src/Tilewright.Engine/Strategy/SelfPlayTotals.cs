namespace Tilewright;

/// <summary>The sums of some games of self-play. They are whole numbers, so they add up alike in any order.</summary>
internal readonly record struct SelfPlayTotals(
    int Games,
    long Turns,
    long LevelPoints,
    long VersusPoints,
    long HalfWins
)
{
    public static SelfPlayTotals operator +(SelfPlayTotals left, SelfPlayTotals right) =>
        new(
            left.Games + right.Games,
            left.Turns + right.Turns,
            left.LevelPoints + right.LevelPoints,
            left.VersusPoints + right.VersusPoints,
            left.HalfWins + right.HalfWins
        );

    public SelfPlaySummary Summarise(TimeSpan elapsed) =>
        new(Games, Turns, (double)LevelPoints / Games, (double)VersusPoints / Games, HalfWins / (2.0 * Games), elapsed);
}
