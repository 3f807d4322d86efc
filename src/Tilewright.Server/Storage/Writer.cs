using System.Collections.Concurrent;

namespace Tilewright.Server;

/// <summary>
/// Makes all of a server's writes, on a thread of its own. Those that arrive during one commit share the next, so a slow disk
/// delays turns without capping how many are made, and no two writes ever wait on SQLite's lock.
/// </summary>
internal sealed class Writer : IDisposable
{
    private const int MostWaiting = 10_000, MostTogether = 100;

    private readonly BlockingCollection<Job> waiting = new(MostWaiting);
    private readonly Database database;
    private readonly Thread thread;

    public Writer(Database database)
    {
        this.database = database;
        (thread = new(Work) { IsBackground = true, Name = "Writer" }).Start();
    }

    /// <summary>Runs some statements, and ends once they are on disk.</summary>
    /// <param name="key">What they change. Every server writes in the order of these keys, so that none deadlocks with another.</param>
    /// <param name="write">The statements. If they throw, all the writes that share their commit fail.</param>
    /// <exception cref="ProblemException">The database is too far behind.</exception>
    public async Task<bool> WriteAsync(string key, Func<Db, bool> write)
    {
        var job = new Job(key, write);
        return waiting.TryAdd(job) ? await job.Task : throw new ProblemException(503, "The server is too busy. Try again in a moment.");
    }

    /// <inheritdoc cref="Db.TryInsert"/>
    public Task<bool> TryInsertAsync(string key, object row) => WriteAsync(key, db => db.TryInsert(row));

    /// <summary>Finishes the writes that wait.</summary>
    public void Dispose()
    {
        waiting.CompleteAdding();
        thread.Join();
        waiting.Dispose();
    }

    private void Work()
    {
        foreach (var first in waiting.GetConsumingEnumerable())
        {
            List<Job> jobs = [first];
            while (jobs.Count < MostTogether && waiting.TryTake(out var next)) jobs.Add(next);
            jobs = [.. jobs.OrderBy(job => job.Key, StringComparer.Ordinal)];
            try
            {
                foreach (var (job, result) in jobs.Zip(Commit(jobs))) job.SetResult(result);
            }
            catch (Exception failure)
            {
                foreach (var job in jobs) job.SetException(failure);
            }
        }
    }

    private List<bool> Commit(List<Job> jobs)
    {
        using var db = database.Open();
        using var transaction = db.Database.BeginTransaction();
        var results = jobs.ConvertAll(job => job.Write(db));
        transaction.Commit();
        return results;
    }

    private sealed class Job(string key, Func<Db, bool> write) : TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public string Key => key;

        public Func<Db, bool> Write => write;
    }
}
