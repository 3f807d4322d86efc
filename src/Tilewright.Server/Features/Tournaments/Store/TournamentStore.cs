using Tilewright.Club.Tournaments;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Tournaments.Store;

/// <summary>
/// Stores changes of tournaments. The rows, the line for the record, the games that are now to be played and their jobs
/// go in one transaction, so a round is started whole or not at all, and once.
/// </summary>
internal sealed class TournamentStore(
    TournamentCache cache,
    TableDealer dealer,
    GameStore games,
    Database database,
    Writer writer,
    Scheduler scheduler,
    ServiceClock clock
)
{
    /// <summary>The event of an online tournament whose break ends, with its id as the subject.</summary>
    public const string RoundDue = "tournament_round_due";

    private const string NextRevision = """
        UPDATE "Tournaments" SET "Revision" = $2 + 1, "System" = $3, "RoundCount" = $4, "TakesEntries" = $5
        WHERE "Id" = $1 AND "Revision" = $2
        """;
    private const int MaxAttempts = 50;

    // A game's own jobs bear its revision, from 0.
    private const int VersionOfDropped = -1;

    // A round's results come in together, and would otherwise undo each other's attempts.
    private readonly KeyedGate changing = new();

    public async Task<StoredTournament> CreateAsync(TournamentRow row, Tournament tournament, byte[]? file = null)
    {
        List<Statement> statements =
        [
            Statement.Insert(row),
            .. TournamentRows.Changes(row.Id, Tournament.Empty, tournament),
        ];
        if (file is not null)
            statements.Add(Statement.Insert(new TournamentFileRow(row.Id, file)));
        await writer.WriteAsync(new(row.Id, statements));
        return await cache.LoadAsync(row.Id);
    }

    /// <summary>Changes a tournament. If another server changes it first, the change is made afresh.</summary>
    /// <exception cref="ProblemException">There is no such tournament, or it refuses the change.</exception>
    public Task<StoredTournament> ChangeAsync(string id, Action<TournamentChange> decide) =>
        changing.RunAsync(id, async () =>
        {
            for (int attempt = 0; attempt < MaxAttempts; attempt++)
            {
                var before = await cache.LoadAsync(id);
                var change = new TournamentChange(before, clock.Now, await BegunGamesAsync(before));
                Decide(change, decide);
                if (await TryStoreAsync(change) is { } stored)
                    return stored;
            }
            throw new ProblemException(503, "Too many requests are changing this tournament. Try again in a moment.");
        });

    private static void Decide(TournamentChange change, Action<TournamentChange> decide)
    {
        try
        {
            decide(change);
            change.Tournament = change.Programme.Advance(change.Tournament, change.Now);
        }
        catch (TournamentException refusal)
        {
            throw new ProblemException(409, refusal.Message);
        }
    }

    private async Task<HashSet<string>> BegunGamesAsync(StoredTournament stored)
    {
        const string Begun = """SELECT "Id" FROM "Games" WHERE "TournamentId" = $1 AND "BeganAt" IS NOT NULL""";
        return stored.Row.IsOnline
            ? [.. await database.QueryAsync(new(Begun, stored.Id), row => row.GetString(0))]
            : [];
    }

    private async Task<StoredTournament?> TryStoreAsync(TournamentChange change)
    {
        var before = change.Before;
        string id = before.Id;
        var deals = dealer.Deal(change);
        List<Statement> statements = [.. TournamentRows.Changes(id, before.Tournament, change.Tournament)];
        if (statements.Count == 0 && change.Programme == before.Programme)
            return before;

        var row = before.Row with
        {
            Revision = before.Revision + 1,
            System = change.Programme.System,
            RoundCount = change.Programme.Rounds,
            TakesEntries = change.Programme.TakesEntries,
        };

        // Until the first round, a player can be taken off the list and the others' numbers change.
        if (change.Notes.Count > 0 && !change.Tournament.Rounds.IsEmpty)
            statements.Add(
                Statement.Insert(
                    new TournamentNoteRow(id, row.Revision, change.Now.Utc, string.Join(' ', change.Notes))
                )
            );
        List<JobRow> jobs = [.. JobsFor(change, deals)];
        statements.AddRange(jobs.Select(Outbox.Add));

        var write = new Write(id, statements)
        {
            Guard = new(NextRevision, id, before.Revision, row.System, row.RoundCount, row.TakesEntries),
            Notices = cache.NoticesOf(id),
        };
        if (!await games.TryStoreWithAsync(write, deals))
            return null;
        var after = cache.Keep(new(row, change.Tournament));
        cache.Announce(id);
        jobs.ForEach(scheduler.Start);
        return after;
    }

    private IEnumerable<JobRow> JobsFor(TournamentChange change, List<GameChange> deals)
    {
        var before = change.Before;
        var noShows = deals.SelectMany(deal =>
            scheduler.JobsFor(FollowUps.TournamentGameDue, deal.Id, version: 0, change.Programme.ShowUpTime)
        );
        var dropped = AwaitedGames(before.Tournament)
            .Except([.. AwaitedGames(change.Tournament), change.SettledGameId])
            .SelectMany(game => scheduler.JobsFor(FollowUps.TournamentGameDue, game!, VersionOfDropped));
        var due = change.Tournament.Rounds.LastOrDefault()?.DueAt;
        var start =
            due is null || due == before.Tournament.Rounds.LastOrDefault()?.DueAt
                ? []
                : scheduler.JobsFor(RoundDue, before.Id, before.Revision, due - change.Now.ServiceTime);
        return [.. noShows, .. dropped, .. start];
    }

    private static IEnumerable<string?> AwaitedGames(Tournament tournament) =>
        from table in tournament.Rounds.LastOrDefault(Round.Empty).Tables
        where table is { GameId: not null, IsDecided: false }
        select table.GameId;
}
