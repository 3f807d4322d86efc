using System.Data.Common;

namespace Tilewright.Server.Storage;

/// <summary>Names and reads columns in the same way in both databases.</summary>
internal static class Columns
{
    public static string List(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"\"{name}\""));

    public static string SelectFrom(string table, IEnumerable<string> names) =>
        $"SELECT {List(names)} FROM \"{table}\"";

    public static string InsertInto(string table, IReadOnlyCollection<string> names)
    {
        var places = Enumerable.Range(1, names.Count).Select(place => $"${place}");
        return $"INSERT INTO \"{table}\" ({List(names)}) VALUES ({string.Join(", ", places)})";
    }

    /// <summary>What reads a column of this type, or null where it holds none.</summary>
    public static Func<DbDataReader, int, object?> ReaderOf(Type type)
    {
        var read = ValueReaderOf(Nullable.GetUnderlyingType(type) ?? type);
        return (row, column) => row.IsDBNull(column) ? null : read(row, column);
    }

    private static Func<DbDataReader, int, object> ValueReaderOf(Type type) =>
        type switch
        {
            { IsEnum: true } => (row, column) => Enum.Parse(type, row.GetString(column)),
            _ when type == typeof(string) => (row, column) => row.GetString(column),
            _ when type == typeof(int) => (row, column) => row.GetInt32(column),
            _ when type == typeof(long) => (row, column) => row.GetInt64(column),
            _ when type == typeof(double) => (row, column) => row.GetDouble(column),
            _ when type == typeof(bool) => (row, column) => row.GetBoolean(column),
            _ when type == typeof(byte[]) => (row, column) => row.GetFieldValue<byte[]>(column),
            _ when type == typeof(DateOnly) => (row, column) => row.GetFieldValue<DateOnly>(column),

            // SQLite forgets that a time is UTC.
            _ when type == typeof(DateTime) => (row, column) =>
                DateTime.SpecifyKind(row.GetDateTime(column), DateTimeKind.Utc),
            _ => throw new NotSupportedException($"No column can hold a {type.Name}."),
        };
}
