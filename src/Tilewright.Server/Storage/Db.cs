using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Tilewright.Server.Storage;

/// <summary>
/// One unit of work with the database. Each kind of database has its own migrations; docs/http.md says how to add one.
/// </summary>
internal abstract class Db(DbContextOptions options) : DbContext(options)
{
    public DbSet<GameRow> Games => Set<GameRow>();

    public DbSet<SeatRow> Seats => Set<SeatRow>();

    public DbSet<SeatKeyRow> SeatKeys => Set<SeatKeyRow>();

    public DbSet<TurnRow> Turns => Set<TurnRow>();

    public DbSet<DailyDealRow> DailyDeals => Set<DailyDealRow>();

    public DbSet<WordListRow> WordLists => Set<WordListRow>();

    public DbSet<AddedWordRow> AddedWords => Set<AddedWordRow>();

    public DbSet<RevisionRow> Revisions => Set<RevisionRow>();

    /// <summary>
    /// Inserts a row and those that it holds, or nothing if another request took one of their keys first.
    /// </summary>
    public bool TryInsert(object row)
    {
        Add(row);
        try
        {
            Save();
            return true;
        }
        catch (DbUpdateException failure) when (IsDuplicate(failure.InnerException))
        {
            return false;
        }
    }

    /// <summary>Saves the changes and forgets their rows, so that the next piece of work starts clean.</summary>
    public void Save()
    {
        try
        {
            SaveChanges();
        }
        finally
        {
            ChangeTracker.Clear();
        }
    }

    protected abstract bool IsDuplicate(Exception? failure);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<GameRow>(games =>
        {
            games
                .HasOne<WordListRow>()
                .WithMany()
                .HasForeignKey(game => game.WordListId)
                .OnDelete(DeleteBehavior.Restrict);
            games.HasMany(game => game.Seats).WithOne().HasForeignKey(seat => seat.GameId);
            games.HasMany(game => game.Turns).WithOne().HasForeignKey(turn => turn.GameId);
            games.HasMany(game => game.Keys).WithOne().HasForeignKey(key => key.GameId);
            games.HasIndex(game => new { game.Day, game.DailyEntrant }).IsUnique();
            games.HasIndex(game => new { game.WordListId, game.RankedScore });
            games.HasIndex(game => new { game.WordListId, game.FinishedAt });
            games.HasIndex(game => game.ComputerSince).HasFilter("\"ComputerSince\" IS NOT NULL");
        });
        modelBuilder.Entity<SeatRow>().HasKey(seat => new { seat.GameId, seat.Seat });
        modelBuilder.Entity<SeatKeyRow>().HasKey(key => new { key.Hash, key.GameId });
        modelBuilder.Entity<TurnRow>().HasKey(turn => new { turn.GameId, turn.Number });
        modelBuilder.Entity<DailyDealRow>().HasKey(deal => new { deal.Day, deal.TileSet });
        modelBuilder.Entity<AddedWordRow>().HasKey(added => added.Word);
        modelBuilder.Entity<RevisionRow>().HasKey(revision => revision.Name);
    }

    // SQLite forgets that a time is UTC, and PostgreSQL takes no other.
    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, stored => DateTime.SpecifyKind(stored, DateTimeKind.Utc));
}
