using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Storage.Sqlite;

/// <summary>A SQLite file, which commits to the disk and lets readers work beside the writer.</summary>
internal sealed class SqliteDatabase : Database
{
    private readonly string path;
    private readonly string connectionString;
    private readonly DbContextOptions<SqliteDb> options;

    public SqliteDatabase(string path)
    {
        this.path = path;
        connectionString = new SqliteConnectionStringBuilder { DataSource = path }.ConnectionString;
        options = ReadingWithoutTracking(
            new DbContextOptionsBuilder<SqliteDb>().UseSqlite(connectionString, sqlite =>
                sqlite.UseQuerySplittingBehavior(QuerySplittingBehavior.SplitQuery)
            )
        );
    }

    public override string Name => $"'{path}'";

    protected override string Advice => "Move it away, or choose another --data.";

    public override Db Open() => new SqliteDb(options);

    public override DbConnection Connect() => new SqliteConnection(connectionString);

    public override DbTransaction BeginSnapshot(DbConnection connection) =>
        ((SqliteConnection)connection).BeginTransaction(deferred: true);

    /// <summary>Closes the pooled connections, which folds the write-ahead log back into the one file.</summary>
    public override void Dispose()
    {
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    protected override async Task MigrateAsync()
    {
        RequireWriteAccess();
        await using var db = Open();
        bool isCurrent = await IsCurrentAsync(db);

        // The mode is kept in the file, but a copy made by VACUUM INTO or from a dump has lost it.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");
        if (isCurrent)
            return;

        // A server killed while migrating leaves EF's lock behind, and the next would wait for it for ever.
        await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock");
        await db.Database.MigrateAsync();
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
            if (File.Exists(path))
                File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new ServerStartException(
                $"The data folder '{folder}' can't be written to. Choose another with --data. ({failure.Message})",
                failure
            );
        }
    }
}
