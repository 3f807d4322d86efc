using Npgsql;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>
/// Makes the writes of keys that have met a lock. A key's waiting writes go together, so that one locked row holds one
/// connection, and a row that hundreds of players change at once is still locked only a few times.
/// </summary>
/// <param name="database">Where they go.</param>
/// <param name="lockTimeout">How long after it was queued a write stops waiting for its lock.</param>
internal sealed class PostgresSideLane(PostgresDatabase database, TimeSpan lockTimeout)
{
    private const int MaxKeys = 8;

    // To PostgreSQL, a wait that rounds to nothing is one with no limit.
    private static readonly TimeSpan ShortestWait = TimeSpan.FromMilliseconds(25);

    private readonly Dictionary<string, List<PendingWrite>> waiting = [];

    public bool IsBusyWith(string key)
    {
        lock (waiting)
            return waiting.ContainsKey(key);
    }

    public void Add(PendingWrite pending)
    {
        string key = pending.Write.Key;
        lock (waiting)
        {
            if (waiting.TryGetValue(key, out var line))
            {
                line.Add(pending);
            }
            else if (waiting.Count < MaxKeys)
            {
                waiting[key] = [pending];
                _ = Task.Run(() => WriteAllAsync(key));
            }
            else
            {
                pending.TrySetException(Locked());
            }
        }
    }

    private static DatabaseUnavailableException Locked() => new("Another program holds a lock on a row.");

    private async Task WriteAllAsync(string key)
    {
        List<PendingWrite> batch = [];
        while (Refill(batch, key))
        {
            try
            {
                await TryCommitAsync(batch);
            }
            catch (Exception failure)
            {
                foreach (var pending in batch)
                    pending.TrySetException(failure);
            }
        }
    }

    /// <summary>Leaves in the batch the key's writes that still wait. With none, the key leaves the lane.</summary>
    private bool Refill(List<PendingWrite> batch, string key)
    {
        lock (waiting)
        {
            batch.AddRange(waiting[key]);
            waiting[key].Clear();
            foreach (var late in batch.Where(pending => TimeLeft(pending) < ShortestWait))
                late.TrySetException(Locked());
            batch.RemoveAll(pending => pending.Task.IsCompleted);
            if (batch.Count == 0)
                waiting.Remove(key);
            return batch.Count > 0;
        }
    }

    private async Task TryCommitAsync(List<PendingWrite> batch)
    {
        var wait = TimeSpan.FromTicks(Math.Max(ShortestWait.Ticks, TimeLeft(batch[0]).Ticks));
        await using var connection = database.ConnectApart();
        await connection.OpenAsync();
        var trips = new PostgresBatch(connection, batch, database.ServerId);
        try
        {
            await using (var guards = trips.Guards(wait))
                await guards.ExecuteNonQueryAsync();
            await using (var rest = trips.Rest())
                await rest.ExecuteNonQueryAsync();
            trips.Finish();
        }
        catch (PostgresException failure) when (PostgresBatch.MetLock(failure))
        {
            // Nothing was made. Those that have time left are tried again.
        }
        catch (PostgresException failure) when (trips.CulpritOf(failure) is { } culprit)
        {
            PostgresBatch.Fail(culprit, failure);
        }
    }

    private TimeSpan TimeLeft(PendingWrite pending) =>
        lockTimeout - TimeSpan.FromMilliseconds(Environment.TickCount64 - pending.QueuedAtMs);
}
