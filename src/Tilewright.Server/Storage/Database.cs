using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server;

/// <summary>The SQLite file in the data folder.</summary>
internal sealed class Database : IDisposable
{
    public const string FileName = "tilewright.db";

    private readonly string folder;
    private readonly string connectionString;
    private readonly DbContextOptions<Db> dbOptions;

    public Database(ServerOptions options)
    {
        folder = options.DataFolder;
        connectionString = new SqliteConnectionStringBuilder { DataSource = FilePath }.ConnectionString;
        dbOptions = new DbContextOptionsBuilder<Db>()
            .UseSqlite(connectionString, sqlite => sqlite.UseQuerySplittingBehavior(QuerySplittingBehavior.SplitQuery))
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .Options;
    }

    private string FilePath => Path.Combine(folder, FileName);

    public Db Open() => new(dbOptions);

    /// <summary>Makes the database or brings it up to date, then runs what the features need of it before the first request.</summary>
    /// <exception cref="ServerStartException">It can't be written, is damaged, or comes from a newer version.</exception>
    public async Task PrepareAsync(Func<Task> loadFeatures)
    {
        try
        {
            RequireWriteAccess();
            await MigrateAsync();
            await loadFeatures();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new ServerStartException($"The data folder '{folder}' can't be written to. Choose another with --data. ({failure.Message})", failure);
        }
        catch (Exception failure) when (failure.GetBaseException() is DbException cause)
        {
            throw new ServerStartException($"The database '{FilePath}' can't be used. Move it away, or choose another --data. ({cause.Message})", failure);
        }
    }

    /// <summary>Closes the pooled connections, which folds the write-ahead log back into the one file.</summary>
    public void Dispose()
    {
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    // SQLite would open a read-only file without a word, and fail at the first turn.
    private void RequireWriteAccess()
    {
        Directory.CreateDirectory(folder);
        File.Create(Path.Combine(folder, Path.GetRandomFileName()), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
        if (File.Exists(FilePath)) File.OpenHandle(FilePath, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
    }

    private async Task MigrateAsync()
    {
        await using var db = Open();
        string[] known = [.. db.Database.GetMigrations()], applied = [.. await db.Database.GetAppliedMigrationsAsync()];
        if (applied.Except(known).Any())
            throw new ServerStartException($"The database '{FilePath}' comes from a newer Tilewright. Upgrade, or choose another --data.");
        if (applied.Length == known.Length) return;

        // A server killed while migrating leaves EF's lock behind, and the next would wait for it for ever.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock");
        await db.Database.MigrateAsync();
    }
}
