using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Lobby;

/// <summary>
/// Calls off the offers that have been out of the lobby for a while, as their hosts have not come back.
/// </summary>
internal sealed class StaleOffers(Database database, GameStore store, Presence presence, TimeProvider time)
    : IPeriodicTask
{
    private const string Select =
        $"""SELECT "Id" FROM "Games" WHERE {GameTables.InLobby} AND "BeganAt" IS NULL AND "ListedUntil" < $1""";

    private HashSet<string> absentLastTime = [];

    public TimeSpan Interval => TimeSpan.FromMinutes(10);

    public async Task RunAsync()
    {
        var waiting = await database.QueryAsync(new(Select, time.UtcNow), row => row.GetString(0));
        HashSet<string> absent = [.. waiting.Where(id => presence.MaskOf(id) == 0)];
        foreach (string id in absent.Intersect(absentLastTime))
        {
            await store.ChangeAsync(id, change =>
            {
                if (change.Match.Status == GameStatus.Waiting)
                    change.Apply(new Resign(Seat: 0));
            });
        }
        absentLastTime = absent;
    }
}
