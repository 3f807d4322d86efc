using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Tournaments.Store;

internal sealed class TournamentCache : LiveCache<StoredTournament>
{
    private const int RestMsForEachPlayer = 4;

    private readonly Database database;

    public TournamentCache(Database database, Topics topics)
        : base(database, topics, nameof(Db.Tournaments), "tournament") => this.database = database;

    // Its parts are read one by one, so they are of one moment only if the revision has stayed the same.
    protected override async Task<StoredTournament> ReadAsync(string id, StoredTournament? earlier)
    {
        while (true)
        {
            var row = (await database.RowsAsync<TournamentRow>("""WHERE "Id" = $1""", id)).Single();
            var tournament = await TournamentRows.ReadAsync(database, id);
            if (await RevisionOfAsync(id) == row.Revision)
                return new(row, tournament);
        }
    }

    // A larger field has longer views, more streams to send them on, and more results to send.
    protected override int RestMsAfter(StoredTournament value) =>
        RestMsForEachPlayer * value.Tournament.Entrants.Length;
}
