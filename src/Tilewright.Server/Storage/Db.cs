using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server;

/// <summary>One unit of work with the database. docs/http.md says how to add a migration.</summary>
internal sealed class Db(DbContextOptions<Db> options) : DbContext(options)
{
    public DbSet<GameRow> Games => Set<GameRow>();

    public DbSet<SeatRow> Seats => Set<SeatRow>();

    public DbSet<SeatKeyRow> SeatKeys => Set<SeatKeyRow>();

    public DbSet<TurnRow> Turns => Set<TurnRow>();

    public DbSet<DailyDealRow> DailyDeals => Set<DailyDealRow>();

    public DbSet<WordListRow> WordLists => Set<WordListRow>();

    public DbSet<AddedWordRow> AddedWords => Set<AddedWordRow>();

    /// <summary>Saves all the changes, or none if another request took one of their keys first.</summary>
    public async Task<bool> TrySaveAsync()
    {
        try
        {
            await SaveChangesAsync();
            return true;
        }
        catch (DbUpdateException failure) when (failure.InnerException is SqliteException
        {
            SqliteExtendedErrorCode: SQLitePCL.raw.SQLITE_CONSTRAINT_PRIMARYKEY or SQLitePCL.raw.SQLITE_CONSTRAINT_UNIQUE,
        })
        {
            ChangeTracker.Clear();
            return false;
        }
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<GameRow>(games =>
        {
            games.Property(game => game.Mode).HasConversion<string>();
            games.HasOne<WordListRow>().WithMany().HasForeignKey(game => game.WordListId).OnDelete(DeleteBehavior.Restrict);
            games.HasMany(game => game.Seats).WithOne().HasForeignKey(seat => seat.GameId);
            games.HasMany(game => game.Turns).WithOne().HasForeignKey(turn => turn.GameId);
            games.HasMany(game => game.Keys).WithOne().HasForeignKey(key => key.GameId);
            games.HasIndex(game => new { game.Day, game.DailyEntrant }).IsUnique();
            games.HasIndex(game => new { game.WordListId, game.RankedScore });
            games.HasIndex(game => new { game.WordListId, game.FinishedAt });
        });
        modelBuilder.Entity<SeatRow>().HasKey(seat => new { seat.GameId, seat.Seat });
        modelBuilder.Entity<SeatKeyRow>().HasKey(key => new { key.Hash, key.GameId });
        modelBuilder.Entity<TurnRow>().HasKey(turn => new { turn.GameId, turn.Number });
        modelBuilder.Entity<DailyDealRow>().HasKey(deal => new { deal.Day, deal.TileSet });
        modelBuilder.Entity<AddedWordRow>().HasKey(added => added.Word);
    }
}
