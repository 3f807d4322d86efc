using System.Text;
using Npgsql;

namespace Tilewright.Server.Storage.Postgres;

/// <summary>
/// The two round trips that make any number of writes in one transaction: their guards, and then the rest of those
/// whose guards held.
/// </summary>
internal sealed class PostgresBatch(NpgsqlConnection connection, IReadOnlyList<PendingWrite> writes, string sender)
{
    // PostgreSQL takes 8,000 bytes, and notices are short lines of ASCII.
    private const int MaxNoticeLength = 7000;

    private readonly Dictionary<NpgsqlBatchCommand, PendingWrite> owners = [];
    private readonly NpgsqlBatchCommand?[] guards = new NpgsqlBatchCommand?[writes.Count];

    public static NpgsqlParameter ParameterOf(object? value) =>
        new() { Value = value is Enum choice ? choice.ToString() : value ?? DBNull.Value };

    public static NpgsqlBatchCommand CommandOf(Statement statement)
    {
        var command = new NpgsqlBatchCommand(statement.Sql);
        foreach (object? value in statement.Values)
            command.Parameters.Add(ParameterOf(value));
        return command;
    }

    public static bool MetLock(PostgresException failure) =>
        failure.SqlState is PostgresErrorCodes.LockNotAvailable or PostgresErrorCodes.DeadlockDetected;

    /// <summary>Ends a write whose own statement failed. A duplicate key only means that it is not made.</summary>
    public static void Fail(PendingWrite culprit, PostgresException failure)
    {
        if (failure.SqlState == PostgresErrorCodes.UniqueViolation)
            culprit.TrySetResult(false);
        else
            culprit.TrySetException(failure);
    }

    public NpgsqlBatch Guards(TimeSpan lockTimeout)
    {
        var batch = new NpgsqlBatch(connection);
        Add(batch, new("BEGIN"));
        Add(batch, new($"SET LOCAL lock_timeout = {(int)lockTimeout.TotalMilliseconds}"));
        for (int i = 0; i < writes.Count; i++)
        {
            if (writes[i].Write.Guard is { } guard)
                guards[i] = Add(batch, guard, writes[i]);
        }
        return batch;
    }

    public NpgsqlBatch Rest()
    {
        var batch = new NpgsqlBatch(connection);
        List<string> notices = [];
        foreach (var pending in writes.Where((_, place) => Held(place)))
        {
            foreach (var statement in pending.Write.Statements)
                Add(batch, statement, pending);
            notices.AddRange(pending.Write.Notices);
        }
        foreach (string payload in Payloads(notices))
            Add(batch, new($"SELECT pg_notify('{PostgresListener.Channel}', $1)", payload));
        Add(batch, new("COMMIT"));
        return batch;
    }

    /// <summary>Tells each write whether it was made.</summary>
    public void Finish()
    {
        for (int i = 0; i < writes.Count; i++)
            writes[i].TrySetResult(Held(i));
    }

    /// <summary>The write whose statement failed, if it was one's.</summary>
    public PendingWrite? CulpritOf(PostgresException failure) =>
        failure.BatchCommand is { } command ? owners.GetValueOrDefault(command) : null;

    private bool Held(int place) => guards[place] is not { RecordsAffected: <= 0 };

    private NpgsqlBatchCommand Add(NpgsqlBatch batch, Statement statement, PendingWrite? owner = null)
    {
        var command = CommandOf(statement);
        batch.BatchCommands.Add(command);
        if (owner is not null)
            owners[command] = owner;
        return command;
    }

    // PostgreSQL drops a payload that equals an earlier one of its transaction, so each has a number.
    private IEnumerable<string> Payloads(List<string> notices)
    {
        var payload = new StringBuilder();
        for (int i = 0; i < notices.Count; i++)
        {
            if (payload.Length == 0)
                payload.Append(sender).Append(' ').Append(i);
            payload.Append('\n').Append(notices[i]);
            if (payload.Length < MaxNoticeLength && i < notices.Count - 1)
                continue;
            yield return payload.ToString();
            payload.Clear();
        }
    }
}
