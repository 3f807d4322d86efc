namespace Tilewright.League;

internal static class TextFormat
{
    private const int LineWidth = 80;

    public static void Write(Report report, TextWriter output)
    {
        WriteHeading(report.Title, output);
        WriteWrapped(report.Subtitle, output);
        foreach (string warning in report.Warnings)
            WriteWrapped($"Note: {warning}", output);
        foreach (var section in report.Sections())
        {
            output.Write("\n\n");
            WriteHeading(section.Title, output);
            foreach (var block in section.Blocks)
                Write(block, output);
        }
    }

    public static void Write(Block block, TextWriter output)
    {
        if (block is Gallery gallery)
        {
            foreach (var item in gallery.Blocks)
                Write(item, output);
            return;
        }
        output.WriteLine();
        if (block is Paragraph paragraph)
        {
            WriteWrapped(paragraph.Text, output);
            return;
        }
        var (title, lines) = block is Table table ? (table.Title, LinesOf(table)) : TextDrawings.Draw(block);
        if (title is not null)
            output.WriteLine(Legible.Shown(title));
        foreach (string line in lines)
            output.WriteLine($"  {line}".TrimEnd());
    }

    private static IEnumerable<string> LinesOf(Table table)
    {
        string[] headings = [.. table.Headings.Select(heading => Legible.Shown(heading.Text))];
        string[][] rows = [.. table.Rows.Select(row => Array.ConvertAll(row, cell => Legible.Shown(cell.Text)))];
        int[] widths =
        [
            .. headings.Select((_, column) => rows.Append(headings).Max(row => Legible.Width(row[column]))),
        ];
        string[] rules = Array.ConvertAll(widths, width => new string('─', width));
        return rows.Prepend(rules)
            .Prepend(headings)
            .Select(row =>
                string.Join(
                    "  ",
                    row.Select(
                        (text, column) =>
                            table.Headings[column].IsNumeric
                                ? Legible.PadLeft(text, widths[column])
                                : Legible.PadRight(text, widths[column])
                    )
                )
            );
    }

    private static void WriteHeading(string title, TextWriter output)
    {
        string text = Legible.Shown(title);
        output.WriteLine(text);
        output.WriteLine(new string('═', Legible.Width(text)));
    }

    private static void WriteWrapped(string text, TextWriter output)
    {
        int column = 0;
        foreach (string word in Legible.Shown(text).Split(' '))
        {
            bool fits = column + 1 + Legible.Width(word) <= LineWidth;
            if (column > 0)
                output.Write(fits ? ' ' : '\n');
            column = (fits && column > 0 ? column + 1 : 0) + Legible.Width(word);
            output.Write(word);
        }
        output.WriteLine();
    }
}
