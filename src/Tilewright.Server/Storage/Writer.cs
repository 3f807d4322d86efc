namespace Tilewright.Server.Storage;

/// <summary>
/// Makes all of a server's writes, on a thread of its own. Those that arrive during one commit share the next, so a
/// slow disk delays turns without capping how many are made. No write is kept waiting for long.
/// </summary>
internal abstract class Writer : IDisposable
{
    /// <summary>How long a write waits for a lock that another program holds.</summary>
    protected static readonly TimeSpan LockTimeout = TimeSpan.FromSeconds(2);

    private const int MaxWaiting = 10_000;
    private const int MaxTogether = 200;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan WatchInterval = TimeSpan.FromSeconds(0.5);

    // A commit costs as much as several turns, so a busy server lets more gather for the next. A quiet one never waits.
    private static readonly TimeSpan GatherTime = TimeSpan.FromMilliseconds(5);

    // The concurrent collections spin before they sleep, which at hundreds of wake-ups a second costs as much as the
    // writes do.
    private readonly Queue<PendingWrite> waiting = [];
    private readonly Thread thread;
    private readonly Timer watchdog;
    private PendingWrite[] underWay = [];
    private bool isAsleep;
    private bool isClosed;

    protected Writer()
    {
        watchdog = new(_ => FailOverdue(), null, WatchInterval, WatchInterval);
        thread = new(Work) { IsBackground = true, Name = "Writer" };
        thread.Start();
    }

    /// <returns>Whether the change was made, once it is on disk.</returns>
    /// <exception cref="System.Data.Common.DbException">
    /// The database failed or is too slow. The change may have been made.
    /// </exception>
    public Task<bool> WriteAsync(Write write)
    {
        var pending = new PendingWrite(write);
        lock (waiting)
        {
            if (isClosed || waiting.Count >= MaxWaiting)
                return Task.FromException<bool>(new DatabaseUnavailableException("Too many writes are waiting."));
            waiting.Enqueue(pending);
            Wake();
        }
        return pending.Task;
    }

    /// <returns>Whether the row was inserted, which it is not if its key is taken.</returns>
    public Task<bool> TryInsertAsync<TRow>(string key, TRow row)
        where TRow : class => WriteAsync(new(key) { Guard = Statement.InsertIfNew(row) });

    /// <summary>Finishes the writes that wait.</summary>
    public void Dispose()
    {
        lock (waiting)
        {
            isClosed = true;
            Wake();
        }
        thread.Join();
        watchdog.Dispose();
    }

    /// <summary>
    /// Makes the writes and gives each its result. Should it throw, those that are left in the list fail.
    /// </summary>
    protected abstract void Commit(List<PendingWrite> batch);

    /// <summary>Closes the connection, which the next commit opens again.</summary>
    protected abstract void Disconnect();

    private void Wake()
    {
        if (isAsleep)
            Monitor.Pulse(waiting);
        isAsleep = false;
    }

    private void Work()
    {
        while (Take() is { Count: > 0 } batch)
        {
            bool isBusy = batch.Count is > 1 and < MaxTogether;
            try
            {
                Commit(batch);
            }
            catch (Exception failure)
            {
                Disconnect();
                foreach (var pending in batch)
                    pending.TrySetException(failure);
            }
            if (isBusy)
                Thread.Sleep(GatherTime);
        }
        Disconnect();
    }

    /// <summary>The writes of the next commit. There are none once the writer is closed.</summary>
    private List<PendingWrite> Take()
    {
        lock (waiting)
        {
            underWay = [];
            while (waiting.Count == 0 && !isClosed)
            {
                isAsleep = true;
                Monitor.Wait(waiting);
            }
            underWay = new PendingWrite[Math.Min(waiting.Count, MaxTogether)];
            for (int i = 0; i < underWay.Length; i++)
                underWay[i] = waiting.Dequeue();
            return [.. underWay];
        }
    }

    // No time-out of the database's covers a disk that hangs, or the wait behind a commit that does.
    private void FailOverdue()
    {
        long overdue = Environment.TickCount64 - (long)Timeout.TotalMilliseconds;
        lock (waiting)
        {
            List<PendingWrite> late = [.. underWay.Where(pending => pending.QueuedAtMs < overdue)];
            while (waiting.TryPeek(out var oldest) && oldest.QueuedAtMs < overdue)
                late.Add(waiting.Dequeue());
            foreach (var pending in late)
                pending.TrySetException(
                    new DatabaseUnavailableException($"A write took over {Timeout.TotalSeconds} seconds.")
                );
        }
    }
}
