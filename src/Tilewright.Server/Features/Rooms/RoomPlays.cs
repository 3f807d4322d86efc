using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Puzzles;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Rooms;

/// <summary>Takes the players' plays. A turn closes early once everyone has made one.</summary>
internal sealed class RoomPlays(RoomCache cache, RoomClock steps, Database database, Writer writer, ServiceClock clock)
{
    // Changing the room's row makes the play and the closing of its turn wait for each other.
    private const string WhileOpen = """
        UPDATE "Rooms" SET "Revision" = "Revision" + 1
        WHERE "Id" = $1 AND "Turn" = $2 AND "Status" = $3 AND "DueMs" > $4
            AND EXISTS (SELECT 1 FROM "RoomPlayers" WHERE "RoomPlayers"."Id" = $5)
        """;
    private const string Upsert = """
        INSERT INTO "RoomPlays" ("RoomId", "Turn", "RoomPlayerId", "Move", "Score") VALUES ($1, $2, $3, $4, $5)
        ON CONFLICT ("RoomId", "Turn", "RoomPlayerId") DO UPDATE SET "Move" = $4, "Score" = $5
        """;
    private const string StillThinking = """
        SELECT (SELECT COUNT(*) FROM "RoomPlayers" WHERE "RoomId" = $1)
            - (SELECT COUNT(*) FROM "RoomPlays" WHERE "RoomId" = $1 AND "Turn" = $2)
        """;

    /// <summary>
    /// The room while a turn is open to the caller, which needs no query if this server has seen it so.
    /// </summary>
    /// <exception cref="ProblemException">The caller is no player here, or that turn is not open.</exception>
    public async Task<Room> RequireOpenAsync(string id, Caller caller, int? turn)
    {
        string playerId = caller.RequirePlayer();
        bool IsOpen(Room room) => room.Open is not null && room.Row.Turn == turn;
        if (cache.Recall(id) is { } known && IsOpen(known) && known.PlaceOf(playerId) is not null)
            return known;

        var room = await cache.LoadAsync(id);
        if (room.PlaceOf(playerId) is null)
            throw new ProblemException(403, "Join this room first.");
        if (turn is null)
            throw new ProblemException(400, "Send the view's 'turn' with the move.");
        return IsOpen(room) ? room : throw NotOpen();
    }

    /// <summary>Stores a play, in place of any that the player has made of this rack.</summary>
    public async Task<PuzzleAnswer> TakeAsync(string id, Caller caller, TurnRequest request)
    {
        var room = await RequireOpenAsync(id, caller, request.Turn);
        var answer = PuzzleAnswer.Of(room.Open!, request);
        string player = room.PlaceOf(caller.PlayerId)!.Player.Id;
        int turn = room.Row.Turn;
        var write = new Write(id, new Statement(Upsert, id, turn, player, $"{answer.Move}", answer.Score))
        {
            Guard = new(WhileOpen, id, turn, RoomStatus.Playing, clock.NowMs, player),
        };
        if (!await writer.WriteAsync(write))
            throw NotOpen();
        if (await database.QueryAsync(new(StillThinking, id, turn), row => row.GetInt64(0)) is [0])
            await steps.StepAsync(await cache.LoadAsync(id), room.Row);
        return answer;
    }

    private static ProblemException NotOpen() => new(409, "That turn takes no plays now.");
}
