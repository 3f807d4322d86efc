using Tilewright.Club.Ratings;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Profiles;

/// <summary>A player's rating on one word list, as sure as it is today.</summary>
/// <param name="Lexicon">The list's id.</param>
/// <param name="Value">The rating.</param>
/// <param name="Deviation">How far off that may well be.</param>
/// <param name="Games">How many rated games it comes from.</param>
/// <param name="Settled">Whether it is sure enough for the ladder.</param>
internal sealed record RatingView(string Lexicon, double Value, double Deviation, int Games, bool Settled);

/// <summary>A place on the ladder. Equal ratings, to the point, share a rank.</summary>
internal sealed record LadderPlace(int Rank, string Name, double Value, double Deviation, int Games);

/// <summary>Reads ratings.</summary>
internal sealed class RatingBook(Database database, TimeProvider time) : IPlayerExport
{
    public string Key => "ratings";

    public static double Rounded(double value) => Math.Round(value, 1);

    /// <summary>A rating at a later time, or a newcomer's.</summary>
    public static Rating At(RatingRow? row, DateTime now) =>
        row is null ? Rating.New : new Rating(row.Value, row.Deviation, row.Volatility).AfterIdle(now - row.RatedAt);

    public async Task<RatingRow?> FindAsync(string accountId, string listId) =>
        (
            await database.RowsAsync<RatingRow>("""WHERE "AccountId" = $1 AND "WordListId" = $2""", accountId, listId)
        ).SingleOrDefault();

    /// <summary>An account's ratings, with the most played first.</summary>
    public async Task<List<RatingView>> AllOfAsync(string accountId)
    {
        const string OfAccount = """WHERE "AccountId" = $1 ORDER BY "Games" DESC, "WordListId" """;
        return (await database.RowsAsync<RatingRow>(OfAccount, accountId)).ConvertAll(ViewOf);
    }

    public RatingView ViewOf(RatingRow row)
    {
        var rating = At(row, time.UtcNow);
        return new(row.WordListId, Rounded(rating.Value), Rounded(rating.Deviation), row.Games, rating.IsSettled);
    }

    public Task<List<RatingChangeRow>> ChangesOfAsync(string accountId) =>
        database.RowsAsync<RatingChangeRow>("""WHERE "AccountId" = $1 ORDER BY "WordListId", "Number" """, accountId);

    public Task<List<RatingChangeRow>> ChangesByAsync(string gameId) =>
        database.RowsAsync<RatingChangeRow>("""WHERE "GameId" = $1""", gameId);

    /// <summary>The best of the players whose rating has settled.</summary>
    public async Task<List<LadderPlace>> LadderAsync(string listId, int limit)
    {
        const string Select = """
            SELECT a."Name", r."Value", r."Deviation", r."Volatility", r."Games", r."RatedAt"
            FROM "Ratings" r JOIN "Accounts" a ON a."Id" = r."AccountId"
            WHERE r."WordListId" = $1 AND r."SettledUntil" > $2 AND NOT a."IsBanned"
            ORDER BY r."Value" DESC LIMIT $3
            """;
        var now = time.UtcNow;
        var places = await database.QueryAsync(new(Select, listId, now, limit), row =>
        {
            var rating = new Rating(row.GetDouble(1), row.GetDouble(2), row.GetDouble(3));
            double deviation = rating.AfterIdle(now - row.GetDateTime(5)).Deviation;
            return new LadderPlace(0, row.GetString(0), Rounded(rating.Value), Rounded(deviation), row.GetInt32(4));
        });
        for (int i = 0; i < places.Count; i++)
        {
            bool isTied = i > 0 && Math.Round(places[i].Value) == Math.Round(places[i - 1].Value);
            places[i] = places[i] with { Rank = isTied ? places[i - 1].Rank : i + 1 };
        }
        return places;
    }

    async Task<object> IPlayerExport.ExportAsync(string accountId) => await AllOfAsync(accountId);
}
