using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Rooms;

/// <summary>Keeps a room's players and its host in step with their accounts.</summary>
internal sealed class RoomRowsOfPlayers : IPlayerRows
{
    private const string Joined = """SELECT "RoomId" FROM "RoomPlayers" WHERE "PlayerId" =""";
    private const string Revise =
        $"""UPDATE "Rooms" SET "Revision" = "Revision" + 1 WHERE "HostId" = $1 OR "Id" IN ({Joined} $1)""";

    public IEnumerable<Statement> Adopt(string guestId, SignedIn account) =>
        [
            new(Revise, guestId),
            new("""UPDATE "Rooms" SET "HostId" = $2 WHERE "HostId" = $1""", guestId, account.AccountId),
            new(
                $"""
                UPDATE "RoomPlayers" SET "PlayerId" = $2, "Name" = $3
                WHERE "PlayerId" = $1 AND "RoomId" NOT IN ({Joined} $2)
                """,
                guestId,
                account.AccountId,
                account.Name
            ),
        ];

    public IEnumerable<Statement> Rename(string accountId, string name) =>
        [
            new(Revise, accountId),
            new("""UPDATE "RoomPlayers" SET "Name" = $2 WHERE "PlayerId" = $1""", accountId, name),
        ];

    public IEnumerable<Statement> Erase(string accountId) => Rename(accountId, AccountName.Erased);
}

internal sealed class MyRooms(Database database) : IPlayerExport
{
    public string Key => "duplicate_plays";

    /// <summary>The rooms that a player hosts or has joined, newest first.</summary>
    public Task<List<RoomRow>> ListAsync(string playerId, int limit) =>
        database.RowsAsync<RoomRow>(
            """
            WHERE "Id" IN (
                SELECT "Id" FROM "Rooms" WHERE "HostId" = $1
                UNION SELECT "RoomId" FROM "RoomPlayers" WHERE "PlayerId" = $1
            )
            ORDER BY "CreatedAt" DESC LIMIT $2
            """,
            playerId,
            limit
        );

    public async Task<object> ExportAsync(string accountId)
    {
        const string Own = """
            WHERE "RoomPlayerId" IN (SELECT "Id" FROM "RoomPlayers" WHERE "PlayerId" = $1) ORDER BY "RoomId", "Turn"
            """;
        var plays = await database.RowsAsync<RoomPlayRow>(Own, accountId);
        return plays.ConvertAll(play => new
        {
            Room = play.RoomId,
            play.Turn,
            play.Move,
            play.Score,
        });
    }
}
