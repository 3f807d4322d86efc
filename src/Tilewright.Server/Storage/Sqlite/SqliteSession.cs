using System.Globalization;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tilewright.Server.Storage.Sqlite;

/// <summary>
/// A connection that keeps its statements prepared and binds them by place. ADO.NET's commands cost more than SQLite
/// takes to store a turn.
/// </summary>
internal sealed class SqliteSession : IDisposable
{
    // As Microsoft.Data.Sqlite writes them, so that they compare with what it binds.
    private const string TimeFormat = "yyyy-MM-dd HH:mm:ss.FFFFFFF";
    private const string DayFormat = "yyyy-MM-dd";

    private readonly Dictionary<string, sqlite3_stmt> prepared = [];
    private readonly SqliteConnection connection;
    private readonly sqlite3 handle;

    public SqliteSession(string connectionString, TimeSpan lockTimeout)
    {
        connection = new(new SqliteConnectionStringBuilder(connectionString) { Pooling = false }.ConnectionString);
        connection.Open();
        handle = connection.Handle!;
        raw.sqlite3_busy_timeout(handle, (int)lockTimeout.TotalMilliseconds);
    }

    public bool IsInTransaction => raw.sqlite3_get_autocommit(handle) == 0;

    /// <returns>Whether it changed a row.</returns>
    /// <exception cref="SqliteException">It failed.</exception>
    public bool Run(Statement statement)
    {
        var compiled = Prepare(statement.Sql);
        try
        {
            for (int place = 1; place <= statement.Values.Length; place++)
                Check(Bind(compiled, place, statement.Values[place - 1]));
            Check(raw.sqlite3_step(compiled));
            return raw.sqlite3_changes(handle) > 0;
        }
        finally
        {
            raw.sqlite3_reset(compiled);
        }
    }

    public void Dispose()
    {
        foreach (var compiled in prepared.Values)
            compiled.Dispose();
        connection.Dispose();
    }

    private static int Bind(sqlite3_stmt compiled, int place, object? value) =>
        value switch
        {
            null => raw.sqlite3_bind_null(compiled, place),
            string text => raw.sqlite3_bind_text(compiled, place, text),
            int number => raw.sqlite3_bind_int64(compiled, place, number),
            long number => raw.sqlite3_bind_int64(compiled, place, number),
            bool flag => raw.sqlite3_bind_int64(compiled, place, flag ? 1 : 0),
            double number => raw.sqlite3_bind_double(compiled, place, number),
            DateTime time => Bind(compiled, place, time.ToString(TimeFormat, CultureInfo.InvariantCulture)),
            DateOnly day => Bind(compiled, place, day.ToString(DayFormat, CultureInfo.InvariantCulture)),
            Enum choice => Bind(compiled, place, choice.ToString()),
            byte[] bytes => raw.sqlite3_bind_blob(compiled, place, bytes),
            _ => throw new NotSupportedException($"No column can hold a {value.GetType().Name}."),
        };

    private sqlite3_stmt Prepare(string sql)
    {
        if (prepared.TryGetValue(sql, out var compiled))
            return compiled;

        // To SQLite $2 is a name, and ?2 is the second value.
        Check(raw.sqlite3_prepare_v2(handle, sql.Replace('$', '?'), out compiled));
        return prepared[sql] = compiled;
    }

    private void Check(int result) => SqliteException.ThrowExceptionForRC(result, handle);
}
