using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Reviews;

/// <summary>
/// The reviews still to be made, as jobs of the outbox. Each has a job in the long line, and while someone waits for it
/// another in a short line of its own.
/// </summary>
internal sealed class ReviewQueue(
    Database database,
    Writer writer,
    Scheduler scheduler,
    ServiceClock clock,
    ServerOptions options
)
{
    public const string Queued = "review";
    public const string Awaited = "awaited_review";

    // A page asks every second, which need not be stored each time.
    private const long AskNoticeMs = 5000;
    private const long WaitEndsMs = 20_000;

    /// <summary>What takes a review out of both lines.</summary>
    public static Statement[] Leave(string id) => [Outbox.Cancel(Queued, id), Outbox.Cancel(Awaited, id)];

    public bool IsAwaited(ReviewRow review) => clock.NowMs - review.AskedMs < WaitEndsMs;

    /// <summary>
    /// Queues a review that nobody has asked for, unless the line is long. It can still be asked for then.
    /// </summary>
    public async Task OfferAsync(string id)
    {
        if (await LengthAsync() < options.MaxQueuedReviews * 4 / 5)
            await writer.WriteAsync(new(id, [.. Join(Queued, id)]) { Guard = NewReview(id) });
    }

    /// <summary>Notes that someone waits for a review, and queues it if it is not yet queued.</summary>
    /// <param name="id">The review.</param>
    /// <param name="known">Its row, if it has one.</param>
    /// <exception cref="ProblemException">The queue is full.</exception>
    public async Task AskAsync(string id, ReviewRow? known)
    {
        if (clock.NowMs - known?.AskedMs < AskNoticeMs)
            return;
        if (known is null && await LengthAsync() >= options.MaxQueuedReviews)
            throw new ProblemException(
                new Problem(503, "Too many reviews are waiting to be made. Try again in a few minutes.")
                {
                    RetryAfterSeconds = 60,
                }
            );
        var asked = new Statement("""UPDATE "Reviews" SET "AskedMs" = $2 WHERE "Id" = $1""", id, clock.NowMs);
        await writer.WriteAsync(new(id, [NewReview(id), asked, .. Join(Queued, id), .. Join(Awaited, id)]));
    }

    private static Statement NewReview(string id) =>
        Statement.InsertIfNew(new ReviewRow(id, 0, KeptReview.Format, null));

    // A job that is there already keeps its place, and its lease.
    private IEnumerable<Statement> Join(string line, string id) =>
        scheduler.JobsFor(line, id, version: 0, TimeSpan.Zero).Select(Statement.InsertIfNew);

    private async Task<long> LengthAsync()
    {
        var query = new Statement("""SELECT COUNT(*) FROM "Jobs" WHERE "Kind" = $1""", Queued);
        return (await database.QueryAsync(query, row => row.GetInt64(0))).Single();
    }
}
