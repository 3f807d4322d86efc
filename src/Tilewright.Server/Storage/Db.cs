using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Storage;

/// <summary>
/// The tables. Each kind of database has its own migrations; docs/server.md says how to add one.
/// </summary>
internal abstract class Db(DbContextOptions options) : DbContext(options)
{
    public DbSet<GameRow> Games => Set<GameRow>();

    public DbSet<SeatRow> Seats => Set<SeatRow>();

    public DbSet<SeatKeyRow> SeatKeys => Set<SeatKeyRow>();

    public DbSet<TurnRow> Turns => Set<TurnRow>();

    public DbSet<ResultRow> Results => Set<ResultRow>();

    public DbSet<SeatRequestRow> SeatRequests => Set<SeatRequestRow>();

    public DbSet<DailyDealRow> DailyDeals => Set<DailyDealRow>();

    public DbSet<PuzzleRow> Puzzles => Set<PuzzleRow>();

    public DbSet<PuzzleTurnRow> PuzzleTurns => Set<PuzzleTurnRow>();

    public DbSet<PuzzleEntryRow> PuzzleEntries => Set<PuzzleEntryRow>();

    public DbSet<WordListRow> WordLists => Set<WordListRow>();

    public DbSet<AddedWordRow> AddedWords => Set<AddedWordRow>();

    public DbSet<RevisionRow> Revisions => Set<RevisionRow>();

    public DbSet<JobRow> Jobs => Set<JobRow>();

    public DbSet<UptimeRow> Uptime => Set<UptimeRow>();

    /// <summary>The id of its newest migration.</summary>
    public string NewestMigration => Database.GetMigrations().Last();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        GameTables.Configure(modelBuilder);
        PuzzleTables.Configure(modelBuilder);
        modelBuilder.Entity<AddedWordRow>().HasKey(added => added.Word);
        modelBuilder.Entity<RevisionRow>().HasKey(revision => revision.Name);
        modelBuilder.Entity<JobRow>().HasKey(job => new { job.Kind, job.Subject });
        modelBuilder.Entity<JobRow>().HasIndex(job => job.DueMs);
        modelBuilder.Entity<UptimeRow>().Property(uptime => uptime.Id).ValueGeneratedNever();
    }

    // SQLite forgets that a time is UTC, and PostgreSQL takes no other.
    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, stored => DateTime.SpecifyKind(stored, DateTimeKind.Utc));
}
