using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Tilewright.League;

/// <summary>The rows of a CSV file. Its separator is the one under which it has a header.</summary>
internal static class DelimitedRows
{
    private static readonly string[] Separators = [",", ";", "\t", "|"];

    public static IReadOnlyList<SheetRow> Read(ArraySegment<byte> content, int maxUnpackedBytes)
    {
        string text = TextDecoder
            .Decode(content, Math.Min(maxUnpackedBytes, RosterSheet.MaxBytes))
            .ReplaceLineEndings("\n");
        string separator = SheetHeader.BestReadings(Separators, separator => Split(text, separator))[0];
        var rows = new List<SheetRow>();
        foreach (var row in Split(text, separator))
        {
            if (!row.IsEmpty)
                rows.Add(row);
            if (rows.Count > RosterSheet.MaxPlayers + SheetHeader.SearchedRows)
                throw TeamCollector.TooManyPlayers();
        }

        // A quote that is never closed takes the rest of the file for one cell.
        if (rows is [.., var last] && last.Cells[^1].TrimEnd().Contains('\n') && !text.TrimEnd().EndsWith('"'))
            throw new InvalidDataException($"has a quotation mark in row {last.Number} that is never closed");
        return rows;
    }

    private static IEnumerable<SheetRow> Split(string text, string separator)
    {
        using var parser = new CsvParser(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = separator,
                BadDataFound = null,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
            }
        );
        while (parser.Read())
            yield return new(parser.Row, parser.Record ?? []);
    }
}
