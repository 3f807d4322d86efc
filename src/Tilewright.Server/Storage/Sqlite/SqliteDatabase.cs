using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Storage.Sqlite;

/// <summary>A SQLite file, which commits to the disk and lets readers work beside the writer.</summary>
internal sealed class SqliteDatabase : Database
{
    private const int ReadTimeoutSeconds = 2;

    private readonly string path;
    private readonly string connectionString;
    private readonly DbContextOptions<SqliteDb> options;

    public SqliteDatabase(string path)
    {
        this.path = path;

        // A reader must not make a new, empty file in place of one that is gone.
        connectionString = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Mode = SqliteOpenMode.ReadWrite,
            DefaultTimeout = ReadTimeoutSeconds,
        }.ConnectionString;
        options = WithCommonOptions(new DbContextOptionsBuilder<SqliteDb>().UseSqlite(connectionString));
    }

    public override string Name => $"'{path}'";

    public override bool IsShared => false;

    protected override string Advice => "Move it away, or choose another --data.";

    public override Db Open() => new SqliteDb(options);

    public override Writer CreateWriter() => new SqliteWriter(path, connectionString);

    public override DbConnection Connect() => new SqliteConnection(connectionString);

    public override DbTransaction BeginSnapshot(DbConnection connection) =>
        ((SqliteConnection)connection).BeginTransaction(deferred: true);

    public override void RunForEach(string sql, IReadOnlyList<object?[]> rows, DbTransaction transaction)
    {
        using var command = CommandFor(new(sql, rows[0]), transaction.Connection!);
        foreach (object?[] values in rows)
        {
            for (int i = 0; i < values.Length; i++)
                command.Parameters[i].Value = values[i] ?? DBNull.Value;
            command.ExecuteNonQuery();
        }
    }

    /// <summary>Closes the pooled connections, which folds the write-ahead log back into the one file.</summary>
    public override void Dispose()
    {
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    protected override DbParameter ParameterOf(int place, object? value) =>
        new SqliteParameter($"${place}", value is Enum choice ? choice.ToString() : value ?? DBNull.Value);

    protected override async Task MigrateAsync(string? migration)
    {
        RequireWriteAccess();
        await using var db = Open();
        string? last = await LastMigrationAsync(db);

        // The mode is kept in the file, but a copy made by VACUUM INTO or from a dump has lost it.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");
        if (last == db.NewestMigration)
            return;

        // A server killed while migrating leaves EF's lock behind, and the next would wait for it for ever.
        await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock");
        if (last is not null)
            await KeepCopyAsync(db, $"{path}.{NameOfMigration(last)}.backup");
        await db.Database.MigrateAsync(migration);
    }

    // The release before can't open the file once it is migrated, so this copy is the way back.
    private static async Task KeepCopyAsync(Db db, string backup)
    {
        string draft = $"{backup}.partial";
        CreatePrivate(draft);
        try
        {
            await db.Database.ExecuteSqlAsync($"VACUUM INTO {draft}");
            using (var written = File.Open(draft, FileMode.Open))
                written.Flush(flushToDisk: true);
            File.Move(draft, backup, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>
    /// Makes an empty file that only its owner can read, as it will hold the bags of games in progress.
    /// </summary>
    public static void CreatePrivate(string file)
    {
        File.Create(file).Dispose();
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite);
    }

    // SQLite would open a read-only file without a word, and fail at the first turn.
    private void RequireWriteAccess()
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        try
        {
            Directory.CreateDirectory(folder);
            File.Create(Path.Combine(folder, Path.GetRandomFileName()), bufferSize: 1, FileOptions.DeleteOnClose)
                .Dispose();
            File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new DatabaseSetupException(
                $"The data folder '{folder}' can't be written to. Choose another with --data. ({failure.Message})",
                failure
            );
        }
    }
}
