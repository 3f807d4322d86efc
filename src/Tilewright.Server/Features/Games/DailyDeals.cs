using Tilewright.Server.Features.Words;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games;

/// <summary>The tiles that everyone gets on a day, and who has played them for the leaderboard.</summary>
internal sealed class DailyDeals(Database database, Writer writer, WordLists lists)
{
    /// <summary>The day's bag. The first to ask shuffles at random, so the order owes nothing to the date.</summary>
    public async Task<Bag> BagOfAsync(DateOnly day)
    {
        var tiles = lists.Current.TileSet;
        while (true)
        {
            if (
                await database.RowsAsync<DailyDealRow>("""WHERE "Day" = $1 AND "TileSet" = $2""", day, tiles.Definition)
                is [var known]
            )
                return Bag.Parse(known.Deal, tiles);
            await writer.TryInsertAsync(
                nameof(Db.DailyDeals),
                new DailyDealRow(day, tiles.Definition, Bag.Shuffled(tiles).ToString())
            );
        }
    }

    /// <summary>The id of a player's first daily game of a day, if they have begun one.</summary>
    public async Task<string?> RankedGameOfAsync(string playerId, DateOnly day)
    {
        var query = new Statement(
            """SELECT "Id" FROM "Games" WHERE "Day" = $1 AND "DailyEntrant" = $2""",
            day,
            playerId
        );
        return (await database.QueryAsync(query, row => row.GetString(0))).SingleOrDefault();
    }
}
