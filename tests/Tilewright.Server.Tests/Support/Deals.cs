using Microsoft.Extensions.DependencyInjection;

namespace Tilewright.Server.Tests;

internal static class Deals
{
    private const string FirstTiles = "CATSQI?DOGEEIO";

    /// <summary>A full bag that gives the rack CATSQI?, and then DOGEEIO.</summary>
    public static Bag Fixed { get; } = Bag.Parse(FirstTiles + Bag.Shuffled(seed: 7).Without(Rack.Parse(FirstTiles)));

    /// <summary>Makes <see cref="Fixed"/> today's daily deal.</summary>
    public static async Task FixDailyDeal(this TestServer server)
    {
        await using var db = server.Services.GetRequiredService<Database>().Open();
        db.Add(new DailyDealRow(server.Clock.Today, TileSet.English.Definition, Fixed.ToString()));
        await db.SaveChangesAsync();
    }
}
