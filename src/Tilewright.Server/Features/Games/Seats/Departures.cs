using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Seats;

/// <summary>Resigns the unfinished games of an account that has been deleted, so that nobody waits for it.</summary>
internal sealed class Departures(Database database, GameStore store) : IJobHandler
{
    private const string Unfinished = """
        SELECT s."GameId", s."Seat" FROM "Seats" s JOIN "Games" g ON g."Id" = s."GameId"
        WHERE s."PlayerId" = $1 AND g."FinishedAt" IS NULL
        """;

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        var seats = await database.QueryAsync(new(Unfinished, job.Subject), row => (row.GetString(0), row.GetInt32(1)));
        foreach (var (id, seat) in seats)
        {
            await store.ChangeAsync(id, change =>
            {
                // A tournament's game that has not begun waits, so that the opponent can come and win it.
                if (change.Match is { Result: null } and not { HasBegun: false, Rules.TournamentId: not null })
                    change.Apply(new Resign(seat));
            });
        }
        return null;
    }
}
