namespace Tilewright.Server.Features.Games;

/// <summary>
/// The players' clocks. They follow from when each turn was stored, so every server reads the same, and a restart
/// resets nothing.
/// </summary>
internal static class GameClock
{
    public const int PointsPerMinute = 10;
    public const int MaxMinutes = 1440;

    /// <summary>
    /// What each seat has left, which is negative in overtime; null without a clock. A computer's clock never runs.
    /// </summary>
    public static TimeSpan[]? Remaining(StoredGame stored, DateTime now)
    {
        var row = stored.Row;
        if (row.ClockMinutes is not { } minutes)
            return null;
        TimeSpan[] left = [.. Enumerable.Repeat(TimeSpan.FromMinutes(minutes), row.SeatCount)];
        if (!stored.HasBegun)
            return left;

        // A resignation out of turn is a turn too, so the time before each goes to whoever was to move, not to whoever
        // made it.
        var began = row.Seats.Max(seat => seat.SatAt!.Value);
        for (var game = stored.Game; game is not null; game = game.Previous)
        {
            if (game.IsOver || row.Seats[game.ToMove].Level is not null)
                continue;
            int made = game.TurnCount;
            var from = made == 0 ? began : row.Turns[made - 1].PlayedAt;
            var until = made < row.Turns.Count ? row.Turns[made].PlayedAt : now;
            if (until > from)
                left[game.ToMove] -= until - from;
        }
        return left;
    }

    /// <summary>
    /// What each seat's overtime took off its final score: ten points for every minute begun. Until the end, nothing.
    /// </summary>
    public static int[] Penalties(StoredGame stored) =>
        stored.Game.IsOver && Remaining(stored, default) is { } left
            ? Array.ConvertAll(left, time => PointsPerMinute * (int)Math.Ceiling(Math.Max(0, -time.TotalMinutes)))
            : new int[stored.Row.SeatCount];
}
