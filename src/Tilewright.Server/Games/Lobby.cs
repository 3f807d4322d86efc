using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server;

/// <summary>What the front page knows of a browser.</summary>
/// <param name="Name">The name that it last played under, if it gave one.</param>
/// <param name="Daily">Its ranked daily game of today, if it has begun one.</param>
internal sealed record Visitor(string? Name, StoredGame? Daily);

/// <summary>Finds the games that a browser or a token has a seat in.</summary>
internal sealed class Lobby(Database database, GameStore store, TimeProvider time)
{
    private const int MostUnfinished = 100, MostFinished = 5;

    public async Task<Visitor> GreetAsync(string browserHash)
    {
        await using var db = database.Open();
        var names =
            from key in db.SeatKeys
            where key.Hash == browserHash
            join game in db.Games on key.GameId equals game.Id
            join seat in db.Seats on new { key.GameId, key.Seat } equals new { seat.GameId, seat.Seat }
            orderby game.StartedAt descending
            select seat.Name;
        string? name = await names.FirstOrDefaultAsync();
        var today = time.Today;
        string? daily = await db.Games.Where(game => game.Day == today && game.DailyEntrant == browserHash)
            .Select(game => game.Id).SingleOrDefaultAsync();
        return new(PlayerName.IsUnnamed(name) ? null : name, daily is null ? null : await store.LoadAsync(daily));
    }

    /// <summary>The games that wait for the caller, then their other unfinished ones, then the last few that ended.</summary>
    public async Task<IReadOnlyList<GameSummary>> ListAsync(Caller caller)
    {
        if (caller.Key is not { } hash) return [];
        await using var db = database.Open();
        var mine =
            from key in db.SeatKeys
            where key.Hash == hash
            join game in db.Games on key.GameId equals game.Id
            select new { game.Id, game.Revision, game.StartedAt, game.FinishedAt };
        var open =
            await mine.Where(game => game.FinishedAt == null).OrderByDescending(game => game.StartedAt).Take(MostUnfinished).ToListAsync();
        var ended =
            await mine.Where(game => game.FinishedAt != null).OrderByDescending(game => game.FinishedAt).Take(MostFinished).ToListAsync();

        var summaries = new List<GameSummary>();
        foreach (var game in open.UnionBy(ended, game => game.Id))
        {
            var stored = await store.LoadAsync(game.Id, game.Revision);
            if (!stored.IsCalledOff && stored.SeatOf(caller) is { } seat) summaries.Add(GameSummary.Of(stored, seat));
        }
        return [.. summaries.OrderBy(game => (!game.YourTurn, game.Status == GameStatus.Finished))
            .ThenByDescending(game => game.ChangedAt)];
    }
}
