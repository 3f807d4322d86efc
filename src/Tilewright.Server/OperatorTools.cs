using Tilewright.Server.Features.Games.Talk;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Storage;

namespace Tilewright.Server;

/// <summary>
/// What the operator's commands work with: the server's database, whether or not a server is running.
/// </summary>
internal sealed class OperatorTools : IDisposable
{
    private readonly Database database;
    private readonly Writer writer;

    private OperatorTools(Database database)
    {
        this.database = database;
        writer = database.CreateWriter();
    }

    public Moderation Accounts => new(new(database, writer, TilewrightServer.PlayerRows));

    public Reports Reports => new(database, writer);

    /// <exception cref="DatabaseSetupException">There is no database, or it is of another release.</exception>
    public static async Task<OperatorTools> OpenAsync(string dataFolder, string? connection)
    {
        if (connection is null && !File.Exists(DatabaseCopy.FileIn(dataFolder)))
            throw new DatabaseSetupException($"There is no database in '{dataFolder}'. Give the server's --data.");
        var tools = new OperatorTools(Database.For(dataFolder, connection));
        try
        {
            // Only a server upgrades a database, since one of the release before may still be using it.
            await using var db = tools.database.Open();
            if (await tools.database.LastMigrationAsync(db) != db.NewestMigration)
                throw new DatabaseSetupException(
                    $"The database {tools.database.Name} has no accounts yet. Run 'serve' on it first."
                );
            return tools;
        }
        catch
        {
            tools.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        writer.Dispose();
        database.Dispose();
    }
}
