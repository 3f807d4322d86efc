using System.Collections.Immutable;

namespace Tilewright.Club.Matches;

/// <summary>How a match ended. They are stored by name.</summary>
internal enum MatchEnding
{
    WentOut,
    Stalled,
    Resigned,
    CalledOff,
    Time,
}

/// <summary>How one seat finished.</summary>
/// <param name="Score">The final score, which includes the next two.</param>
/// <param name="Adjustment">What the tiles left on the racks added or took away.</param>
/// <param name="Overtime">The points lost on the clock.</param>
/// <param name="IsWinner">
/// Whether it had the top score among those who played to the end, as several do in a draw.
/// </param>
internal sealed record SeatResult(int Score, int Adjustment, int Overtime, bool IsWinner);

/// <summary>The result of a match, which is worked out once. One that was called off has no seats.</summary>
internal sealed record MatchResult(MatchEnding Ending, DateTime At, ImmutableArray<SeatResult> Seats, int RulesVersion)
{
    /// <summary>Raise it with any change to how plays score or games end.</summary>
    public const int CurrentRules = 1;

    public int[] Winners => [.. Enumerable.Range(0, Seats.Length).Where(seat => Seats[seat].IsWinner)];

    public static MatchResult CalledOff(DateTime at) => new(MatchEnding.CalledOff, at, [], CurrentRules);

    /// <summary>The result of a match whose last turn has ended its game.</summary>
    public static MatchResult Of(Match match)
    {
        var players = match.Game.Players;
        var seats = new SeatResult[players.Count];
        for (int seat = 0; seat < seats.Length; seat++)
        {
            int adjustment = players[seat].Adjustment;
            int overtime = match.Clocks!.PenaltyOf(seat);
            seats[seat] = new(match.ScoreOf(seat) + adjustment - overtime, adjustment, overtime, IsWinner: false);
        }

        // Solitaire has no winner.
        int[] contenders =
        [
            .. Enumerable.Range(0, seats.Length).Where(seat => seats.Length > 1 && !players[seat].HasResigned),
        ];
        int? best = contenders.Max(seat => (int?)seats[seat].Score);
        foreach (int seat in contenders.Where(seat => seats[seat].Score == best))
            seats[seat] = seats[seat] with { IsWinner = true };
        return new(EndingOf(match), match.Turns[^1].At.Utc, [.. seats], CurrentRules);
    }

    private static MatchEnding EndingOf(Match match) =>
        match.Game.Ending switch
        {
            GameEnding.WentOut => MatchEnding.WentOut,
            GameEnding.Stalled => MatchEnding.Stalled,
            _ => match.Turns[^1].TimedOut ? MatchEnding.Time : MatchEnding.Resigned,
        };
}
