using System.Text.Json;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Reviews;

/// <summary>Keeps reviews: turn by turn while one grows, and then whole and for good.</summary>
internal sealed class ReviewStore(Database database, Writer writer, Scheduler scheduler)
{
    /// <summary>The outbox's event for a review that is whole, or that has gained a person to learn from it.</summary>
    public const string Ready = "review_ready";

    private const string WhileGrowing = """WHERE "Id" = $1 AND "Content" IS NULL""";

    public async Task<ReviewRow?> FindAsync(string id) =>
        (await database.RowsAsync<ReviewRow>("""WHERE "Id" = $1""", id)).SingleOrDefault();

    /// <returns>Null until it is whole.</returns>
    public async Task<WholeReviewView?> WholeAsync(ReviewSource source) =>
        await FindAsync(source.Id) is { Content: not null } row ? KeptReview.Unpack(row, source.Names) : null;

    public async Task<List<TurnReviewView>> TurnsSoFarAsync(string id)
    {
        var rows = await database.RowsAsync<ReviewTurnRow>("""WHERE "ReviewId" = $1 ORDER BY "Number" """, id);
        return rows.ConvertAll(row => JsonSerializer.Deserialize<TurnReviewView>(row.Json, Api.Json)!);
    }

    /// <returns>False if the review is whole already, or has been deleted.</returns>
    public Task<bool> AddTurnAsync(string id, TurnReview turn)
    {
        var row = new ReviewTurnRow(id, turn.Number, Api.Serialize(TurnReviewView.Of(turn)));
        var guard = new Statement($"""UPDATE "Reviews" SET "Format" = $2 {WhileGrowing}""", id, KeptReview.Format);
        return writer.WriteAsync(new(id, Statement.InsertIfNew(row)) { Guard = guard });
    }

    /// <summary>Stores it whole, unless another server was first.</summary>
    public Task CompleteAsync(ReviewSource source, IReadOnlyList<TurnReview> turns)
    {
        string id = source.Id;
        const string Complete = $"""UPDATE "Reviews" SET "Format" = $2, "Content" = $3 {WhileGrowing}""";
        return WriteAndTellAsync(
            id,
            version: 0,
            guard: new(Complete, id, KeptReview.Format, KeptReview.Pack(source, turns)),
            [new("""DELETE FROM "ReviewTurns" WHERE "ReviewId" = $1""", id), .. ReviewQueue.Leave(id)]
        );
    }

    /// <summary>Makes a change, and with it tells of <see cref="Ready"/>.</summary>
    /// <returns>Whether the guard held.</returns>
    public async Task<bool> WriteAndTellAsync(
        string id,
        int version,
        Statement guard,
        IEnumerable<Statement> statements
    )
    {
        JobRow[] jobs = [.. scheduler.JobsFor(Ready, id, version)];
        if (!await writer.WriteAsync(new(id, [.. statements, .. jobs.Select(Outbox.Add)]) { Guard = guard }))
            return false;
        Array.ForEach(jobs, scheduler.Start);
        return true;
    }
}
