using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server;

/// <summary>What the front page knows of a browser.</summary>
/// <param name="Name">The name that it last played under, if it gave one.</param>
/// <param name="Unfinished">Its games in progress, newest first.</param>
/// <param name="Daily">Its ranked daily game of today, if it has begun one.</param>
internal sealed record Visitor(string? Name, IReadOnlyList<StoredGame> Unfinished, StoredGame? Daily);

internal sealed class Lobby(Database database, GameStore store, TimeProvider time)
{
    private const int MostListed = 50;

    public async Task<Visitor> GreetAsync(string browserHash)
    {
        await using var db = database.Open();
        var seats =
            from key in db.SeatKeys
            where key.Hash == browserHash
            join game in db.Games on key.GameId equals game.Id
            join seat in db.Seats on new { key.GameId, key.Seat } equals new { seat.GameId, seat.Seat }
            orderby game.StartedAt descending
            select new { game.Id, game.FinishedAt, seat.Name };
        string? name = await seats.Select(seat => seat.Name).FirstOrDefaultAsync();
        var open = await seats.Where(seat => seat.FinishedAt == null).Select(seat => seat.Id).Take(MostListed).ToListAsync();

        var today = time.Today;
        return new(
            name == PlayerName.Unnamed ? null : name,
            await store.QueryAsync(games => games.Where(game => open.Contains(game.Id)).OrderByDescending(game => game.StartedAt)),
            (await store.QueryAsync(games => games.Where(game => game.Day == today && game.DailyEntrant == browserHash))).SingleOrDefault());
    }
}
