using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Tilewright.Server.Storage.Postgres;
using Tilewright.Server.Storage.Rows;
using Tilewright.Server.Storage.Sqlite;

namespace Tilewright.Server.Storage;

/// <summary>What a copy of the database holds.</summary>
/// <param name="Games">How many games.</param>
/// <param name="Turns">How many turns, in all games.</param>
/// <param name="AddedWords">How many added words.</param>
internal sealed record CopyReport(int Games, int Turns, int AddedWords);

/// <summary>
/// A copy was not made, and nothing changed. The message is one line that names the cause and the place.
/// </summary>
internal sealed class CopyException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>
/// Copies everything in a database as it stands at one moment, whole or not at all, while its servers run on. The
/// source is only read, whichever release it is of.
/// </summary>
internal static class DatabaseCopy
{
    /// <summary>The SQLite file of a data folder.</summary>
    public static string FileIn(string dataFolder) => Path.Combine(dataFolder, Database.FileName);

    /// <summary>
    /// Copies a SQLite file, live or a backup, into a PostgreSQL database that holds no games or added words.
    /// </summary>
    /// <exception cref="CopyException">Either database can't be used.</exception>
    public static Task<CopyReport> ToPostgresAsync(string file, string connection) => ExplainingAsync(file, async () =>
        {
            using var source = Existing(file);
            using var target = new PostgresDatabase(connection);
            await using (var db = source.Open())
            {
                if (await source.LastMigrationAsync(db) == db.NewestMigration)
                    return await CopyAsync(source, target);
            }

            // The target may have been migrated already, so a copy of the source is brought up to it.
            var folder = Directory.CreateTempSubdirectory("tilewright-");
            try
            {
                using var migrated = new SqliteDatabase(FileIn(folder.FullName));
                await CopyAsync(source, migrated);
                await migrated.PrepareAsync();
                return await CopyAsync(migrated, target);
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        });

    /// <summary>
    /// Writes a SQLite file that only its owner can read, from PostgreSQL if there is a connection, or else from a data
    /// folder. It is of the same release as its source.
    /// </summary>
    /// <exception cref="CopyException">The database can't be read, or the file can't be written.</exception>
    public static Task<CopyReport> BackUpAsync(string dataFolder, string? connection, string file) =>
        ExplainingAsync(FileIn(dataFolder), async () =>
        {
            string path = Path.GetFullPath(file);
            if (path == Path.GetFullPath(FileIn(dataFolder)) || File.Exists($"{path}-wal"))
                throw new CopyException(
                    $"'{file}' is a server's own database, so a backup can't replace it. Choose another file."
                );
            if (!Directory.Exists(Path.GetDirectoryName(path)))
                throw new CopyException($"The folder of '{file}' does not exist.");
            if (Directory.Exists(path))
                throw new CopyException($"'{file}' is a folder. Name a file in it.");
            using Database source = connection is null
                ? Existing(FileIn(dataFolder))
                : new PostgresDatabase(connection);
            return await WriteFileAsync(source, path);
        });

    private static async Task<CopyReport> WriteFileAsync(Database source, string path)
    {
        string draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            SqliteDatabase.CreatePrivate(draft);
            CopyReport report;
            using (var target = new SqliteDatabase(draft))
                report = await CopyAsync(source, target);

            // The log goes once it is folded into the file, which a full disk prevents without an error.
            if (File.Exists($"{draft}-wal"))
                throw new CopyException($"'{path}' could not be written whole. Is its disk full?");
            File.Move(draft, path, overwrite: true);
            return report;
        }
        finally
        {
            foreach (string ending in (string[])["", "-wal", "-shm"])
                File.Delete(draft + ending);
        }
    }

    private static SqliteDatabase Existing(string file) =>
        File.Exists(file) ? new(file) : throw new CopyException($"There is no database at '{file}'.");

    private static async Task<CopyReport> ExplainingAsync(string file, Func<Task<CopyReport>> copy)
    {
        try
        {
            return await copy();
        }
        catch (DatabaseSetupException failure)
        {
            throw new CopyException(failure.Message, failure);
        }
        catch (Exception failure) when (failure is not CopyException && Database.FaultIn(failure) is { } fault)
        {
            throw NothingCopied($"'{file}'", fault);
        }
    }

    private static CopyException NothingCopied(string source, Exception fault) =>
        new($"Nothing was copied from the database {source}: {Printable.Escape(fault.Message)}", fault);

    /// <summary>Copies into an empty database, which becomes one of the same release as the source.</summary>
    internal static async Task<CopyReport> CopyAsync(Database source, Database target)
    {
        try
        {
            await using var from = source.Open();
            await from.Database.OpenConnectionAsync();
            string migration = await source.LastMigrationAsync(from)
                ?? throw new CopyException($"The database {source.Name} is not Tilewright's.");
            await using var snapshot = source.BeginSnapshot(from.Database.GetDbConnection());

            await target.PrepareAsync(migration: Database.NameOfMigration(migration));
            await using var to = target.Open();
            await using var transaction = await to.Database.BeginTransactionAsync();
            if (to.Games.Any() || to.AddedWords.Any())
                throw new CopyException(
                    $"The database {target.Name} already holds games or added words. Copy into an empty one."
                );
            var counts = TableCopier
                .TablesAt(from, migration)
                .ToDictionary(
                    table => table.GetTableName()!,
                    table => TableCopier.Copy(table, snapshot, target, transaction.GetDbTransaction())
                );

            // A server that runs on the target must notice the words that came.
            if (target.IsShared)
            {
                var (sql, values) = RevisionRow.CountChange(RevisionRow.AddedWords);
                target.RunForEach(sql, [values], transaction.GetDbTransaction());
            }
            await transaction.CommitAsync();
            return new(counts[nameof(Db.Games)], counts[nameof(Db.Turns)], counts[nameof(Db.AddedWords)]);
        }
        catch (Exception failure) when (failure is not DatabaseSetupException && Database.FaultIn(failure) is { } fault)
        {
            throw NothingCopied(source.Name, fault);
        }
    }
}
