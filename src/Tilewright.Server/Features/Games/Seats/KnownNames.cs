using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games.Seats;

internal sealed class KnownNames(Database database)
{
    /// <summary>The name that a browser last played under, if it gave one.</summary>
    public async Task<string?> LastUsedAsync(string browserHash)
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
        return PlayerName.IsUnnamed(name) ? null : name;
    }
}
