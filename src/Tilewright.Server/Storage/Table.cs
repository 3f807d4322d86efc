using System.Data.Common;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Storage;

/// <summary>
/// A row type's table in <see cref="Db"/>, with a column for each of its properties. It serves the statements that
/// every game runs, where setting up an EF context would cost more than they do.
/// </summary>
internal static class Table<TRow>
    where TRow : class
{
    private static readonly string Name = typeof(Db)
        .GetProperties()
        .Single(table => table.PropertyType == typeof(DbSet<TRow>))
        .Name;

    private static readonly PropertyInfo[] Properties = typeof(TRow).GetProperties(
        BindingFlags.Public | BindingFlags.Instance
    );

    private static readonly string[] Names = Array.ConvertAll(Properties, property => property.Name);
    private static readonly Func<DbDataReader, int, object?>[] Readers = Array.ConvertAll(Properties, property =>
        Columns.ReaderOf(property.PropertyType)
    );
    private static readonly string InsertSql = Columns.InsertInto(Name, Names);
    private static readonly string InsertIfNewSql = $"{InsertSql} ON CONFLICT DO NOTHING";

    public static string SelectAll { get; } = Columns.SelectFrom(Name, Names);

    public static Statement Insert(TRow row) => new(InsertSql, ValuesOf(row));

    public static Statement InsertIfNew(TRow row) => new(InsertIfNewSql, ValuesOf(row));

    /// <summary>Reads a row that <see cref="SelectAll"/> gave.</summary>
    public static TRow Read(DbDataReader reader)
    {
        object row = RuntimeHelpers.GetUninitializedObject(typeof(TRow));
        for (int column = 0; column < Properties.Length; column++)
            Properties[column].SetValue(row, Readers[column](reader, column));
        return (TRow)row;
    }

    private static object?[] ValuesOf(TRow row)
    {
        object?[] values = new object?[Properties.Length];
        for (int column = 0; column < values.Length; column++)
            values[column] = Properties[column].GetValue(row);
        return values;
    }
}
