using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Storage;

/// <summary>
/// The tables. Each kind of database has its own migrations; CONTRIBUTING.md says how to add one.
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

    public DbSet<AccountRow> Accounts => Set<AccountRow>();

    public DbSet<SignInRow> SignIns => Set<SignInRow>();

    public DbSet<PasskeyRow> Passkeys => Set<PasskeyRow>();

    public DbSet<CeremonyRow> Ceremonies => Set<CeremonyRow>();

    public DbSet<KnownBrowserRow> KnownBrowsers => Set<KnownBrowserRow>();

    public DbSet<GuessRow> Guesses => Set<GuessRow>();

    public DbSet<BlockRow> Blocks => Set<BlockRow>();

    public DbSet<RatingRow> Ratings => Set<RatingRow>();

    public DbSet<RatingChangeRow> RatingChanges => Set<RatingChangeRow>();

    public DbSet<MessageRow> Messages => Set<MessageRow>();

    public DbSet<ReportRow> Reports => Set<ReportRow>();

    public DbSet<PairingRow> Pairings => Set<PairingRow>();

    public DbSet<PushSubscriptionRow> PushSubscriptions => Set<PushSubscriptionRow>();

    public DbSet<KeyPairRow> KeyPairs => Set<KeyPairRow>();

    public DbSet<ReviewRow> Reviews => Set<ReviewRow>();

    public DbSet<ReviewTurnRow> ReviewTurns => Set<ReviewTurnRow>();

    public DbSet<UploadRow> Uploads => Set<UploadRow>();

    public DbSet<LessonRow> Lessons => Set<LessonRow>();

    public DbSet<ExerciseRow> Exercises => Set<ExerciseRow>();

    public DbSet<ExerciseTryRow> ExerciseTries => Set<ExerciseTryRow>();

    public DbSet<SolverRow> Solvers => Set<SolverRow>();

    public DbSet<CardRow> Cards => Set<CardRow>();

    public DbSet<TournamentRow> Tournaments => Set<TournamentRow>();

    public DbSet<TournamentFileRow> TournamentFiles => Set<TournamentFileRow>();

    public DbSet<TournamentNoteRow> TournamentNotes => Set<TournamentNoteRow>();

    public DbSet<EntrantRow> Entrants => Set<EntrantRow>();

    public DbSet<RoundRow> Rounds => Set<RoundRow>();

    public DbSet<RoundTableRow> RoundTables => Set<RoundTableRow>();

    public DbSet<ByeRow> Byes => Set<ByeRow>();

    public DbSet<RoomRow> Rooms => Set<RoomRow>();

    public DbSet<RoomTurnRow> RoomTurns => Set<RoomTurnRow>();

    public DbSet<RoomPlayerRow> RoomPlayers => Set<RoomPlayerRow>();

    public DbSet<RoomPlayRow> RoomPlays => Set<RoomPlayRow>();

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
        AccountTables.Configure(modelBuilder);
        RatingTables.Configure(modelBuilder);
        SocialTables.Configure(modelBuilder);
        PuzzleTables.Configure(modelBuilder);
        CoachTables.Configure(modelBuilder);
        TournamentTables.Configure(modelBuilder);
        RoomTables.Configure(modelBuilder);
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
