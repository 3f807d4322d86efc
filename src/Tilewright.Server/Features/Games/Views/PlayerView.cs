using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>What everyone may know of a player.</summary>
/// <param name="Name">Their name.</param>
/// <param name="Score">Their score, which at the end includes the next two.</param>
/// <param name="Adjustment">What the tiles left on the racks added or took away.</param>
/// <param name="Overtime">The points that they lost on the clock.</param>
/// <param name="Level">For a computer, how strongly it plays.</param>
/// <param name="Seated">False while a rematch keeps the seat for them.</param>
/// <param name="Assisted">Whether they have taken a hint.</param>
/// <param name="Resigned">Whether they have left the game.</param>
internal sealed record PlayerView(
    string Name,
    int Score,
    int Adjustment,
    int Overtime,
    Level? Level,
    bool Seated,
    bool Assisted,
    bool Resigned
)
{
    public static PlayerView[] AllOf(StoredGame stored)
    {
        int[] penalties = GameClock.Penalties(stored);
        return
        [
            .. stored
                .Row.Seats.Zip(stored.Game.Players, penalties)
                .Select(seat => Of(seat.First, seat.Second, seat.Third)),
        ];
    }

    /// <summary>
    /// The seats with the top score among those who played to the end: several in a draw, and none in solitaire.
    /// </summary>
    public static int[] WinnersAmong(PlayerView[] players)
    {
        int? best = players.Length == 1 ? null : players.Max(player => player.Resigned ? (int?)null : player.Score);
        return
        [
            .. Enumerable
                .Range(0, players.Length)
                .Where(seat => !players[seat].Resigned && players[seat].Score == best),
        ];
    }

    private static PlayerView Of(SeatRow seat, PlayerState state, int overtime) =>
        new(
            seat.Name,
            state.Score - overtime,
            state.Adjustment,
            overtime,
            seat.Level,
            seat.SatAt is not null,
            seat.Assisted,
            state.HasResigned
        );
}

/// <summary>
/// The clocks as the view was made: what each seat has left, which is negative in overtime, and whose is running.
/// </summary>
internal sealed record ClockView(IReadOnlyList<long> RemainingMs, int? Running)
{
    public static ClockView? Of(StoredGame stored, DateTime now) =>
        GameClock.Remaining(stored, now) is { } left
            ? new(
                Array.ConvertAll(left, time => (long)time.TotalMilliseconds),
                stored.ComputerToMove is null ? stored.ToMove : null
            )
            : null;
}

/// <summary>The house rules. The word list has a name if it is an installed one.</summary>
internal sealed record RulesView(int Seats, ChallengeRule Challenges, int? ClockMinutes, bool Hints, string? WordList);
