using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Pages;
using Tilewright.Server.Features.Games.Views;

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
        var row = stored.Row;
        var players = PlayerView.AllOf(stored);
        var others = players.Where((_, other) => other != seat).ToList();
        bool yourTurn = row.SeatCount > 1 && (stored.ToMove == seat || !players[seat].Seated);
        return new(
            row.Id,
            stored.Status,
            yourTurn,
            others.Count == 0
                ? GamePages.TitleOf(row)
                : $"Against {Rejection.List(others.Select(player => player.Name))}",
            row.SeatCount == 1 ? SolitaireStanding(stored) : Standing(stored, seat, players, others),
            row.Turns is [.., var last] ? last.PlayedAt : row.StartedAt
        );
    }

    private static string SolitaireStanding(StoredGame stored) =>
        $"{Printable.Count(stored.Game.Players[0].Score, "point")} after {Printable.Count(stored.Game.TurnCount, "turn")}"
        + (stored.Game.IsOver ? "" : $" · {stored.Game.Bag.Count} in the bag");

    private static string Standing(StoredGame stored, int seat, PlayerView[] players, List<PlayerView> others)
    {
        if (!players[seat].Seated)
            return "A rematch is offered";
        if (!stored.HasBegun)
            return $"Waiting for {Printable.Count(stored.Row.SeatCount - players.Count(player => player.Seated), "player")}";
        string scores = string.Join('–', others.Prepend(players[seat]).Select(player => player.Score));
        if (players[seat].Resigned)
            return $"You resigned at {scores}";
        if (!stored.Game.IsOver)
            return $"{scores} · {stored.Game.Bag.Count} in the bag";
        int[] winners = PlayerView.WinnersAmong(players);
        return $"{(!winners.Contains(seat) ? "You lost" : winners.Length == 1 ? "You won" : "A draw")}, {scores}";
    }
}
