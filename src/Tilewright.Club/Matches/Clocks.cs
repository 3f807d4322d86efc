using System.Collections.Immutable;

namespace Tilewright.Club.Matches;

/// <summary>The clocks as they stood at the last turn, or at the start.</summary>
/// <param name="Control">The time that the players have.</param>
/// <param name="Remaining">What each seat had left, which is negative in overtime.</param>
/// <param name="Since">When they stood so.</param>
/// <param name="SpentOnTurn">What the player to move had used of this turn already, as before a challenge.</param>
internal sealed record Clocks(
    TimeControl Control,
    ImmutableArray<TimeSpan> Remaining,
    Instant Since,
    TimeSpan SpentOnTurn
)
{
    public const int PenaltyPerMinute = 10;

    public static Clocks Start(TimeControl control, int seats, Instant now) =>
        new(control, [.. Enumerable.Repeat(control.Clock ?? TimeSpan.Zero, seats)], now, TimeSpan.Zero);

    /// <summary>How long after <see cref="Since"/> the seat loses, if it is to move and can lose on time.</summary>
    public TimeSpan? AllowanceOf(int seat)
    {
        var byClock = Remaining[seat] + Control.MaxOvertime;
        var byTurn = Control.MaxTurn - SpentOnTurn;
        return byClock is null || byTurn < byClock ? byTurn : byClock;
    }

    /// <summary>Charges the seat that is to move, whose turn goes on.</summary>
    public Clocks Charge(int seat, TimeSpan elapsed, Instant now) =>
        new(Control, Remaining.SetItem(seat, Remaining[seat] - elapsed), now, SpentOnTurn + elapsed);

    public Clocks EndTurn(int seat, bool earnsIncrement) =>
        this with
        {
            Remaining = earnsIncrement ? Remaining.SetItem(seat, Remaining[seat] + Control.Increment) : Remaining,
            SpentOnTurn = TimeSpan.Zero,
        };

    /// <summary>What overtime takes off a seat's final score: ten points for every minute begun.</summary>
    public int PenaltyOf(int seat) =>
        Control.Clock is null ? 0 : PenaltyPerMinute * (int)Math.Ceiling(Math.Max(0, -Remaining[seat].TotalMinutes));
}
