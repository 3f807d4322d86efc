namespace Tilewright.Server.Storage;

/// <summary>Plain SQL that suits both databases, with the values of $1, $2 and so on.</summary>
internal sealed record Statement(string Sql, params object?[] Values)
{
    public static Statement Insert<TRow>(TRow row)
        where TRow : class => Table<TRow>.Insert(row);

    /// <summary>An insert that leaves alone a row with the same key, and then changes nothing.</summary>
    public static Statement InsertIfNew<TRow>(TRow row)
        where TRow : class => Table<TRow>.InsertIfNew(row);

    /// <summary>Selects whole rows, for <see cref="Database.RowsAsync"/>.</summary>
    /// <param name="rest">What follows the table's name.</param>
    /// <param name="values">Its values.</param>
    public static Statement Select<TRow>(string rest, params object?[] values)
        where TRow : class => new($"{Table<TRow>.SelectAll} {rest}", values);
}
