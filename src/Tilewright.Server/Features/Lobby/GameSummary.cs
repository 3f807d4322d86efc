using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Pages;
using Tilewright.Server.Features.Games.Store;

namespace Tilewright.Server.Features.Lobby;

/// <summary>A line in the list of one player's games.</summary>
/// <param name="Id">The game.</param>
/// <param name="Status">Whether it is waiting, being played or finished.</param>
/// <param name="YourTurn">Whether an opponent waits for this player, to move or to take up a rematch.</param>
/// <param name="Title">Whom it is against, or what kind it is.</param>
/// <param name="Summary">How it stands.</param>
/// <param name="ChangedAt">When its last turn was made.</param>
internal sealed record GameSummary(
    string Id,
    GameStatus Status,
    bool YourTurn,
    string Title,
    string Summary,
    DateTime ChangedAt
)
{
    public static GameSummary Of(StoredGame stored, int seat)
    {
        var match = stored.Match;
        string[] others = [.. match.Seats.Where((_, other) => other != seat).Select(other => other.Name)];
        return new(
            stored.Id,
            match.Status,
            YourTurn: match.SeatCount > 1 && (match.ToMove == seat || match.Seats[seat].SatAt is null),
            others.Length == 0 ? GamePages.TitleOf(match.Rules) : $"Against {Printable.List(others)}",
            match.SeatCount == 1 ? SolitaireStanding(match) : Standing(match, seat),
            match.Turns is [.., var last] ? last.At.Utc : stored.Header.StartedAt
        );
    }

    private static string SolitaireStanding(Match match)
    {
        string soFar =
            $"{Printable.Count(match.ScoreOf(0), "point")} after {Printable.Count(match.Turns.Length, "turn")}";
        return match.Result is null ? $"{soFar} · {match.Game.Bag.Count} in the bag" : soFar;
    }

    private static string Standing(Match match, int seat)
    {
        if (match.Seats[seat].SatAt is null && match.Rules.TournamentId is not null)
            return "Your tournament game is ready";
        if (match.Seats[seat].SatAt is null)
            return match.Rules.Invited ? "You are challenged" : "A rematch is offered";
        int missing = match.SeatCount - match.Seats.Count(player => player.SatAt is not null);
        if (missing > 0)
            return $"Waiting for {Printable.Count(missing, "player")}";

        var ownFirst = Enumerable.Range(0, match.SeatCount).OrderBy(other => other != seat);
        string scores = string.Join('–', ownFirst.Select(match.ScoreOf));
        if (match.HasTimedOut(seat))
            return $"You ran out of time at {scores}";
        if (match.Game.Players[seat].HasResigned)
            return $"You resigned at {scores}";
        if (match.Result is not { } result)
            return $"{scores} · {match.Game.Bag.Count} in the bag";
        if (!result.Seats[seat].IsWinner)
            return $"You lost, {scores}";
        return result.Winners.Length == 1 ? $"You won, {scores}" : $"A draw, {scores}";
    }
}
