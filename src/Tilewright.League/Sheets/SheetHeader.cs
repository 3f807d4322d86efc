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
    Id,
}

/// <summary>The row that says which column holds what.</summary>
internal sealed class SheetHeader
{
    /// <summary>How far down a title and notes may push the header.</summary>
    public const int SearchedRows = 50;

    private readonly ILookup<Field?, int> columns;
    private readonly Dictionary<Field, int> columnOf;

    private SheetHeader(SheetRow row)
    {
        Row = row;
        columns = Enumerable.Range(0, row.Cells.Length).ToLookup(column => FieldOf(row[column]));
        columnOf = columns
            .Where(group => group.Key is not null)
            .ToDictionary(group => group.Key!.Value, group => group.First());
        SplitsNames = ((Field[])[Field.Name, Field.FirstName, Field.LastName]).Count(Has) >= 2;
    }

    public SheetRow Row { get; }

    /// <summary>
    /// Whether names come in two columns. "Name" beside "Surname" is the first name, and beside "First name" the last.
    /// </summary>
    public bool SplitsNames { get; }

    public bool IsComplete => Has(Field.Team) && (Has(Field.Name) || SplitsNames);

    private int KnownFields => columnOf.Count;

    /// <summary>The first row that is a complete header, or else the one that comes closest.</summary>
    public static SheetHeader? Likeliest(IEnumerable<SheetRow> rows)
    {
        SheetHeader[] candidates =
        [
            .. rows.Where(row => !row.IsEmpty).Take(SearchedRows).Select(row => new SheetHeader(row)),
        ];
        return Array.Find(candidates, header => header.IsComplete) ?? candidates.MaxBy(header => header.KnownFields);
    }

    /// <summary>
    /// Of several ways to read a file, those with a complete header; or else the one whose header comes closest.
    /// </summary>
    public static T[] BestReadings<T>(IEnumerable<T> readings, Func<T, IEnumerable<SheetRow>> rowsOf)
    {
        var tried = readings
            .Select(reading => (Reading: reading, Header: Likeliest(rowsOf(reading))))
            .OrderByDescending(one => one.Header?.KnownFields)
            .ToList();
        var complete = tried.FindAll(one => one.Header is { IsComplete: true });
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
        if (
            columns.FirstOrDefault(group => group.Key is not null && group.Count() > 1)?.ToArray()
            is [var one, var other, ..]
        )
            throw new InvalidDataException(
                $"has two columns for the same thing in row {Row.Number}: {Describe(one)} and {Describe(other)}. Rename one"
            );
    }

    private static Field? FieldOf(string heading) =>
        string.Concat(NameText.Key(heading).Where(char.IsLetter)) switch
        {
            "name"
            or "names"
            or "fullname"
            or "player"
            or "players"
            or "playername"
            or "playersname"
            or "member"
            or "employee" => Field.Name,
            "first" or "firstname" or "givenname" or "forename" => Field.FirstName,
            "last" or "lastname" or "surname" or "familyname" => Field.LastName,
            "team" or "teams" or "teamname" or "club" => Field.Team,
            "division" or "divisionname" or "div" => Field.Division,
            "conference" or "conferencename" or "conf" => Field.Conference,
            "position" or "pos" => Field.Position,
            "playerid" => Field.Id,
            _ => null,
        };

    private string Describe(int column) => $"{SheetRow.ColumnName(column)} ({Printable.Quote(Row[column])})";
}
