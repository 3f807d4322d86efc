using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>A PostgreSQL database, which other servers may be using too.</summary>
internal sealed class PostgresDatabase : Database
{
    private const long MigrationLock = 0x74696C6577726974;
    private const int ProbeSeconds = 10;

    private readonly NpgsqlConnectionStringBuilder settings;
    private readonly NpgsqlDataSource pool;
    private readonly DbContextOptions<PostgresDb> options;

    /// <exception cref="DatabaseSetupException">The connection string can't be read.</exception>
    public PostgresDatabase(string connection)
    {
        settings = PostgresSettings.Read(connection);

        try
        {
            // The name labels the pool's metrics, which would otherwise carry the connection string.
            pool = new NpgsqlDataSourceBuilder(settings.ConnectionString) { Name = "tilewright" }.Build();
        }
        catch (Exception conflict) when (conflict is ArgumentException or NotSupportedException)
        {
            throw PostgresSettings.Refusal($"has settings that don't go together ({conflict.Message.TrimEnd('.')})");
        }
        catch (Exception badPort) when (badPort is FormatException or OverflowException)
        {
            throw PostgresSettings.Refusal("has a host whose port is no number");
        }
        options = WithCommonOptions(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(pool));
    }

    /// <summary>Tells this server's notices from the others'.</summary>
    public string ServerId { get; } = Guid.NewGuid().ToString("N");

    public override string Name
    {
        get
        {
            string place = settings.Host!.Contains(',') ? settings.Host : $"{settings.Host}:{settings.Port}";
            return $"{Printable.Quote(settings.Database ?? settings.Username)} on {place}";
        }
    }

    public override bool IsShared => true;

    protected override string Advice => "Check the connection string, and that PostgreSQL is running.";

    public override Db Open() => new PostgresDb(options);

    public override Writer CreateWriter() => new PostgresWriter(this);

    public override DbConnection Connect() => pool.CreateConnection();

    public override DbTransaction BeginSnapshot(DbConnection connection) =>
        connection.BeginTransaction(IsolationLevel.RepeatableRead);

    public override void RunForEach(string sql, IReadOnlyList<object?[]> rows, DbTransaction transaction)
    {
        using var batch = new NpgsqlBatch((NpgsqlConnection)transaction.Connection!) { Timeout = 0 };
        foreach (object?[] values in rows)
            batch.BatchCommands.Add(PostgresBatch.CommandOf(new(sql, values)));
        batch.ExecuteNonQuery();
    }

    public override async Task ListenAsync(
        Action onListening,
        Action<string, string> onNotice,
        CancellationToken stopping
    )
    {
        try
        {
            await PostgresListener.ListenAsync(this, onListening, onNotice, stopping);
        }
        finally
        {
            // Each idle connection would fail one request after PostgreSQL has restarted.
            pool.Clear();
        }
    }

    /// <summary>
    /// A connection outside the pool, whose locks and subscriptions end with it, and which notices a peer that went
    /// silent.
    /// </summary>
    public NpgsqlConnection ConnectApart() =>
        new(
            new NpgsqlConnectionStringBuilder(settings.ConnectionString)
            {
                Pooling = false,
                KeepAlive = ProbeSeconds,
            }.ConnectionString
        );

    public override void Dispose() => pool.Dispose();

    protected override DbParameter ParameterOf(int place, object? value) => PostgresBatch.ParameterOf(value);

    protected override async Task MigrateAsync(string? migration)
    {
        await using var db = Open();
        db.Database.SetCommandTimeout(0);
        var creator = db.GetService<IRelationalDatabaseCreator>();
        try
        {
            if (!await creator.ExistsAsync())
                await creator.CreateAsync();
        }
        catch (PostgresException failure)
            when (failure.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // A server that started together with this one made it first.
        }

        // EF's own lock is on its history table, so it can't guard the making of that table.
        await using var guard = ConnectApart();
        await guard.OpenAsync();
        await using var waitForTurn = new NpgsqlCommand($"SELECT pg_advisory_lock({MigrationLock})", guard)
        {
            CommandTimeout = 0,
        };
        await waitForTurn.ExecuteNonQueryAsync();
        if (await LastMigrationAsync(db) != db.NewestMigration)
            await db.Database.MigrateAsync(migration);
    }
}
