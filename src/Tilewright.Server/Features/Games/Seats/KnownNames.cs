using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games.Seats;

internal sealed class KnownNames(Database database)
{
    /// <summary>The name of the caller's account, or the one that their browser last played under.</summary>
    public async Task<string?> LastUsedAsync(Caller caller)
    {
        if (caller.Account is { } account)
            return account.Name;
        await using var db = database.Open();
        var names =
            from key in db.SeatKeys
            where key.Hash == caller.BrowserHash
            join game in db.Games on key.GameId equals game.Id
            join seat in db.Seats on new { key.GameId, key.Seat } equals new { seat.GameId, seat.Seat }
            orderby game.StartedAt descending
            select seat.Name;
        string? name = await names.FirstOrDefaultAsync();
        return PlayerName.IsUnnamed(name) ? null : name;
    }
}
