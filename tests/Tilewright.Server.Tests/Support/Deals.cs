using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Tests;

internal static class Deals
{
    private const string FirstTiles = "CATSQI?DOGEEIO";

    /// <summary>A full bag that gives the rack CATSQI?, and then DOGEEIO.</summary>
    public static Bag Fixed { get; } = Bag.Parse(FirstTiles + Bag.Shuffled(seed: 7).Without(Rack.Parse(FirstTiles)));

    /// <summary>Makes <see cref="Fixed"/> today's daily deal.</summary>
    public static async Task FixDailyDeal(this TestServer server)
    {
        await using var db = server.OpenDb();
        db.Add(new DailyDealRow(server.Clock.Today, TileSet.English.Definition, Fixed.ToString()));
        await db.SaveChangesAsync();
    }

    /// <summary>Replaces the deal of a game that has had no turn, by default with <see cref="Fixed"/>.</summary>
    public static async Task FixDeal(this TestServer server, string id, string? deal = null)
    {
        await using var db = server.OpenDb();
        deal ??= Fixed.ToString();
        await db
            .Games.Where(game => game.Id == id)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(game => game.Deal, deal).SetProperty(game => game.Revision, game => game.Revision + 1)
            );
    }
}
