using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server;

/// <summary>Reads and writes games. Nothing is kept between requests, so any server can take the next one.</summary>
internal sealed class GameStore(Database database, WordLists lists, Vocabulary vocabulary, Changes changes, TimeProvider time)
{
    /// <summary>What <see cref="Changes"/> announces when this game changes.</summary>
    public static string Topic(string id) => $"game/{id}";

    /// <exception cref="ProblemException">There is no such game.</exception>
    public async Task<StoredGame> LoadAsync(string id) =>
        await QueryAsync(games => games.Where(game => game.Id == id)) is [var found]
            ? found
            : throw new ProblemException(404, $"There is no game {Printable.Quote(id)}.");

    public async Task<IReadOnlyList<StoredGame>> QueryAsync(Func<IQueryable<GameRow>, IQueryable<GameRow>> choose)
    {
        await using var db = database.Open();
        var rows = await choose(db.Games)
            .Include(game => game.Seats.OrderBy(seat => seat.Seat))
            .Include(game => game.Turns.OrderBy(turn => turn.Number))
            .Include(game => game.Keys)
            .ToListAsync();
        return rows.ConvertAll(Restore);
    }

    /// <returns>The game, or null if it is a ranked daily game and its browser has one already.</returns>
    public async Task<StoredGame?> TryAddAsync(GameRow row)
    {
        await using var db = database.Open();
        db.Add(row);
        return await db.TrySaveAsync() ? Restore(row) : null;
    }

    /// <returns>The game once the turn is on disk, or null if another request made a turn of that number first.</returns>
    public async Task<StoredGame?> TryAppendAsync(StoredGame before, Accepted made)
    {
        var (game, turn) = made;
        var after = before with { Game = game };
        await using var db = database.Open();
        if (game.IsOver)
        {
            db.Attach(before.Row);
            (before.Row.FinishedAt, before.Row.RankedScore) = (time.UtcNow, after.IsRanked ? game.Players[0].Score : null);
        }
        db.Add(new TurnRow(before.Id, before.Game.TurnCount, turn.Seat, turn.Move.ToString(), turn.Drawn.ToString(), time.UtcNow));
        if (!await db.TrySaveAsync()) return null;
        Announce(after);
        return after;
    }

    public async Task<StoredGame> RenameAsync(string id, int seat, string name)
    {
        await using var db = database.Open();
        await db.Seats.Where(row => row.GameId == id && row.Seat == seat).ExecuteUpdateAsync(set => set.SetProperty(row => row.Name, name));
        var renamed = await LoadAsync(id);
        Announce(renamed);
        return renamed;
    }

    private void Announce(StoredGame stored)
    {
        changes.Announce(Topic(stored.Id));
        if (stored.Row.RankedScore is not null) changes.Announce(Leaderboard.Topic);
    }

    private StoredGame Restore(GameRow row)
    {
        var rules = new GameRules(lists.ById(row.WordListId)) { Layout = Layout.Parse(row.Layout), ExtraWords = row.Ranked ? null : vocabulary.Added };
        var tiles = rules.TileSet;
        var opening = Game.Start(rules, row.Seats.Count, Bag.Parse(row.Deal, tiles));
        return new(row, row.Turns.Aggregate(opening, (game, turn) => game.Replay(turn.Seat, Move.Parse(turn.Move, tiles), Rack.Parse(turn.Drawn, tiles))));
    }
}
