namespace Tilewright;

/// <summary>The words in one column of a table.</summary>
internal sealed class TableColumn(char separator, int column, string heading) : ListShape
{
    public override string Description =>
        $"column {column + 1}{(heading == "" ? "" : $" ({Printable.Quote(heading)})")}";

    public override void Read(string text, WordCollector words)
    {
        foreach (var row in TableRows.Of(text, separator))
        {
            words.Line = row.Line;
            string Whole() => string.Join(separator, row.Cells).TrimEnd(separator);
            bool repeatsHeading = heading != "" && row[column] == heading && row.Cells.Any(WordTable.IsOtherHeading);
            if (row.Line <= TitleEnd)
                words.AddTitle(Whole());
            else if (repeatsHeading || !Read(new ListLine(row[column]), words))
                words.LeaveOut(Whole());
        }
    }

    protected override bool Read(in ListLine line, WordCollector words)
    {
        if (line.HasContent)
            words.Add(line.Word, startsPhrase: line.Rest is [' ', ..]);
        return line.HasContent;
    }
}
