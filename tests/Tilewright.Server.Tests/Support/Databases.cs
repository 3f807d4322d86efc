using Tilewright.Server.Storage;

[assembly: AssemblyFixture(typeof(Tilewright.Server.Tests.Databases))]

namespace Tilewright.Server.Tests;

public enum Store
{
    Sqlite,
    Postgres,
}

/// <summary>One PostgreSQL cluster for all the tests, which starts when it is first needed.</summary>
public sealed class Databases : IDisposable
{
    private static readonly Lazy<PostgresCluster> Cluster = new(() => new());

    private static readonly Lazy<Task<byte[]>> EmptySqlite = new(MigrateSqlite);

    /// <summary>Spares a server the migrations, which are the same each time.</summary>
    internal static async Task PutEmptySqliteIn(TempFolder folder) =>
        await File.WriteAllBytesAsync(folder[Database.FileName], await EmptySqlite.Value);

    /// <summary>The connection string of an empty database, which for SQLite is none.</summary>
    public static string? New(Store store)
    {
        if (store == Store.Sqlite)
            return null;
        SkipWithoutPostgres();
        return Cluster.Value.NewDatabase();
    }

    public static void SkipWithoutPostgres() =>
        Assert.SkipUnless(PostgresCluster.IsInstalled, "PostgreSQL is not installed, and POSTGRES_BIN is not set.");

    public void Dispose()
    {
        if (Cluster.IsValueCreated)
            Cluster.Value.Dispose();
    }

    private static async Task<byte[]> MigrateSqlite()
    {
        using var folder = new TempFolder();
        using (var database = Database.For(folder.Path, connection: null))
            await database.PrepareAsync();
        return await File.ReadAllBytesAsync(folder[Database.FileName]);
    }
}
