namespace Tilewright;

/// <summary>How a file holds its words. It is worked out once, and then every line is read by it.</summary>
internal abstract class ListShape
{
    /// <summary>What <c>--column</c> takes to read every word of every line.</summary>
    public const string AllColumns = "all";

    /// <summary>The number of the last line above the words.</summary>
    public int TitleEnd { get; set; }

    /// <summary>Where the words were found, to follow "from"; null for a plain list.</summary>
    public abstract string? Description { get; }

    /// <param name="text">The list.</param>
    /// <param name="column">The user's choice: a column's number or heading, or <see cref="AllColumns"/>.</param>
    /// <exception cref="InvalidDataException">The shape is unclear, or the file has no such column.</exception>
    public static ListShape Of(string text, string? column)
    {
        var sample = new ListSample(text);
        if (column is null && StudySheet.Recognise(sample) is { } study)
            return study;

        var table = WordTable.Recognise(sample);
        bool readsAll = AllColumns.Equals(column, StringComparison.OrdinalIgnoreCase);
        if (column is not null && !readsAll && (table is not null || column != "1"))
            return (table ?? WordTable.OfSpaces(sample)).Choose(column);
        if (column is null && table?.WordColumn() is { } found)
            return found;
        if (column is null && table is null && StudySheet.RecogniseHooks(sample) is { } hooked)
            return hooked;

        int title = WordListTitle.Length(sample.Lines);
        var body = sample.Lines[title..];
        if (table is not null)
            body.RemoveAll(line => line.Number <= table.HeadingLine);
        bool isGrid = readsAll || (column is null && WordGrid.Holds(body));
        ListShape shape = isGrid ? new WordGrid(body, readsAll) : new Headwords(body);
        shape.TitleEnd = Math.Max(title > 0 ? sample.Lines[title - 1].Number : 0, table?.HeadingLine ?? 0);
        return shape;
    }

    public static InvalidDataException Unclear(SampleLine example) =>
        new(
            $"has several words on a line, as in {Printable.Quote(example.Raw.AsSpan().Trim())}, and which of them "
                + "count is unclear. Give --column with a column's number, or --column all"
        );

    public virtual void Read(string text, WordCollector words)
    {
        int number = 0;
        foreach (var raw in text.AsSpan().EnumerateLines())
        {
            words.Line = ++number;
            var line = new ListLine(raw);
            if (!line.HasContent)
                continue;
            if (number <= TitleEnd)
                words.AddTitle(line.Text);
            else if (!Read(line, words))
                words.LeaveOut(line.Text);
        }
    }

    /// <returns>False if the line is no entry.</returns>
    protected abstract bool Read(in ListLine line, WordCollector words);
}
