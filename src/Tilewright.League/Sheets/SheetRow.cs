namespace Tilewright.League;

/// <summary>A row of a sheet, numbered as a spreadsheet shows it.</summary>
internal sealed record SheetRow(int Number, string[] Cells)
{
    public bool IsEmpty => Array.TrueForAll(Cells, string.IsNullOrWhiteSpace);

    /// <summary>Whether it is a lone remark, or the end of the code block that the sheet was pasted from.</summary>
    public bool IsComment =>
        Cells is [['#', ..] or "```", .. var rest] && Array.TrueForAll(rest, string.IsNullOrWhiteSpace);

    /// <summary>Whether it is the line under a Markdown table's header.</summary>
    public bool IsRule => Array.TrueForAll(Cells, cell => !cell.AsSpan().ContainsAnyExcept("-:=+ "));

    /// <summary>The tidy text of a cell; empty beyond the row's end.</summary>
    public string this[int column] => column < Cells.Length ? NameText.Tidy(Cells[column]) : "";

    /// <summary>A for 0, AA for 26.</summary>
    public static string ColumnName(int column) =>
        (column < 26 ? "" : ColumnName(column / 26 - 1)) + (char)('A' + column % 26);
}
