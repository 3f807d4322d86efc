using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace Tilewright.Server.Storage.Sqlite;

/// <summary>The one writer of a SQLite file, so that no two of our writes wait on its lock.</summary>
internal sealed class SqliteWriter(string path, string connectionString) : Writer
{
    private static readonly Statement Begin = new("BEGIN IMMEDIATE");
    private static readonly Statement End = new("COMMIT");
    private static readonly Statement Undo = new("ROLLBACK");

    private SqliteSession? session;

    protected override void Commit(List<PendingWrite> batch)
    {
        session ??= new(connectionString, LockTimeout);
        while (batch.Count > 0 && !TryCommit(session, batch))
            session.Run(Undo);
    }

    protected override void Disconnect()
    {
        session?.Dispose();
        session = null;
    }

    private static bool Make(SqliteSession session, Write write)
    {
        if (write.Guard is not null && !session.Run(write.Guard))
            return false;
        for (int i = 0; i < write.Statements.Count; i++)
            session.Run(write.Statements[i]);
        return true;
    }

    /// <returns>False if one of the writes is at fault, which then has its result and is out of the batch.</returns>
    private bool TryCommit(SqliteSession session, List<PendingWrite> batch)
    {
        session.Run(Begin);
        bool[] made = new bool[batch.Count];
        for (int i = 0; i < batch.Count; i++)
        {
            try
            {
                made[i] = Make(session, batch[i].Write);
            }
            catch (SqliteException failure)
                when (failure.SqliteErrorCode == SQLITE_CONSTRAINT && session.IsInTransaction)
            {
                if (failure.SqliteExtendedErrorCode is SQLITE_CONSTRAINT_PRIMARYKEY or SQLITE_CONSTRAINT_UNIQUE)
                    batch[i].TrySetResult(false);
                else
                    batch[i].TrySetException(failure);
                batch.RemoveAt(i);
                return false;
            }
        }
        RequireFiles();
        session.Run(End);
        for (int i = 0; i < batch.Count; i++)
            batch[i].TrySetResult(made[i]);
        return true;
    }

    // SQLite would go on writing to files that were deleted, and all of it would be lost when the server stops.
    private void RequireFiles()
    {
        if (!File.Exists(path) || !File.Exists($"{path}-wal"))
            throw new DatabaseUnavailableException($"The database '{path}' or its log has been deleted or moved.");
    }
}
