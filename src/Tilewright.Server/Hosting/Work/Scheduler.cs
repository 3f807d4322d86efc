using System.Collections.Concurrent;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Hosting.Work;

/// <summary>
/// Runs the outbox's jobs, each at least once. A job that is due at once is stored as taken by the server that made it,
/// and any server takes a job whose time has come or whose server has not finished it.
/// </summary>
internal sealed partial class Scheduler(
    Outbox outbox,
    ServiceClock clock,
    IEnumerable<JobKind> kinds,
    IServiceProvider services,
    IHostApplicationLifetime lifetime,
    ILogger<Scheduler> log
) : IPeriodicTask, IHostedService
{
    private static readonly TimeSpan MaxRetryDelay = TimeSpan.FromHours(1);

    private readonly ILookup<string, JobKind> readers = kinds.ToLookup(kind => kind.Event);

    // Handlers use the services that make jobs, so they are found only once all of those exist.
    private readonly Dictionary<string, Lazy<Lane>> lanes = kinds.ToDictionary(
        kind => kind.Name,
        kind => new Lazy<Lane>(() => new((IJobHandler)services.GetRequiredService(kind.Handler)))
    );

    public TimeSpan Interval => TimeSpan.FromSeconds(0.5);

    /// <summary>The jobs that an event calls for, to store with it and then to <see cref="Start"/>.</summary>
    /// <param name="eventName">What happened.</param>
    /// <param name="subject">What it happened to.</param>
    /// <param name="version">Tells it from the same event of the same subject at another time.</param>
    /// <param name="delay">How long until they are due, in service time, if not at once.</param>
    public IEnumerable<JobRow> JobsFor(string eventName, string subject, int version, TimeSpan? delay = null) =>
        readers[eventName]
            .Select(kind =>
            {
                var wait = delay ?? lanes[kind.Name].Value.Handler.Lease;
                return new JobRow(kind.Name, subject, version, DueAfter(wait), IsLeased: delay is null, Attempts: 0);
            });

    /// <summary>What takes back the jobs of an event that will not come after all.</summary>
    public IEnumerable<Statement> Cancel(string eventName, string subject) =>
        readers[eventName].Select(kind => Outbox.Cancel(kind.Name, subject));

    /// <summary>
    /// Begins a job that has been stored as this server's. One that finds no room is left to its lease's end.
    /// </summary>
    public void Start(JobRow job)
    {
        var lane = lanes[job.Kind].Value;
        if (!job.IsLeased || lane.Room == 0 || lifetime.ApplicationStopping.IsCancellationRequested)
            return;
        var done = new TaskCompletionSource();
        if (lane.UnderWay.TryAdd((job.Subject, job.Version), done.Task))
            _ = RunAsync(lane, job, done);
    }

    /// <summary>Takes the jobs that are due.</summary>
    public async Task RunAsync()
    {
        long nowMs = clock.NowMs;
        foreach (string kind in (await outbox.KindsDueAsync(nowMs)).Where(lanes.ContainsKey))
        {
            var lane = lanes[kind].Value;
            var due = await outbox.DueAsync(kind, nowMs, lane.Room);
            long untilMs = DueAfter(lane.Handler.Lease);
            foreach (var leased in await Task.WhenAll(due.Select(job => outbox.TryLeaseAsync(job, untilMs))))
            {
                if (leased is not null)
                    Start(leased);
            }
        }
    }

    Task IHostedService.StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Waits for the jobs to break off and be given back.</summary>
    Task IHostedService.StopAsync(CancellationToken cancellationToken) =>
        Task.WhenAll(lanes.Values.Where(lane => lane.IsValueCreated).SelectMany(lane => lane.Value.UnderWay.Values));

    private long DueAfter(TimeSpan wait) => clock.NowMs + (long)wait.TotalMilliseconds;

    private async Task RunAsync(Lane lane, JobRow job, TaskCompletionSource done)
    {
        try
        {
            await Task.Yield();
            await AttemptAsync(lane.Handler, job);
        }
        catch (Exception failure) when (Database.FaultIn(failure) is not null)
        {
            // The job stays in the table, and is due again when its lease ends.
        }
        finally
        {
            lane.UnderWay.TryRemove((job.Subject, job.Version), out _);
            done.SetResult();
        }
    }

    private async Task AttemptAsync(IJobHandler handler, JobRow job)
    {
        TimeSpan? again;
        try
        {
            again = await handler.RunAsync(job, lifetime.ApplicationStopping);
            job = job with { Attempts = 0 };
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            again = TimeSpan.Zero;
        }
        catch (Exception failure) when (Database.FaultIn(failure) is null)
        {
            LogFailure(failure, job.Kind, job.Subject);
            again = TimeSpan.FromSeconds(Math.Min(Math.Pow(2, job.Attempts), MaxRetryDelay.TotalSeconds));
        }
        await (again is { } wait ? outbox.PostponeAsync(job, DueAfter(wait)) : outbox.CompleteAsync(job));
    }

    [LoggerMessage(LogLevel.Error, "The job {Kind} for {Subject} failed, and will be tried again.")]
    private partial void LogFailure(Exception failure, string kind, string subject);

    private sealed class Lane(IJobHandler handler)
    {
        public IJobHandler Handler => handler;

        public ConcurrentDictionary<(string Subject, int Version), Task> UnderWay { get; } = [];

        public int Room => Math.Max(0, handler.MaxAtOnce - UnderWay.Count);
    }
}
