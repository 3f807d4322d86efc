using ClosedXML.Excel;

namespace Tilewright.League;

internal static class ExcelFormat
{
    private const int WidestColumn = 90;
    private const int MaxCellWidth = 32_000;

    public static void Write(Report report, Stream output)
    {
        using var workbook = new XLWorkbook();
        workbook.Properties.Title = Legible.Text(report.Title);
        foreach (var table in report.Sheets())
            AddSheet(table, workbook);
        if (!report.HasChosenSheets || report.Warnings.Count > 0)
            AddSheet(
                Table.Of<string>(
                    "Notes",
                    [report.Title, report.Subtitle, .. report.Warnings],
                    new Column<string>("note", note => note)
                ),
                workbook
            );

        // Saving needs a stream that can seek and be read.
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        file.WriteTo(output);
    }

    private static void AddSheet(Table table, XLWorkbook workbook)
    {
        var sheet = workbook.AddWorksheet(table.Title!);
        foreach (var (column, heading) in table.Headings.Index())
        {
            sheet.Cell(1, column + 1).Value = heading.Text;
            foreach (var (row, cells) in table.Rows.Index())
                Fill(sheet.Cell(row + 2, column + 1), cells[column]);
            int longest = table.Rows.Select(cells => cells[column].Text).Append(heading.Text).Max(text => text.Length);
            sheet.Column(column + 1).Width = Math.Min(longest + 4, WidestColumn);
        }
        var header = sheet.Range(1, 1, 1, table.Headings.Count).Style;
        header.Font.Bold = true;
        header.Fill.BackgroundColor = XLColor.FromHtml("#F3DFB2");
        sheet.SheetView.FreezeRows(1);
        sheet.Range(1, 1, table.Rows.Count + 1, table.Headings.Count).SetAutoFilter();
    }

    private static void Fill(IXLCell target, Cell cell)
    {
        if (cell.Number is { } number)
        {
            target.Value = number;
            if (cell.Decimals > 0)
                target.Style.NumberFormat.Format = "0.00";
        }
        else if (Legible.Text(cell.Text) is { Length: > 0 } text)
        {
            // As when typing, a first apostrophe is not stored but marks the rest as text, even if someone edits the
            // cell.
            bool needsMark = text[0] == '\'' || SpreadsheetText.Guard(text) != text;
            target.Value = (needsMark ? "'" : "") + (text.Length > MaxCellWidth ? $"{text[..MaxCellWidth]}…" : text);
        }
    }
}
