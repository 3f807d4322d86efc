using System.ComponentModel;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Rooms;

internal sealed record NewRoomRequest(
    [property: Description("The name of an installed word list, in place of the server's own.")] string? Lexicon = null,
    [property: Description("The time for each rack, from 1 to 3600."), DefaultValue(180)] int? TurnSeconds = null,
    [property: Description("How long each top play is shown, from 0 to 600."), DefaultValue(15)]
        int? PauseSeconds = null,
    [property: Description("How many racks to play, if not a whole game.")] int? Turns = null
);

internal sealed record RoomJoinRequest(
    [property: Description("Up to 40 characters. An account has its own name.")] string? Name = null
);

/// <summary>Makes rooms, and lets players in and out. The streams learn of a player at their next look.</summary>
internal sealed class RoomDesk(RoomCache cache, ListPicker picker, WordLists lists, Writer writer, TimeProvider time)
{
    private const int MaxTurns = 200;
    private const string Revise = """UPDATE "Rooms" SET "Revision" = "Revision" + 1 WHERE "Id" = $1""";
    private const string ReviseIfRoom =
        $"""{Revise} AND (SELECT COUNT(*) FROM "RoomPlayers" WHERE "RoomId" = $1) < $2""";

    /// <exception cref="ProblemException">A field is out of range.</exception>
    public async Task<Room> CreateAsync(NewRoomRequest request, string hostId)
    {
        Input.RequireRange("turn_seconds", request.TurnSeconds, 1, 3600);
        Input.RequireRange("pause_seconds", request.PauseSeconds, 0, 600);
        Input.RequireRange("turns", request.Turns, 1, MaxTurns);
        var rules = picker.Pick(request.Lexicon).Rules;
        await lists.KeepAsync(rules.Lexicon);
        var row = new RoomRow
        {
            Id = PublicId.New(),
            HostId = hostId,
            CreatedAt = time.UtcNow,
            WordListId = rules.Lexicon.Id,
            Layout = rules.Layout.ToString(),
            TurnSeconds = request.TurnSeconds ?? 180,
            PauseSeconds = request.PauseSeconds ?? 15,
            MaxTurns = request.Turns,
        };
        await writer.TryInsertAsync(row.Id, row);
        return await cache.LoadAsync(row.Id);
    }

    /// <summary>Lets the caller in, at any turn. A repeat changes nothing.</summary>
    public async Task<Room> JoinAsync(string id, Caller caller, RoomJoinRequest request)
    {
        string playerId = caller.RequirePlayer();
        var room = await cache.LoadAsync(id);
        if (room.PlaceOf(playerId) is not null)
            return room;
        if (room.Row.Status == RoomStatus.Finished)
            throw new ProblemException(409, "This game is over.");

        string name = caller.Account?.Name ?? PlayerName.Read(request.Name);
        var player = new RoomPlayerRow(PublicId.New(), id, playerId, name, time.UtcNow);
        await writer.WriteAsync(new(id, Statement.Insert(player)) { Guard = new(ReviseIfRoom, id, Room.MaxPlayers) });
        room = await cache.LoadAsync(id);
        return room.PlaceOf(playerId) is null
            ? throw new ProblemException(409, $"A room has at most {Room.MaxPlayers:N0} players.")
            : room;
    }

    /// <summary>Takes a player and their plays out of the room, at their own wish or the host's.</summary>
    public async Task<Room> RemoveAsync(string id, Caller caller, string roomPlayerId)
    {
        string playerId = caller.RequirePlayer();
        var room = await cache.LoadAsync(id);
        if (playerId != room.Row.HostId && room.PlaceOf(playerId)?.Player.Id != roomPlayerId)
            throw new ProblemException(403, "Only the room's host can send a player away.");
        if (room.Ranking.All(place => place.Player.Id != roomPlayerId))
            throw new ProblemException(404, $"This room has no player {Printable.Quote(roomPlayerId)}.");
        var delete = new Statement("""DELETE FROM "RoomPlayers" WHERE "Id" = $1""", roomPlayerId);
        await writer.WriteAsync(new(id, delete) { Guard = new(Revise, id) });
        return await cache.LoadAsync(id);
    }
}
