namespace Tilewright;

/// <summary>What one player's turns came to.</summary>
/// <param name="Seat">Whose they are, from 0.</param>
/// <param name="Turns">All of their turns, judged or not.</param>
public sealed record PlayerReview(int Seat, IReadOnlyList<TurnReview> Turns)
{
    private const int CostliestCount = 3;

    /// <summary>How many of them were judged.</summary>
    public int Judged => Turns.Count(turn => turn.Method != ReviewMethod.None);

    /// <summary>On how many no better move was found.</summary>
    public int BestFound => Turns.Count(turn => turn.IsBest);

    /// <summary>The equity that they cost together.</summary>
    public double EquityLost => Turns.Sum(turn => turn.EquityLost);

    /// <summary>On how many a bingo was missed.</summary>
    public int MissedBingos => Turns.Count(turn => turn.MissedBingos.Count > 0);

    /// <summary>How near to the best they were on average, from 0 to 100; null if none was judged.</summary>
    public double? Accuracy =>
        Turns.Average(turn => turn.Assessment is { } found ? Grading.AccuracyOf(found) : (double?)null);

    /// <summary>
    /// The three that cost most: by chance of winning, to the whole percent that a short search can tell, and then by
    /// equity.
    /// </summary>
    public IReadOnlyList<TurnReview> Costliest =>
        [
            .. Turns
                .Where(turn => turn is { Played: not null, IsBest: false })
                .OrderByDescending(turn => Math.Round(100 * (turn.WinChanceLost ?? 0)))
                .ThenByDescending(turn => turn.EquityLost)
                .Take(CostliestCount),
        ];

    /// <summary>Sorts a game's turns by player.</summary>
    public static IReadOnlyList<PlayerReview> ForEachPlayer(GameRecord record, IReadOnlyList<TurnReview> turns) =>
        [
            .. record.Players.Select(
                (_, seat) => new PlayerReview(seat, [.. turns.Where(turn => turn.Entry.Seat == seat)])
            ),
        ];
}
