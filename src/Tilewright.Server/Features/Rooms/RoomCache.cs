using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Rooms;

internal sealed class RoomCache : LiveCache<Room>
{
    private readonly Database database;
    private readonly WordLists lists;

    public RoomCache(Database database, Topics topics, WordLists lists)
        : base(database, topics, nameof(Db.Rooms), "room")
    {
        this.database = database;
        this.lists = lists;
    }

    // A closed turn never changes, so only the later ones are read. The room's row comes first: what it calls closed
    // is then whole, and whatever has happened since is left to the next revision.
    protected override async Task<Room> ReadAsync(string id, Room? earlier)
    {
        const string Turns = """WHERE "RoomId" = $1 AND "Number" >= $2 ORDER BY "Number" """;
        var row = (await database.RowsAsync<RoomRow>("""WHERE "Id" = $1""", id)).Single();
        var game = earlier?.Game ?? new(new(lists.ById(row.WordListId)) { Layout = Layout.Parse(row.Layout) });
        int known = game.Turns.Length;
        var turns = await database.RowsAsync<RoomTurnRow>(Turns, id, known);
        var plays = await database.RowsAsync<RoomPlayRow>("""WHERE "RoomId" = $1 AND "Turn" >= $2""", id, known);
        var players = await database.RowsAsync<RoomPlayerRow>(
            """WHERE "RoomId" = $1 ORDER BY "JoinedAt", "Name" """,
            id
        );

        game = turns.Take(row.Turn - known).Aggregate(game, Replay);
        var open = row.Status == RoomStatus.Playing ? Replay(game, turns[row.Turn - known]).Turns[^1] : null;
        var byTurn = plays.ToLookup(play => play.Turn);
        var later = turns.Select(turn => byTurn[turn.Number].ToDictionary(play => play.RoomPlayerId));
        return new(row, game, open, players, [.. earlier?.Plays.Take(known) ?? [], .. later]);
    }

    private static DuplicateGame Replay(DuplicateGame game, RoomTurnRow turn)
    {
        var tiles = game.Rules.TileSet;
        return game.Replay(Rack.Parse(turn.Rack, tiles), Play.Parse(turn.TopPlay, tiles), turn.TopScore);
    }
}
