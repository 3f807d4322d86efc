namespace Tilewright;

/// <summary>A row of a table, and the line that it starts on.</summary>
internal sealed record TableRow(int Line, string[] Cells)
{
    public int Filled => Cells.Count(cell => cell != "");

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>Splits text into cells as a spreadsheet saves them, where a quoted cell may run over lines.</summary>
internal static class TableRows
{
    private const int MaxQuotedLength = 1 << 15;

    /// <summary>The rows that say anything. With a space for the separator, any run of white space is one.</summary>
    public static IEnumerable<TableRow> Of(string text, char separator)
    {
        var cells = new List<string>();
        for (int at = 0, line = 1; at < text.Length; line++)
        {
            int start = at;
            cells.Clear();
            do cells.Add(ReadCell(text, ref at, separator));
            while (at < text.Length && text[at++] == separator);
            if (text[at - 1] == '\r' && at < text.Length && text[at] == '\n')
                at++;

            // Markdown opens a row with a bar.
            if (separator == '|' && text[start] == '|')
                cells.RemoveAt(0);
            if (separator == ' ')
                cells = [.. cells.SelectMany(cell => cell.Split('\t')).Where(cell => cell != "")];
            bool isHeading = cells is ["#", _, ..] && cells.Exists(WordTable.IsWordHeading);
            if (isHeading || new ListLine(text.AsSpan(start..at)).HasContent)
                yield return new(line, [.. cells]);
            line += text.AsSpan(start..at).TrimEnd("\r\n").Count('\n');
        }
    }

    private static string ReadCell(string text, ref int at, char separator)
    {
        var rest = text.AsSpan(at);
        int quoted = rest is ['"', ..] ? QuotedLength(rest, separator) : 0;
        int length = rest[quoted..].IndexOfAny(separator, '\r', '\n') is >= 0 and var end ? quoted + end : rest.Length;
        at += length;
        return (quoted > 0 ? rest[1..(quoted - 1)] : rest[..length]).Trim().ToString();
    }

    // A quote that is never closed is only a character, or it would swallow the rest of the list.
    private static int QuotedLength(ReadOnlySpan<char> cell, char separator)
    {
        for (int at = 1; at < Math.Min(cell.Length, MaxQuotedLength); at++)
        {
            if (cell[at] != '"')
                continue;
            char next = ++at < cell.Length ? cell[at] : '\n';
            if (next != '"')
                return next == separator || next is '\r' or '\n' ? at : 0;
        }
        return 0;
    }
}
