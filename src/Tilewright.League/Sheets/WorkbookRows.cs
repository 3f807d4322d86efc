using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;

namespace Tilewright.League;

/// <summary>The rows of the one sheet in an Excel workbook that holds a roster.</summary>
internal static class WorkbookRows
{
    private const int MaxColumns = 256;

    public static IReadOnlyList<SheetRow> Read(ArraySegment<byte> content, int maxUnpackedBytes)
    {
        using var workbook = Open(new MemoryStream(content.Array!, content.Offset, content.Count), maxUnpackedBytes);
        var sheets = workbook.Worksheets.Where(sheet => sheet.Visibility == XLWorksheetVisibility.Visible);
        return SheetHeader.BestReadings(sheets, RowsOf) switch
        {
            [] => [],
            [var sheet] => [.. RowsOf(sheet)],
            var several when Array.Find(several, IsNamedRoster) is { } named => [.. RowsOf(named)],
            [var one, var other, ..] => throw new InvalidDataException(
                $"has a roster on two sheets, {Printable.Quote(one.Name)} and {Printable.Quote(other.Name)}. "
                    + "Name the right one Roster"
            ),
        };
    }

    private static bool IsNamedRoster(IXLWorksheet sheet) => NameText.Key(sheet.Name) is "roster" or "rosters";

    private static XLWorkbook Open(MemoryStream file, int maxUnpackedBytes)
    {
        try
        {
            using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            if (archive.Entries.Sum(entry => entry.Length) <= maxUnpackedBytes)
                return new(file);
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            // The zip, package and XML layers each fail with their own kinds of exception.
            throw new InvalidDataException("is damaged or is not an Excel workbook. Save it as .xlsx or .csv", problem);
        }
        throw new InvalidDataException($"unpacks to more than the limit of {maxUnpackedBytes >> 20} MB");
    }

    private static IEnumerable<SheetRow> RowsOf(IXLWorksheet sheet)
    {
        int width = Math.Min(sheet.LastColumnUsed()?.ColumnNumber() ?? 0, MaxColumns);
        return sheet
            .RowsUsed()
            .Select(row => new SheetRow(
                row.RowNumber(),
                [.. Enumerable.Range(1, width).Select(column => TextOf(row.Cell(column)))]
            ));
    }

    // A team's name is often merged down its players' rows. A title merged across the columns belongs to the first
    // alone.
    private static string TextOf(IXLCell cell)
    {
        var top = cell.IsMerged()
            ? cell.Worksheet.Cell(cell.MergedRange().RangeAddress.FirstAddress.RowNumber, cell.Address.ColumnNumber)
            : cell;
        return top.CachedValue.ToString(CultureInfo.InvariantCulture);
    }
}
