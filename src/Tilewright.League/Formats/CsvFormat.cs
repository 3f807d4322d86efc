using System.Globalization;
using CsvHelper;

namespace Tilewright.League;

/// <summary>
/// The report's first sheet. Warnings get rows of their own in a last column, so that the table stays rectangular.
/// </summary>
internal static class CsvFormat
{
    public static void WriteForExcel(Report report, TextWriter output)
    {
        output.Write('\uFEFF');
        Write(report, output);
    }

    public static void Write(Report report, TextWriter output)
    {
        var table = report.Sheets().First();
        var warnings = report.Warnings;
        int width = table.Headings.Count;
        var rows = table.Rows.Prepend([.. table.Headings.Select(heading => (Cell)heading.Text)]);
        if (warnings.Count > 0)
        {
            rows = rows.Select(Cell[] (row, index) => [.. row, index == 0 ? "warning" : ""])
                .Concat(warnings.Select(Cell[] (warning) => [.. new Cell[width], warning]));
        }

        using var csv = new CsvWriter(output, CultureInfo.InvariantCulture, leaveOpen: true);
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                // Quotes keep a semicolon from starting a new cell, and perhaps a formula, where that is the usual
                // separator.
                string text = cell.Number is null ? SpreadsheetText.Guard(Legible.Text(cell.Text)) : cell.Text;
                csv.WriteField(text, shouldQuote: text.AsSpan().ContainsAny(",;\""));
            }
            csv.NextRecord();
        }
    }
}
