namespace Tilewright;

/// <summary>Where a spreadsheet's heading says that a tile set's fields are. Other columns are passed over.</summary>
internal sealed class TileColumns(char[] separators, int[] places)
{
    // In the order of a plain line.
    private static readonly string[][] Headings =
    [
        ["letter", "letters", "tile", "char", "character"],
        ["count", "number", "quantity", "qty", "frequency", "freq", "amount", "copies", "num"],
        ["points", "point", "pts", "value", "val", "score", "worth"],
        ["vowel"],
    ];

    /// <summary>The columns that a line names, if it is a heading.</summary>
    public static TileColumns? From(string line)
    {
        if (line.AsSpan().TrimStart() is ['#', ..])
            return null;
        char[] separators = line.AsSpan().IndexOfAny(",;\t|") is >= 0 and var at ? [line[at]] : [];
        string[] cells = Cells(line, separators);
        int[] places = [.. Headings.Select(names => PlaceOf(names, cells))];
        if (places[0] < 0 && !places.Contains(0))
            places[0] = 0;
        return places[..3].Where(place => place >= 0).Distinct().Count() < 3 ? null : new(separators, places);
    }

    /// <summary>A row as a plain line: letter, count, points and perhaps a mark for a vowel.</summary>
    public string Rearrange(string line)
    {
        string[] cells = Cells(line, separators);
        string? mark = cells.ElementAtOrDefault(places[3])
            ?? cells.FirstOrDefault(cell => cell.Equals("vowel", StringComparison.OrdinalIgnoreCase));
        return string.Join(
            ' ',
            [.. places[..3].Select(place => cells.ElementAtOrDefault(place) is { Length: > 0 } cell ? cell : "-"), mark]
        );
    }

    // A whole heading comes before its last word, as in "Point value", and that before its first: "Number of tiles".
    private static int PlaceOf(string[] names, string[] cells)
    {
        int Find(Func<string, string> part) =>
            Array.FindIndex(cells, cell => names.Contains(part(cell).TrimEnd('.'), StringComparer.OrdinalIgnoreCase));
        int[] places = [Find(cell => cell), Find(cell => cell.Split(' ')[^1]), Find(cell => cell.Split(' ')[0])];
        return places.FirstOrDefault(place => place >= 0, -1);
    }

    private static string[] Cells(string line, char[] separators) =>
        line.Replace("\"", "")
            .Split(
                separators,
                StringSplitOptions.TrimEntries | (separators is [] ? StringSplitOptions.RemoveEmptyEntries : 0)
            );
}
