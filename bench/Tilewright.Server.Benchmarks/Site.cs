using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Tilewright.Server.Benchmarks;

/// <summary>Some servers and their database, all of this run's own.</summary>
internal sealed class Site : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly string data;
    private readonly string? connection;

    /// <param name="program">The built tilewright.</param>
    /// <param name="postgres">Whether to use PostgreSQL.</param>
    /// <param name="servers">How many servers.</param>
    /// <param name="disk">The folder to keep the database under, if not a temporary one.</param>
    public Site(string program, bool postgres, int servers, string? disk)
    {
        Cluster = postgres ? new(disk) : null;
        connection = Cluster?.NewDatabase();
        data = Path.Combine(postgres || disk is null ? temp.Path : disk, $"data-{Guid.NewGuid():N}");
        string[] options = connection is null ? ["--data", data] : ["--data", data, "--database", connection];
        Servers = [.. Enumerable.Range(0, servers).Select(_ => new ServerProcess(program, options))];
    }

    public PostgresCluster? Cluster { get; }

    public ServerProcess[] Servers { get; }

    public string Name =>
        Cluster is null ? "SQLite"
        : Servers.Length == 1 ? "PostgreSQL"
        : $"PostgreSQL, {Servers.Length} servers";

    public Task StartAsync(CancellationToken stop) => Task.WhenAll(Servers.Select(server => server.StartAsync(stop)));

    public TimeSpan ProcessorTime => TimeSpan.FromTicks(Servers.Sum(server => server.ProcessorTime.Ticks));

    public long Count(string table, string filter = "") =>
        (long)Query($"""SELECT COUNT(*) FROM "{table}" {filter}""", rows => rows.Read() ? rows.GetValue(0) : 0L);

    /// <summary>Whether SQLite finds its file sound. PostgreSQL has no such check built in.</summary>
    public bool IsSound() =>
        Cluster is not null || Query("PRAGMA integrity_check", rows => rows.Read() && rows.GetString(0) == "ok");

    /// <summary>
    /// Stores copies of every game, with its seats, keys and turns, under ids that sort among the real ones.
    /// </summary>
    public void MultiplyGames(int times)
    {
        string copies = "VALUES " + string.Join(", ", Enumerable.Range(1, times - 1).Select(copy => $"('{copy}-')"));
        CopyRows("Games", $"({copies}) AS copies", new() { ["Id"] = "\"Id\" || column1" });
        foreach (string table in new[] { "Seats", "SeatKeys", "Turns" })
            CopyRows(table, $"({copies}) AS copies", new() { ["GameId"] = "\"GameId\" || column1" });
        Checkpoint();
    }

    /// <summary>Stores a copy of a table's rows for each row of a source.</summary>
    /// <param name="table">The table.</param>
    /// <param name="source">A table or a subquery, whose columns have names of their own.</param>
    /// <param name="changes">The expression for each column that differs in a copy.</param>
    public void CopyRows(string table, string source, Dictionary<string, string> changes)
    {
        string[] columns = Query($"""SELECT * FROM "{table}" LIMIT 0""", rows =>
            Enumerable.Range(0, rows.FieldCount).Select(rows.GetName).ToArray()
        );
        string names = string.Join(", ", columns.Select(name => $"\"{name}\""));
        string values = string.Join(", ", columns.Select(name => changes.GetValueOrDefault(name, $"\"{name}\"")));
        Execute(
            $"""
            CREATE TEMPORARY TABLE originals AS SELECT * FROM "{table}";
            INSERT INTO "{table}" ({names}) SELECT {values} FROM {source} CROSS JOIN originals
            """
        );
    }

    public void Execute(string sql)
    {
        using var database = Connect();
        using var command = database.CreateCommand();
        command.CommandText = sql;
        command.ExecuteNonQuery();
    }

    public void Checkpoint() => Execute(Cluster is null ? "PRAGMA wal_checkpoint(TRUNCATE)" : "CHECKPOINT");

    /// <summary>Takes SQLite's write lock, until the connection that holds it is disposed of.</summary>
    public DbConnection StallWrites()
    {
        var database = Connect();
        database.BeginTransaction();
        return database;
    }

    /// <summary>Locks a game's row in PostgreSQL, until the connection that holds it is disposed of.</summary>
    public DbConnection LockGame(string id)
    {
        var database = StallWrites();
        using var command = database.CreateCommand();
        command.CommandText = $"""SELECT 1 FROM "Games" WHERE "Id" = '{id}' FOR UPDATE""";
        command.ExecuteNonQuery();
        return database;
    }

    public void Dispose()
    {
        foreach (var server in Servers)
            server.Dispose();
        Cluster?.Dispose();
        if (Directory.Exists(data))
            Directory.Delete(data, recursive: true);
        temp.Dispose();
    }

    private DbConnection Connect()
    {
        DbConnection database = connection is null
            ? new SqliteConnection($"Data Source={Path.Combine(data, "tilewright.db")};Pooling=false")
            : new NpgsqlConnection($"{connection};Pooling=false;Command Timeout=0;GSS Encryption Mode=Disable");
        database.Open();
        return database;
    }

    private T Query<T>(string sql, Func<DbDataReader, T> read)
    {
        using var database = Connect();
        using var command = database.CreateCommand();
        command.CommandText = sql;
        using var rows = command.ExecuteReader();
        return read(rows);
    }
}
