using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Storage;

/// <summary>
/// A change to the database, in up to three steps. Should one throw, all the changes that share its commit fail.
/// </summary>
/// <param name="Key">
/// What it changes. Every server writes in the order of these keys, so that none deadlocks with another.
/// </param>
internal sealed record Write(string Key)
{
    /// <summary>A statement that must change a row, or the change is not made.</summary>
    public Statement? Guard { get; init; }

    public IReadOnlyList<Statement> Statements { get; init; } = [];

    /// <summary>The rest, through EF, which says whether the change was made.</summary>
    public Func<Db, bool>? Finish { get; init; }
}

/// <summary>
/// Makes all of a server's writes, on a thread of its own. Those that arrive during one commit share the next, so a
/// slow disk delays turns without capping how many are made, and no two writes ever wait on SQLite's lock.
/// </summary>
internal sealed class Writer : IDisposable
{
    private const int MaxWaiting = 10_000;
    private const int MaxTogether = 100;

    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(0.25);

    // The concurrent collections spin before they sleep, which at hundreds of wake-ups a second costs as much as the
    // writes do.
    private readonly Queue<Job> waiting = [];
    private readonly Database database;
    private readonly Thread thread;
    private bool isClosed;

    public Writer(Database database)
    {
        this.database = database;
        (thread = new(Work) { IsBackground = true, Name = "Writer" }).Start();
    }

    /// <returns>Whether the change was made, once it is on disk.</returns>
    /// <exception cref="ProblemException">The database is too far behind.</exception>
    public async Task<bool> WriteAsync(Write write)
    {
        var job = new Job(write);
        lock (waiting)
        {
            if (isClosed || waiting.Count >= MaxWaiting)
                throw new ProblemException(503, "The server is too busy. Try again in a moment.");
            waiting.Enqueue(job);
            Monitor.Pulse(waiting);
        }
        return await job.Task;
    }

    /// <inheritdoc cref="Db.TryInsert"/>
    public Task<bool> TryInsertAsync(string key, object row) =>
        WriteAsync(new(key) { Finish = db => db.TryInsert(row) });

    /// <summary>Finishes the writes that wait.</summary>
    public void Dispose()
    {
        lock (waiting)
        {
            isClosed = true;
            Monitor.Pulse(waiting);
        }
        thread.Join();
    }

    private void Work()
    {
        while (Take(Timeout.InfiniteTimeSpan) is { Count: > 0 } jobs)
        {
            try
            {
                // One connection serves for as long as writes keep coming.
                using var db = database.Open();
                db.Database.OpenConnection();
                for (; jobs.Count > 0; jobs = Take(Linger))
                {
                    foreach (var (job, result) in jobs.Zip(Commit(db, jobs)))
                        job.SetResult(result);
                }
            }
            catch (Exception failure)
            {
                foreach (var job in jobs)
                    job.SetException(failure);
            }
        }
    }

    /// <summary>The jobs of the next commit. There are none if none comes in time, or the writer is closed.</summary>
    private List<Job> Take(TimeSpan timeout)
    {
        List<Job> jobs = [];
        lock (waiting)
        {
            if (waiting.Count == 0 && !isClosed)
                Monitor.Wait(waiting, timeout);
            while (jobs.Count < MaxTogether && waiting.TryDequeue(out var next))
                jobs.Add(next);
        }
        return [.. jobs.OrderBy(job => job.Write.Key, StringComparer.Ordinal)];
    }

    private static List<bool> Commit(Db db, List<Job> jobs)
    {
        using var transaction = db.Database.BeginTransaction();
        var guarded = jobs.FindAll(job => job.Write.Guard is not null);
        bool[] held = Statement.RunAll(db, guarded.ConvertAll(job => job.Write.Guard!));
        var beaten = guarded.Where((_, index) => !held[index]).ToHashSet();
        Statement.RunAll(db, [.. jobs.Except(beaten).SelectMany(job => job.Write.Statements)]);
        var results = jobs.ConvertAll(job => !beaten.Contains(job) && job.Write.Finish?.Invoke(db) != false);
        transaction.Commit();
        return results;
    }

    private sealed class Job(Write write)
        : TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public Write Write => write;
    }
}
