using System.Data.Common;
using System.Net.Sockets;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Npgsql;
using Tilewright.Server.Storage.Postgres;
using Tilewright.Server.Storage.Sqlite;

namespace Tilewright.Server.Storage;

/// <summary>Where the games are: a SQLite file, or a PostgreSQL database that any number of servers share.</summary>
internal abstract class Database : IDisposable
{
    public const string FileName = "tilewright.db";

    /// <summary>What to call it in a message. It never holds a password.</summary>
    public abstract string Name { get; }

    /// <summary>Whether other servers may be using it.</summary>
    public abstract bool IsShared { get; }

    /// <summary>What to do about a database that can't be used.</summary>
    protected abstract string Advice { get; }

    /// <exception cref="DatabaseSetupException">The connection string can't be read.</exception>
    public static Database For(string dataFolder, string? connection) =>
        connection is null ? new SqliteDatabase(Path.Combine(dataFolder, FileName)) : new PostgresDatabase(connection);

    /// <summary>What the database or the way to it said, if that is where a failure came from.</summary>
    public static Exception? FaultIn(Exception? failure) =>
        failure is null or DbException or SocketException ? failure : FaultIn(failure.InnerException);

    public static bool IsDiskFull(Exception? fault) =>
        fault
            is SqliteException { SqliteErrorCode: SQLitePCL.raw.SQLITE_FULL }
                or PostgresException { SqlState: PostgresErrorCodes.DiskFull };

    /// <summary>The name of a migration without its time, which is the same for both kinds of database.</summary>
    public static string NameOfMigration(string id) => id[(id.IndexOf('_') + 1)..];

    /// <summary>A context for queries. Changes go through the <see cref="Writer"/>.</summary>
    public abstract Db Open();

    public abstract Writer CreateWriter();

    /// <summary>A connection, not yet open, for plain SQL.</summary>
    public abstract DbConnection Connect();

    /// <summary>Begins a transaction that sees the database at one moment and holds up no writer.</summary>
    public abstract DbTransaction BeginSnapshot(DbConnection connection);

    /// <summary>Runs one statement for each row of values, in a transaction that takes as long as it needs.</summary>
    public abstract void RunForEach(string sql, IReadOnlyList<object?[]> rows, DbTransaction transaction);

    /// <summary>Passes on other servers' notices, each with its sender, until the connection fails.</summary>
    /// <param name="onListening">Called once no notice can be missed.</param>
    /// <param name="onNotice">Takes the sender and the notice.</param>
    /// <param name="stopping">Ends the listening.</param>
    public virtual Task ListenAsync(Action onListening, Action<string, string> onNotice, CancellationToken stopping) =>
        Task.Delay(Timeout.Infinite, stopping);

    public DbCommand CommandFor(Statement statement, DbConnection connection)
    {
        var command = connection.CreateCommand();
        command.CommandText = statement.Sql;
        for (int place = 1; place <= statement.Values.Length; place++)
            command.Parameters.Add(ParameterOf(place, statement.Values[place - 1]));
        return command;
    }

    public async Task<List<T>> QueryAsync<T>(Statement query, Func<DbDataReader, T> read)
    {
        await using var connection = Connect();
        await connection.OpenAsync();
        await using var command = CommandFor(query, connection);
        await using var reader = await command.ExecuteReaderAsync();
        List<T> rows = [];
        while (await reader.ReadAsync())
            rows.Add(read(reader));
        return rows;
    }

    /// <summary>The rows of one table.</summary>
    /// <inheritdoc cref="Statement.Select" path="/param"/>
    public Task<List<TRow>> RowsAsync<TRow>(string rest, params object?[] values)
        where TRow : class => QueryAsync(Statement.Select<TRow>(rest, values), Table<TRow>.Read);

    /// <summary>Makes the database or brings it up to date, then runs what the features need of it.</summary>
    /// <param name="loadFeatures">What to run before the first request.</param>
    /// <param name="migration">The name of the last migration to apply, if not the newest.</param>
    /// <exception cref="DatabaseSetupException">
    /// It can't be reached or written, is damaged, or comes from a newer version.
    /// </exception>
    public async Task PrepareAsync(Func<Task>? loadFeatures = null, string? migration = null)
    {
        try
        {
            await MigrateAsync(migration);
            if (loadFeatures is not null)
                await loadFeatures();
        }
        catch (Exception failure) when (FaultIn(failure) is { } fault)
        {
            throw new DatabaseSetupException(
                $"The database {Name} can't be used. {Advice} ({Printable.Escape(fault.Message)})",
                failure
            );
        }
    }

    /// <summary>The id of the last migration that it has had, if any.</summary>
    /// <exception cref="DatabaseSetupException">It comes from a newer version.</exception>
    public async Task<string?> LastMigrationAsync(Db db)
    {
        string[] applied = [.. await db.Database.GetAppliedMigrationsAsync()];
        if (applied.Except(db.Database.GetMigrations()).Any())
            throw new DatabaseSetupException(
                $"The database {Name} comes from a newer Tilewright. Upgrade, or choose another."
            );
        return applied.LastOrDefault();
    }

    public abstract void Dispose();

    // Comparing the model with the migrations would slow each first start, so a test does it.
    protected static DbContextOptions<T> WithCommonOptions<T>(DbContextOptionsBuilder<T> builder)
        where T : Db =>
        builder
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.PendingModelChangesWarning))
            .Options;

    protected abstract DbParameter ParameterOf(int place, object? value);

    protected abstract Task MigrateAsync(string? migration);
}
