using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Postgres;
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
/// Copies everything in a database as it stands at one moment, whole or not at all, while its servers run on.
/// </summary>
internal static class DatabaseCopy
{
    private const int RowsAtOnce = 1000;

    /// <summary>The SQLite file of a data folder.</summary>
    public static string FileIn(string dataFolder) => Path.Combine(dataFolder, Database.FileName);

    /// <summary>
    /// Copies a SQLite file, live or a backup, into a PostgreSQL database that holds no games or added words.
    /// </summary>
    /// <exception cref="CopyException">Either database can't be used.</exception>
    public static Task<CopyReport> ToPostgresAsync(string file, string connection) =>
        ExplainingAsync(async () =>
        {
            using Database source = Existing(file);
            using Database target = new PostgresDatabase(connection);
            return await CopyAsync(source, target);
        });

    /// <summary>
    /// Writes a SQLite file that only its owner can read, from PostgreSQL if there is a connection, or else from a data
    /// folder.
    /// </summary>
    /// <exception cref="CopyException">The database can't be read, or the file can't be written.</exception>
    public static Task<CopyReport> BackUpAsync(string dataFolder, string? connection, string file) =>
        ExplainingAsync(async () =>
        {
            string path = Path.GetFullPath(file);
            string draft = $"{path}.{Path.GetRandomFileName()}";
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
            try
            {
                // It holds the bags and racks of games in progress.
                File.Create(draft).Dispose();
                if (!OperatingSystem.IsWindows())
                    File.SetUnixFileMode(draft, UnixFileMode.UserRead | UnixFileMode.UserWrite);
                CopyReport report;
                using (var target = new SqliteDatabase(draft))
                    report = await CopyAsync(source, target);

                // The log goes once it is folded into the file, which a full disk prevents without an error.
                if (File.Exists($"{draft}-wal"))
                    throw new CopyException($"'{file}' could not be written whole. Is its disk full?");
                File.Move(draft, path, overwrite: true);
                return report;
            }
            finally
            {
                foreach (string ending in (string[])["", "-wal", "-shm"])
                    File.Delete(draft + ending);
            }
        });

    private static SqliteDatabase Existing(string file) =>
        File.Exists(file) ? new(file) : throw new CopyException($"There is no database at '{file}'.");

    private static async Task<CopyReport> ExplainingAsync(Func<Task<CopyReport>> copy)
    {
        try
        {
            return await copy();
        }
        catch (ServerStartException failure)
        {
            throw new CopyException(failure.Message, failure);
        }
    }

    private static async Task<CopyReport> CopyAsync(Database source, Database target)
    {
        try
        {
            await using var from = source.Open();
            await from.Database.OpenConnectionAsync();
            if (!await source.IsCurrentAsync(from))
                throw new CopyException(
                    $"The database {source.Name} is not of this version of Tilewright. Run 'serve' on it once first."
                );
            await using var snapshot = source.BeginSnapshot(from.Database.GetDbConnection());
            await from.Database.UseTransactionAsync(snapshot);

            await target.PrepareAsync();
            await using var to = target.Open();
            await using var transaction = await to.Database.BeginTransactionAsync();
            if (to.Games.Any() || to.AddedWords.Any())
                throw new CopyException(
                    $"The database {target.Name} already holds games or added words. Copy into an empty one."
                );
            var report = CopyTables(from, to);
            await transaction.CommitAsync();
            return report;
        }
        catch (Exception failure) when (failure is not ServerStartException && Database.FaultIn(failure) is { } fault)
        {
            throw new CopyException(
                $"Nothing was copied from the database {source.Name}: {Printable.Escape(fault.Message)}",
                failure
            );
        }
    }

    private static CopyReport CopyTables(Db from, Db to)
    {
        // A server that has only been started has stored its word list already.
        string[] storedLists = [.. to.WordLists.Select(list => list.Id)];
        Copy(from.WordLists.Where(list => !storedLists.Contains(list.Id)));
        int games = Copy(from.Games);
        int turns = Copy(from.Turns);
        int words = Copy(from.AddedWords);
        Copy(from.Seats);
        Copy(from.SeatKeys);
        Copy(from.DailyDeals);
        Statement.RunAll(to, [ServerWords.CountChange]);
        return new(games, turns, words);

        int Copy(IEnumerable<object> rows)
        {
            int count = 0;
            foreach (object[] some in rows.Chunk(RowsAtOnce))
            {
                to.AddRange(some);
                to.Save();
                count += some.Length;
            }
            return count;
        }
    }
}
