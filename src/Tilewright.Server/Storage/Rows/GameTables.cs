using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Storage.Rows;

/// <summary>The keys and indexes of the tables of games.</summary>
internal static class GameTables
{
    /// <summary>The unfinished games that anyone may find. A query uses their index by having this condition.</summary>
    public const string InLobby = "\"FinishedAt\" IS NULL AND (\"Rated\" OR \"ListedUntil\" IS NOT NULL)";

    public static void Configure(ModelBuilder model)
    {
        var games = model.Entity<GameRow>();
        games.HasOne<WordListRow>().WithMany().HasForeignKey(game => game.WordListId).OnDelete(DeleteBehavior.Restrict);
        games.HasMany<SeatRow>().WithOne().HasForeignKey(seat => seat.GameId);
        games.HasMany<SeatKeyRow>().WithOne().HasForeignKey(key => key.GameId);
        games.HasMany<TurnRow>().WithOne().HasForeignKey(turn => turn.GameId);
        games.HasMany<ResultRow>().WithOne().HasForeignKey(result => result.GameId);
        games.HasIndex(game => new { game.Day, game.DailyEntrant }).IsUnique();
        games.HasIndex(game => new { game.WordListId, game.RankedScore });
        games.HasIndex(game => new { game.WordListId, game.FinishedAt });
        games.HasIndex(game => game.Id, "IX_Games_NeedsUpgrade").HasFilter("\"NeedsUpgrade\"");
        games.HasIndex(game => game.StartedAt, "IX_Games_InLobby").HasFilter(InLobby);

        model.Entity<SeatRow>().HasKey(seat => new { seat.GameId, seat.Seat });
        model.Entity<SeatRow>().HasIndex(seat => seat.PlayerId);
        model.Entity<SeatKeyRow>().HasKey(key => new { key.Hash, key.GameId });
        model.Entity<SeatKeyRow>().HasIndex(key => key.SignInId).HasFilter("\"SignInId\" IS NOT NULL");
        model.Entity<TurnRow>().HasKey(turn => new { turn.GameId, turn.Number });
        model.Entity<ResultRow>().HasKey(result => new { result.GameId, result.Seat });
        model.Entity<SeatRequestRow>().HasKey(request => request.KeyHash);
        model.Entity<DailyDealRow>().HasKey(deal => new { deal.Day, deal.TileSet });
    }
}
