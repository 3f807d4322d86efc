using Tilewright.Club.Matches;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>What everyone may know of a player.</summary>
/// <param name="Name">Their name.</param>
/// <param name="Score">Their score, which at the end includes the next two.</param>
/// <param name="Adjustment">What the tiles left on the racks added or took away.</param>
/// <param name="Overtime">The points that they lost on the clock.</param>
/// <param name="Level">For a computer, how strongly it plays.</param>
/// <param name="Seated">False while a rematch keeps the seat for them.</param>
/// <param name="Assisted">Whether they have taken a hint.</param>
/// <param name="Resigned">Whether they have left the game, by choice or on time.</param>
/// <param name="TimedOut">Whether their time ran out.</param>
/// <param name="Connected">Whether they have the game's event stream open. A computer always counts as there.</param>
/// <param name="Account">Whether the name is an account's. A guest may use any name.</param>
internal sealed record PlayerView(
    string Name,
    int Score,
    int Adjustment,
    int Overtime,
    Level? Level,
    bool Seated,
    bool Assisted,
    bool Resigned,
    bool TimedOut,
    bool Connected,
    bool Account
)
{
    public static PlayerView Of(Match match, int number, bool connected)
    {
        var seat = match.Seats[number];
        var result = match.IsPlayedOut ? match.Result!.Seats[number] : null;
        return new(
            seat.Name,
            match.ScoreOf(number),
            result?.Adjustment ?? 0,
            result?.Overtime ?? 0,
            seat.Level,
            Seated: seat.SatAt is not null,
            seat.Assisted,
            match.Game.Players[number].HasResigned,
            match.HasTimedOut(number),
            connected || seat.Level is not null,
            seat.IsAccount
        );
    }
}
