using System.Collections.Concurrent;
using Tilewright.Server.Features.Games.Computer;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;
using Tilewright.Work;
using Tilewright.Work.Units;

namespace Tilewright.Server.Features.Coach.Reviews;

/// <summary>Makes reviews, each once on this server however many jobs call for it.</summary>
internal sealed class ReviewMaker(
    ReviewSources sources,
    ReviewStore store,
    Trained trained,
    IUnitRunner runner,
    ServerOptions options
)
{
    private const int TurnsOfAGame = 25;

    private readonly ConcurrentDictionary<string, Making> underWay = [];

    /// <summary>How long a review may take before another server begins it too, which is harmless.</summary>
    public static TimeSpan Lease { get; } = TimeSpan.FromMinutes(2);

    /// <summary>How many reviews keep the threads or the workers busy.</summary>
    public int MaxAtOnce => 2 + runner.Window / TurnsOfAGame;

    /// <returns>How long until its job is due again, or null if it is done.</returns>
    public async Task<TimeSpan?> MakeAsync(string id, bool isAwaited, CancellationToken stopping)
    {
        var making = underWay.GetOrAdd(id, _ => new(own => RunAsync(id, own, stopping)));
        if (isAwaited)
            making.Urgency = Urgency.Urgent;
        try
        {
            await making.Done;
            return null;
        }
        catch (Exception failure) when (Database.FaultIn(failure) is not null)
        {
            // The scheduler would leave it to the end of its lease, which is long for someone who waits.
            return TimeSpan.Zero;
        }
        finally
        {
            underWay.TryRemove(KeyValuePair.Create(id, making));
        }
    }

    private async Task RunAsync(string id, Making making, CancellationToken stopping)
    {
        if (await store.FindAsync(id) is not { Content: null } || await sources.FindAsync(id) is not { } source)
            return;
        var words = source.Rules.Lexicon;
        var job = new ReviewJob(source.Record, words, trained.LeavesFor(words), options.ReviewEffort)
        {
            Urgency = () => making.Urgency,
            Skipped = (source.GivenTurns, "It is from the game that this one goes on from."),
        };
        List<TurnReview> turns = [];
        await foreach (var turn in job.RunAsync(runner, stopping))
        {
            turns.Add(turn);
            if (!await store.AddTurnAsync(id, turn))
                return;
        }
        await store.CompleteAsync(source, turns);
    }

    private sealed class Making
    {
        private readonly Lazy<Task> done;

        public Making(Func<Making, Task> run) => done = new(() => run(this));

        public Urgency Urgency { get; set; } = Urgency.Bulk;

        public Task Done => done.Value;
    }
}

/// <summary>Queues the review of a game that was played from the pages.</summary>
internal sealed class ReviewOffers(ReviewQueue queue) : IJobHandler
{
    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        await queue.OfferAsync(job.Subject);
        return null;
    }
}

/// <summary>Works through the long line.</summary>
internal sealed class QueuedReviews(ReviewMaker maker) : IJobHandler
{
    public TimeSpan Lease => ReviewMaker.Lease;

    public int MaxAtOnce => maker.MaxAtOnce;

    public Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping) =>
        maker.MakeAsync(job.Subject, isAwaited: false, stopping);
}

/// <summary>
/// Works through the short line. A review whose asker has left goes back to its place in the long one.
/// </summary>
internal sealed class AwaitedReviews(ReviewMaker maker, ReviewStore store, ReviewQueue queue) : IJobHandler
{
    public TimeSpan Lease => ReviewMaker.Lease;

    public int MaxAtOnce => maker.MaxAtOnce;

    public async Task<TimeSpan?> RunAsync(JobRow job, CancellationToken stopping)
    {
        if (await store.FindAsync(job.Subject) is { } review && queue.IsAwaited(review))
            return await maker.MakeAsync(job.Subject, isAwaited: true, stopping);
        return null;
    }
}
