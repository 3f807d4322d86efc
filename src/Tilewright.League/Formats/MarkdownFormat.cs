using System.Text;

namespace Tilewright.League;

internal static class MarkdownFormat
{
    public static void Write(Report report, TextWriter output)
    {
        output.WriteLine($"# {Escape(report.Title)}\n\n{Escape(report.Subtitle)}");
        foreach (string warning in report.Warnings)
            output.WriteLine($"\n> **Note:** {Escape(warning)}");
        foreach (var section in report.Sections())
        {
            output.WriteLine($"\n## {Escape(section.Title)}");
            foreach (var block in section.Blocks)
                Write(block, output);
        }
    }

    private static void Write(Block block, TextWriter output)
    {
        switch (block)
        {
            case Gallery gallery:
                foreach (var item in gallery.Blocks)
                    Write(item, output);
                break;
            case Paragraph paragraph:
                output.WriteLine($"\n{EscapeStart(Escape(paragraph.Text))}");
                break;
            case Table table:
                output.WriteLine(table.Title is null ? "" : $"\n### {Escape(table.Title)}\n");
                WriteRow(table.Headings.Select(heading => Escape(heading.Text)), output);
                WriteRow(table.Headings.Select(heading => heading.IsNumeric ? "---:" : "---"), output);
                foreach (var row in table.Rows)
                    WriteRow(row.Select(cell => Escape(cell.Text)), output);
                break;
            default:
                // Indented code, unlike a fence, can't be closed by anything in a name.
                var (title, lines) = TextDrawings.Draw(block);
                output.WriteLine($"\n### {Escape(title)}\n");
                foreach (string line in lines)
                    output.WriteLine($"    {line}".TrimEnd());
                break;
        }
    }

    private static void WriteRow(IEnumerable<string> cells, TextWriter output) =>
        output.WriteLine($"| {string.Join(" | ", cells)} |");

    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (char character in Legible.Shown(text))
        {
            if (character is '<' or '>' or '&')
                escaped.Append(
                    character switch
                    {
                        '<' => "&lt;",
                        '>' => "&gt;",
                        _ => "&amp;",
                    }
                );
            else
                escaped.Append(@"\`*_[]|~#$@".Contains(character) ? "\\" : "").Append(character);
        }
        return escaped.Replace("://", @"\://").Replace("www.", @"www\.").ToString();
    }

    // "- A" and "1. A" would start a list.
    private static string EscapeStart(string line) =>
        line.AsSpan().IndexOfAnyExceptInRange('0', '9') is >= 0 and var at && line[at] is '-' or '+' or '.' or ')'
            ? line.Insert(at, "\\")
            : line;
}
