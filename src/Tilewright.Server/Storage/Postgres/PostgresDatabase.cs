using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>A PostgreSQL database, which other servers may be using too.</summary>
internal sealed class PostgresDatabase : Database
{
    /// <summary>
    /// Each change of a game is sent here as its id, its revision, and whether it is on a leaderboard.
    /// </summary>
    public const string Channel = "tilewright";

    private const long MigrationLock = 0x74696C6577726974;
    private const int ProbeSeconds = 10;

    private readonly NpgsqlConnectionStringBuilder settings;
    private readonly NpgsqlDataSource pool;
    private readonly DbContextOptions<PostgresDb> options;

    /// <exception cref="ServerStartException">The connection string can't be read.</exception>
    public PostgresDatabase(string connection)
    {
        settings = PostgresSettings.Read(connection);

        // The name labels the pool's metrics, which would otherwise carry the connection string.
        pool = new NpgsqlDataSourceBuilder(settings.ConnectionString) { Name = "tilewright" }.Build();
        options = ReadingWithoutTracking(
            new DbContextOptionsBuilder<PostgresDb>().UseNpgsql(pool, npgsql =>
                npgsql.UseQuerySplittingBehavior(QuerySplittingBehavior.SplitQuery)
            )
        );
    }

    public override string Name =>
        $"{Printable.Quote(settings.Database ?? settings.Username)} on {settings.Host}:{settings.Port}";

    public override string Notification =>
        $"""RETURNING pg_notify('{Channel}', "Id" || ' ' || "Revision" || ' ' || ("RankedScore" IS NOT NULL))""";

    protected override string Advice => "Check the connection string, and that PostgreSQL is running.";

    public override Db Open() => new PostgresDb(options);

    public override DbConnection Connect() => pool.CreateConnection();

    public override DbTransaction BeginSnapshot(DbConnection connection) =>
        connection.BeginTransaction(IsolationLevel.RepeatableRead);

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

    /// <summary>
    /// Drops the idle connections, each of which would fail one request after PostgreSQL has restarted.
    /// </summary>
    public void ForgetConnections() => pool.Clear();

    public override void Dispose() => pool.Dispose();

    protected override async Task MigrateAsync()
    {
        await using var db = Open();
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
        if (!await IsCurrentAsync(db))
            await db.Database.MigrateAsync();
    }
}
