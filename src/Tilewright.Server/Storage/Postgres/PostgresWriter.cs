using Npgsql;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>
/// Writes to PostgreSQL in two lanes. The shared transaction hardly waits for a lock: a write that meets one
/// goes on in the side lane, and so do the next writes of its key.
/// </summary>
internal sealed class PostgresWriter(PostgresDatabase database) : Writer
{
    private const int TroubleMs = 5000;

    // Long enough for another server's commit of the same row.
    private static readonly TimeSpan SharedLockTimeout = TimeSpan.FromMilliseconds(25);

    private readonly Dictionary<string, long> troubledUntilMs = [];
    private readonly PostgresSideLane sideLane = new(database, LockTimeout);
    private NpgsqlConnection? connection;

    protected override void Commit(List<PendingWrite> batch)
    {
        ForgetOldTroubles();
        foreach (var pending in batch.FindAll(pending => troubledUntilMs.ContainsKey(pending.Write.Key)))
            SetApart(pending, batch);

        // Every server locks rows in the same order, so that none deadlocks with another.
        PendingWrite[] ordered = [.. batch.OrderBy(pending => pending.Write.Key, StringComparer.Ordinal)];
        batch.Clear();
        batch.AddRange(ordered);
        while (batch.Count > 0)
        {
            var trips = new PostgresBatch(connection ??= Connect(), batch, database.ServerId);
            try
            {
                using (var guards = trips.Guards(SharedLockTimeout))
                    guards.ExecuteNonQuery();
                using (var rest = trips.Rest())
                    rest.ExecuteNonQuery();
                trips.Finish();
                return;
            }
            catch (PostgresException failure) when (connection.State == System.Data.ConnectionState.Open)
            {
                using (var undo = new NpgsqlCommand("ROLLBACK", connection))
                    undo.ExecuteNonQuery();
                if (trips.CulpritOf(failure) is { } culprit)
                    Blame(culprit, failure, batch);
                // Transactions that notify commit one at a time, so the wait was for another server's disk.
                else if (
                    failure.SqlState != PostgresErrorCodes.LockNotAvailable
                    || batch.Exists(pending => pending.Task.IsCompleted)
                )
                    throw;
            }
        }
    }

    protected override void Disconnect()
    {
        connection?.Dispose();
        connection = null;
    }

    private NpgsqlConnection Connect()
    {
        var opened = database.ConnectApart();
        opened.Open();
        return opened;
    }

    private void Blame(PendingWrite culprit, PostgresException failure, List<PendingWrite> batch)
    {
        if (PostgresBatch.MetLock(failure))
        {
            SetApart(culprit, batch);
            return;
        }
        batch.Remove(culprit);
        PostgresBatch.Fail(culprit, failure);
    }

    private void SetApart(PendingWrite pending, List<PendingWrite> batch)
    {
        string key = pending.Write.Key;
        batch.Remove(pending);

        // A key stays apart for as long as its writes are slow.
        if (!troubledUntilMs.ContainsKey(key) || sideLane.IsBusyWith(key))
            troubledUntilMs[key] = Environment.TickCount64 + TroubleMs;
        sideLane.Add(pending);
    }

    private void ForgetOldTroubles()
    {
        foreach (var (key, untilMs) in troubledUntilMs)
        {
            if (untilMs < Environment.TickCount64)
                troubledUntilMs.Remove(key);
        }
    }
}
