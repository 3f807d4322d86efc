using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Storage.Rows;

/// <summary>An account's rating on one word list, as its last rated game left it.</summary>
internal sealed record RatingRow(
    string AccountId,
    string WordListId,
    double Value,
    double Deviation,
    double Volatility,
    int Games,
    DateTime RatedAt,
    DateTime? SettledUntil
);

/// <summary>
/// What a game did to a seat's rating. Its key lets a game count only once, and its number, which counts the account's
/// rated games on that list, lets no two games start from the same rating.
/// </summary>
internal sealed record RatingChangeRow(
    string GameId,
    int Seat,
    string AccountId,
    string WordListId,
    int Number,
    double Before,
    double After,
    DateTime At
);

/// <summary>The keys and indexes of the tables of ratings.</summary>
internal static class RatingTables
{
    public static void Configure(ModelBuilder model)
    {
        var ratings = model.Entity<RatingRow>();
        ratings.HasKey(rating => new { rating.AccountId, rating.WordListId });
        ratings.HasOne<AccountRow>().WithMany().HasForeignKey(rating => rating.AccountId);
        ratings
            .HasIndex(rating => new
            {
                rating.WordListId,
                rating.Value,
                rating.SettledUntil,
            })
            .HasFilter("\"SettledUntil\" IS NOT NULL");

        var changes = model.Entity<RatingChangeRow>();
        changes.HasKey(change => new { change.GameId, change.Seat });
        changes.HasOne<AccountRow>().WithMany().HasForeignKey(change => change.AccountId);
        changes
            .HasIndex(change => new
            {
                change.AccountId,
                change.WordListId,
                change.Number,
            })
            .IsUnique();
    }
}
