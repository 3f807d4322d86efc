using System.Globalization;

namespace Tilewright;

/// <summary>Turns a board, as we, MAGPIE, Macondo or a spreadsheet draw it, into rows of our own symbols.</summary>
internal static class LayoutDrawing
{
    private const string PeerSymbols = " '\"^-=~";
    private const string OwnSymbols = ".dtqDTQ";

    public static ParseResult<string[]> RowsOf(string text)
    {
        // A word processor turns three dots into one character.
        string[] lines = Pasted.Clean(text).Replace("…", "...").ReplaceLineEndings("\n").Split('\n');
        bool mayBeSymbols = StartSquare(lines[0]) is not null || lines.Any(line => line.AsSpan().ContainsAny("-=~'^"));
        if (mayBeSymbols && FromSymbols(lines) is { } drawn)
            return drawn;
        return FromCells(lines) ?? new([.. OwnRows(lines)]);
    }

    private static IEnumerable<string> OwnRows(string[] lines) =>
        lines
            .Select(line =>
                string.Concat(line.Where(symbol => !char.IsWhiteSpace(symbol) && !",;\"`".Contains(symbol)))
            )
            .Where(line => line is not ['#', ..])
            .SelectMany(line => line.Split('/'))
            .Where(row => row != "");

    /// <summary>
    /// The start square, then rows in which a space is a plain square. Null if the lines are not of that kind.
    /// </summary>
    private static ParseResult<string[]>? FromSymbols(string[] lines)
    {
        List<string> rows =
        [
            .. lines.SkipWhile(line =>
                line == "" || line.StartsWith("# ", StringComparison.Ordinal) && line.Any(char.IsLetter)
            ),
        ];
        int[]? start = rows.Count > 0 ? StartSquare(rows[0]) : null;
        if (start is not null)
            rows.RemoveAt(0);
        else if (rows.Exists(row => row.AsSpan().ContainsAnyExcept(PeerSymbols)))
            return null;

        // An editor may trim the spaces that end a row, and so make a plain row an empty line.
        int size = Math.Max(
            rows.FindLastIndex(row => row != "") + 1,
            rows.Select(row => row.TrimEnd().Length).DefaultIfEmpty().Max()
        );
        if (start is [var middle, _] && 2 * middle + 1 > size && 2 * middle + 1 <= rows.Count)
            size = 2 * middle + 1;
        rows = rows[..Math.Min(size, rows.Count)];
        if (start is [var row, var column] && (row != size / 2 || column != size / 2))
            return new($"The start square {row}, {column} is not supported: the first play covers the middle.");
        if (rows.FindIndex(row => row.AsSpan().ContainsAnyExcept(PeerSymbols)) is >= 0 and var odd)
        {
            var symbol = rows[odd].AsSpan(rows[odd].AsSpan().IndexOfAnyExcept(PeerSymbols), 1);
            return new(
                $"Row {odd + 1} has {Printable.Quote(symbol)}, which is neither a space nor one of {PeerSymbols[1..]}."
            );
        }
        string Translate(string row) =>
            string.Concat(row.TrimEnd().PadRight(size).Select(symbol => OwnSymbols[PeerSymbols.IndexOf(symbol)]));
        return new([.. rows.Select(Translate)]);
    }

    private static int[]? StartSquare(string line) =>
        line.Split(',') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int row)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int column)
        && Math.Abs((long)row) < 1000
            ? [row, column]
            : null;

    /// <summary>
    /// Cells that are empty or name a premium, perhaps inside a frame of letters and numbers; or null.
    /// </summary>
    private static ParseResult<string[]>? FromCells(string[] lines)
    {
        string[] kept =
        [
            .. lines.Where(line => line.Trim(' ') is not ("" or ['#', ..] or ['s', 'e', 'p', '=', ..] or ['`', ..])),
        ];
        char separator = ",;\t|".FirstOrDefault(
            candidate => kept.Count(line => line.Contains(candidate)) * 2 > kept.Length,
            ' '
        );
        var options = StringSplitOptions.TrimEntries | (separator == ' ' ? StringSplitOptions.RemoveEmptyEntries : 0);
        List<string[]> rows = [.. kept.Select(line => line.Replace("\"", "").Split(separator, options))];
        bool hasNames = rows.Exists(row =>
            row.Any(cell => cell.Length > 1 && cell.Any(char.IsLetterOrDigit) && SymbolOf(cell) is not null)
        );
        bool hasGaps = separator != ' ' && rows.TrueForAll(row => row.All(cell => cell.Length <= 1 && cell != "."));
        if (!hasNames && !(hasGaps && rows.Exists(row => row.Contains(""))))
            return null;

        int letters = rows.FindIndex(row => string.Concat(row).StartsWith("ABC", StringComparison.OrdinalIgnoreCase));
        rows.RemoveRange(0, letters + 1);
        if (rows.Count > 0 && rows[0] is ["1", ..] && rows.Index().All(row => row.Item[0] == $"{row.Index + 1}"))
            rows = rows.ConvertAll(row => row[1..]);
        int width = rows.Select(row => Array.FindLastIndex(row, cell => cell != "") + 1).DefaultIfEmpty().Max();
        int size = Math.Max(width, Math.Min(rows.Count, rows.Select(row => row.Length).DefaultIfEmpty().Max()));
        while (rows.Count > size && rows[^1].All(cell => cell == ""))
            rows.RemoveAt(rows.Count - 1);
        foreach (var (index, row) in rows.Index())
        {
            if (Array.Find(row, cell => SymbolOf(cell) is null) is { } unknown)
                return new($"Row {index + 1} has {Printable.Quote(unknown)}, which is no square such as TW, DL or 3W.");
        }
        return new([.. rows.Select(row => string.Concat(row.Take(size).Select(SymbolOf)).PadRight(size, '.'))]);
    }

    private static char? SymbolOf(string cell)
    {
        if (cell is [var own] && OwnSymbols.Contains(own))
            return own;
        string name = string.Concat(cell.ToUpperInvariant().Where(symbol => symbol is not (' ' or 'X' or '×')));
        name = name.Replace("DOUBLE", "2").Replace("TRIPLE", "3").Replace("QUADRUPLE", "4");
        name = name.Replace("LETTER", "L").Replace("WORD", "W").Replace("SCORE", "").TrimEnd('S');
        return name switch
        {
            "" or "-" or "--" or "_" or ".." when !cell.Any(char.IsLetter) => '.',
            "DL" or "2L" or "L2" => 'd',
            "TL" or "3L" or "L3" => 't',
            "QL" or "4L" or "L4" => 'q',
            "DW" or "2W" or "W2" or "*" or "★" or "☆" or "STAR" => 'D',
            "TW" or "3W" or "W3" => 'T',
            "QW" or "4W" or "W4" => 'Q',
            _ => null,
        };
    }
}
