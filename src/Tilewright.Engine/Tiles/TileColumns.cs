namespace Tilewright;

/// <summary>Where a spreadsheet's heading says that a tile set's fields are. Other columns are passed over.</summary>
internal sealed class TileColumns(char[] separators, int[] places)
{
    // In the order of a plain line.
    private static readonly string[][] Headings =
    [
        ["letter", "letters", "tile"],
        ["count", "number", "quantity", "frequency"],
        ["points", "point", "value", "score"],
        ["vowel"],
    ];

    /// <summary>The columns that a line names, if it is a heading.</summary>
    public static TileColumns? From(string line)
    {
        if (line.AsSpan().TrimStart() is ['#', ..])
            return null;
        char[] separators = line.AsSpan().IndexOfAny(",;\t|") is >= 0 and var at ? [line[at]] : [];
        string[] cells = Cells(line, separators);
        int[] places =
        [
            .. Headings.Select(names =>
                Array.FindIndex(cells, cell => names.Contains(cell, StringComparer.OrdinalIgnoreCase))
            ),
        ];
        if (places[0] < 0 && !places.Contains(0))
            places[0] = 0;
        return places.AsSpan(0, 3).Contains(-1) ? null : new(separators, places);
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

    private static string[] Cells(string line, char[] separators) =>
        line.Replace("\"", "")
            .Split(
                separators,
                StringSplitOptions.TrimEntries | (separators is [] ? StringSplitOptions.RemoveEmptyEntries : 0)
            );
}
