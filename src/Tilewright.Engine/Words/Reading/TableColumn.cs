namespace Tilewright;

/// <summary>The words in one column of a table.</summary>
internal sealed class TableColumn(char separator, int column, string heading) : ListShape
{
    /// <summary>The column that holds the definitions, or -1.</summary>
    public int MeaningColumn { get; init; } = -1;

    public override string Description =>
        $"column {column + 1}{(heading == "" ? "" : $" ({Printable.Quote(heading)})")}";

    public override void Read(string text, WordCollector words)
    {
        bool followsCapitalised = true;
        foreach (var row in TableRows.Of(text, separator))
        {
            words.Line = row.Line;
            var entry = new ListLine(row[column]);
            bool isTotal = !followsCapitalised && entry.IsTotal;
            followsCapitalised = entry.Form.Casing == Casing.Mixed;
            string Whole() => string.Join(separator, row.Cells).TrimEnd(separator);
            bool repeatsHeading = heading != "" && row[column] == heading && row.Cells.Any(WordTable.IsOtherHeading);
            if (row.Line <= TitleEnd)
                words.AddTitle(Whole());
            else if (repeatsHeading || isTotal || !Read(entry, words))
                words.LeaveOut(Whole());
            else if (MeaningColumn >= 0)
                words.Meanings?.Add(entry.Word, $": {row[MeaningColumn]}", row.Line);
        }
    }

    protected override bool Read(in ListLine line, WordCollector words)
    {
        if (line.HasContent)
            words.Add(line.Word, startsPhrase: line.Rest is [' ', ..]);
        return line.HasContent;
    }
}
