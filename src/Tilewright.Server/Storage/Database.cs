using System.Data.Common;
using System.Net.Sockets;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Postgres;
using Tilewright.Server.Storage.Sqlite;

namespace Tilewright.Server.Storage;

/// <summary>Where the games are: a SQLite file, or a PostgreSQL database that any number of servers share.</summary>
internal abstract class Database : IDisposable
{
    public const string FileName = "tilewright.db";

    /// <summary>What to call it in a message. It never holds a password.</summary>
    public abstract string Name { get; }

    /// <summary>SQL to end a game's update with, which tells other servers of it when it commits.</summary>
    public virtual string Notification => "";

    /// <summary>What to do about a database that can't be used.</summary>
    protected abstract string Advice { get; }

    /// <exception cref="ServerStartException">The connection string can't be read.</exception>
    public static Database For(string dataFolder, string? connection) =>
        connection is null ? new SqliteDatabase(Path.Combine(dataFolder, FileName)) : new PostgresDatabase(connection);

    /// <summary>What the database or the way to it said, if that is where a failure came from.</summary>
    public static Exception? FaultIn(Exception? failure) =>
        failure is null or DbException or SocketException ? failure : FaultIn(failure.InnerException);

    public static bool IsDiskFull(Exception? fault) =>
        fault
            is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_FULL }
                or PostgresException { SqlState: PostgresErrorCodes.DiskFull };

    public abstract Db Open();

    /// <summary>A connection, not yet open, for the few statements that every turn runs.</summary>
    public abstract DbConnection Connect();

    /// <summary>Begins a transaction that sees the database at one moment and holds up no writer.</summary>
    public abstract DbTransaction BeginSnapshot(DbConnection connection);

    /// <summary>
    /// Makes the database or brings it up to date, then runs what the features need of it before the first request.
    /// </summary>
    /// <exception cref="ServerStartException">
    /// It can't be reached or written, is damaged, or comes from a newer version.
    /// </exception>
    public async Task PrepareAsync(Func<Task>? loadFeatures = null)
    {
        try
        {
            await MigrateAsync();
            if (loadFeatures is not null)
                await loadFeatures();
        }
        catch (Exception failure) when (FaultIn(failure) is { } fault)
        {
            throw new ServerStartException(
                $"The database {Name} can't be used. {Advice} ({Printable.Escape(fault.Message)})",
                failure
            );
        }
    }

    /// <summary>Whether it has every table of this version.</summary>
    /// <exception cref="ServerStartException">It comes from a newer version.</exception>
    public async Task<bool> IsCurrentAsync(Db db)
    {
        string[] known = [.. db.Database.GetMigrations()];
        string[] applied = [.. await db.Database.GetAppliedMigrationsAsync()];
        return applied.Except(known).Any()
            ? throw new ServerStartException(
                $"The database {Name} comes from a newer Tilewright. Upgrade, or choose another."
            )
            : applied.Length == known.Length;
    }

    public abstract void Dispose();

    protected static DbContextOptions<T> ReadingWithoutTracking<T>(DbContextOptionsBuilder<T> builder)
        where T : Db => builder.UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking).Options;

    protected abstract Task MigrateAsync();
}
