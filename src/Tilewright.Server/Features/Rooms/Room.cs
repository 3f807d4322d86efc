using System.Collections.Immutable;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Rooms;

/// <summary>A player's total over the turns that have closed. Equal totals share a rank.</summary>
internal sealed record RoomPlace(RoomPlayerRow Player, int Rank, int Score);

/// <summary>One revision of a room, as a server holds it in memory. Requests share it, so it never changes.</summary>
internal sealed class Room : IRevised
{
    public const int MaxPlayers = 1000;

    private readonly Dictionary<string, RoomPlace> placesByPlayerId;

    /// <param name="row">The room.</param>
    /// <param name="game">Its closed turns.</param>
    /// <param name="open">The turn that takes plays, if one does.</param>
    /// <param name="players">Its players, in the order of joining.</param>
    /// <param name="plays">The plays of each turn, the open one too, by the ids of their players' rows.</param>
    public Room(
        RoomRow row,
        DuplicateGame game,
        DuplicateTurn? open,
        IEnumerable<RoomPlayerRow> players,
        ImmutableArray<Dictionary<string, RoomPlayRow>> plays
    )
    {
        Row = row;
        Game = game;
        Open = open;
        Plays = plays;
        Ranking = Rank(players);
        placesByPlayerId = Ranking.ToDictionary(place => place.Player.PlayerId);
    }

    public string Id => Row.Id;

    public int Revision => Row.Revision;

    public RoomRow Row { get; }

    public DuplicateGame Game { get; }

    public DuplicateTurn? Open { get; }

    public ImmutableArray<Dictionary<string, RoomPlayRow>> Plays { get; }

    public IReadOnlyList<RoomPlace> Ranking { get; }

    /// <summary>What all its views have in common, once one has been made.</summary>
    public RoomView? SharedView { get; set; }

    public RoomPlace? PlaceOf(string? playerId) =>
        playerId is null ? null : placesByPlayerId.GetValueOrDefault(playerId);

    public RoomPlayRow? PlayOf(RoomPlayerRow player, int turn) =>
        Plays.ElementAtOrDefault(turn)?.GetValueOrDefault(player.Id);

    private List<RoomPlace> Rank(IEnumerable<RoomPlayerRow> players)
    {
        var totals = players.GroupBy(player =>
            Enumerable.Range(0, Row.Turn).Sum(turn => PlayOf(player, turn)?.Score ?? 0)
        );
        List<RoomPlace> ranking = [];
        foreach (var level in totals.OrderByDescending(level => level.Key))
        {
            int rank = ranking.Count + 1;
            ranking.AddRange(level.Select(player => new RoomPlace(player, rank, level.Key)));
        }
        return ranking;
    }
}
