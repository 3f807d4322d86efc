namespace Tilewright.League;

internal enum Field
{
    Name,
    FirstName,
    LastName,
    Team,
    Division,
    Conference,
    Position,
    Country,
    Id,
}

/// <summary>The row that says which column holds what.</summary>
internal sealed class SheetHeader
{
    /// <summary>How far down a title and notes may push the header.</summary>
    public const int SearchedRows = 50;

    private readonly ILookup<Field, int> columns;
    private readonly Dictionary<Field, int> columnOf;

    private SheetHeader(SheetRow row)
    {
        Row = row;
        string[] keys = [.. row.Cells.Select(FieldNames.KeyOf)];
        columns = keys.Index()
            .Where(cell => FieldNames.Usual(cell.Item) is not null)
            .ToLookup(cell => FieldNames.Usual(cell.Item)!.Value, cell => cell.Index);
        columnOf = columns.ToDictionary(group => group.Key, group => group.First());
        HasPlayerIds = Has(Field.Id);
        bool hasBothNames = Has(Field.FirstName) && Has(Field.LastName);
        foreach (var (field, column) in FieldNames.Fallbacks(keys))
        {
            if (field != Field.Name || !hasBothNames)
                columnOf.TryAdd(field, column);
        }

        SplitsNames = ((Field[])[Field.Name, Field.FirstName, Field.LastName]).Count(Has) >= 2;
    }

    /// <summary>The header that a sheet without one would have had, above its first row.</summary>
    public static SheetHeader Supplied(string[] headings) => new(new(0, headings));

    /// <summary>Whether an id stands for one person throughout. A plain "id" may start again in each team.</summary>
    public bool HasPlayerIds { get; }

    public SheetRow Row { get; }

    /// <summary>
    /// Whether names come in two columns. "Name" beside "Surname" is the first name, and beside "First name" the last.
    /// </summary>
    public bool SplitsNames { get; }

    public bool IsComplete => Has(Field.Team) && (Has(Field.Name) || SplitsNames);

    public int KnownFields => columnOf.Count;

    /// <summary>The first row that is a complete header, or else the one that comes closest.</summary>
    public static SheetHeader? Likeliest(IEnumerable<SheetRow> rows)
    {
        SheetHeader[] candidates =
        [
            .. rows.Where(row => !row.IsEmpty).Take(SearchedRows).Select(row => new SheetHeader(row)),
        ];

        // A title may happen to have the rarer headings in it.
        return Array.Find(candidates, header => header.IsComplete && header.columns.Contains(Field.Team))
            ?? Array.Find(candidates, header => header.IsComplete)
            ?? candidates.MaxBy(header => header.KnownFields);
    }

    /// <summary>
    /// Of several ways to read a file, those with a complete header; or else the one whose header comes closest.
    /// </summary>
    public static T[] BestReadings<T>(IEnumerable<T> readings, Func<T, IEnumerable<SheetRow>> rowsOf)
    {
        var tried = readings
            .Select(reading => (Reading: reading, Header: Likeliest(rowsOf(reading))))
            .OrderByDescending(one => one.Header?.KnownFields)
            .ThenByDescending(one => rowsOf(one.Reading).Take(SearchedRows).Count(row => row.Cells.Length > 1))
            .ThenBy(one =>
                rowsOf(one.Reading)
                    .Take(SearchedRows)
                    .Any(row => row.Cells.Any(cell => cell.AsSpan().ContainsAny(";\t|")))
            )
            .ToList();
        var complete = tried.FindAll(one => one.Header is { IsComplete: true });
        if (complete.Exists(one => one.Header!.columns.Contains(Field.Team)))
            complete.RemoveAll(one => !one.Header!.columns.Contains(Field.Team));
        return [.. (complete.Count > 0 ? complete : tried.Take(1)).Select(one => one.Reading)];
    }

    public bool Has(Field field) => columnOf.ContainsKey(field);

    public int? ColumnOf(Field field) => columnOf.TryGetValue(field, out int column) ? column : null;

    /// <summary>Whether a row repeats this header, as it does in two sheets pasted together.</summary>
    public bool IsRepeatedBy(SheetRow row) =>
        columnOf.Values.All(column => row[column].Equals(Row[column], StringComparison.OrdinalIgnoreCase));

    /// <exception cref="InvalidDataException">A column is missing, or two mean the same.</exception>
    public void Validate()
    {
        const string Needed = "A header needs 'name' (or 'first name' and 'last name') and 'team'";
        if (KnownFields == 0)
            throw new InvalidDataException(
                $"has no header: row {Row.Number} starts with {Printable.Quote(Row[0])}. {Needed}"
            );
        if (!IsComplete)
            throw new InvalidDataException(
                $"has no {(Has(Field.Team) ? "name" : "team")} column in row {Row.Number}. {Needed}"
            );
        if (columns.FirstOrDefault(group => group.Count() > 1)?.ToArray() is [var one, var other, ..])
            throw new InvalidDataException(
                $"has two columns for the same thing in row {Row.Number}: "
                    + $"{Describe(one)} and {Describe(other)}. Rename one"
            );
    }

    private string Describe(int column) => $"{SheetRow.ColumnName(column)} ({Printable.Quote(Row[column])})";
}
