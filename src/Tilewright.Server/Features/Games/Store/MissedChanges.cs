using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>
/// Looks for changes that nobody announced, as when a commit outlasted its request. Only streams that missed one wake.
/// </summary>
internal sealed class MissedChanges(Database database, Topics topics, ServerWords words) : IPeriodicTask
{
    private const int GamesAtOnce = 500;

    public TimeSpan Interval => TimeSpan.FromSeconds(3);

    public async Task RunAsync()
    {
        await words.CatchUpAsync();

        foreach (string[] ids in topics.Watched.Where(PublicId.IsWellFormed).Chunk(GamesAtOnce))
        {
            var query = new Statement(
                $"""SELECT "Id", "Revision" FROM "Games" WHERE "Id" IN ({PublicId.SqlListOf(ids)})"""
            );
            foreach (var (id, revision) in await database.QueryAsync(query, row => (row.GetString(0), row.GetInt32(1))))
                topics.Announce(id, revision);
        }
    }
}
