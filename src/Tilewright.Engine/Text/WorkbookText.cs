using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Tilewright;

/// <summary>
/// The cells of an .xlsx workbook as text with tabs. A spreadsheet library would weigh more than the whole engine, and
/// hold every cell as an object.
/// </summary>
internal sealed class WorkbookText(ZipArchive archive, int maxBytes)
{
    private const int MaxColumns = 256;
    private const int MaxRows = 1 << 20;

    public static bool Resembles(ReadOnlySpan<byte> content) => content is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The visible sheet with the most text, since the others are covers and notes.</summary>
    /// <exception cref="InvalidDataException">The message continues a sentence that names the file.</exception>
    public static (string Sheet, string Text) Read(ReadOnlySpan<byte> content, int maxBytes)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(content.ToArray()));
            if (archive.Entries.Sum(entry => (double)entry.Length) > maxBytes)
                throw TextDecoder.TooLarge(maxBytes);
            return new WorkbookText(archive, maxBytes).LargestSheet();
        }
        catch (Exception problem)
            when (problem is XmlException or InvalidDataException or IOException or NotSupportedException
                && problem.Message != TextDecoder.TooLarge(maxBytes).Message
            )
        {
            throw new InvalidDataException(
                "is a zip archive or an office document, but no whole .xlsx workbook",
                problem
            );
        }
    }

    private static IEnumerable<XElement> Named(IEnumerable<XElement> elements, string name) =>
        elements.Where(element => element.Name.LocalName == name);

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    // Not the phonetic guide, which is text too.
    private static string TextIn(XElement element) =>
        string.Concat(
            Named(element.Descendants(), "t").Where(run => run.Parent!.Name.LocalName != "rPh").Select(run => run.Value)
        );

    private static int? NumberIn(string? text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static string ValueOf(XElement cell, string[] strings)
    {
        string value = Named(cell.Elements(), "v").FirstOrDefault()?.Value ?? "";
        return Attribute(cell, "t") switch
        {
            "s" => strings.ElementAtOrDefault(NumberIn(value) ?? -1) ?? "",
            "inlineStr" => TextIn(cell),

            // A spreadsheet takes these two words for values.
            "b" => value == "1" ? "true" : "false",
            _ => value,
        };
    }

    private static int ColumnOf(string reference) =>
        reference
            .TakeWhile(char.IsAsciiLetterUpper)
            .Take(3)
            .Aggregate(0, (column, letter) => column * 26 + letter - 'A' + 1) - 1;

    private (string Sheet, string Text) LargestSheet()
    {
        string[] strings = [.. Elements("xl/sharedStrings.xml", "si").Select(TextIn)];
        var targets = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .ToLookup(link => Attribute(link, "Id"), link => Attribute(link, "Target") ?? "");
        (string Sheet, string Text)? largest = null;
        var read = new HashSet<string>();
        foreach (var sheet in Elements("xl/workbook.xml", "sheet"))
        {
            string target = targets[Attribute(sheet, "id")].FirstOrDefault("");
            if (Attribute(sheet, "state") is not (null or "visible") || !read.Add(target))
                continue;
            string text = TextOf(target.StartsWith('/') ? target[1..] : $"xl/{target}", strings);
            if (!(largest?.Text.Length >= text.Length))
                largest = (Attribute(sheet, "name") ?? "", text);
        }
        return largest ?? throw new InvalidDataException("It has no sheet.");
    }

    private string TextOf(string path, string[] strings)
    {
        var text = new StringBuilder();
        int line = 1;
        foreach (var row in Elements(path, "row"))
        {
            int number = Math.Clamp(NumberIn(Attribute(row, "r")) ?? line, line, Math.Max(line, MaxRows));
            text.Append('\n', number - line);
            line = number + 1;
            int column = 0;
            foreach (var (index, cell) in Named(row.Elements(), "c").Index())
            {
                int place = Attribute(cell, "r") is { } reference ? ColumnOf(reference) : index;
                if (place < column || place >= MaxColumns || ValueOf(cell, strings) is not { Length: > 0 } value)
                    continue;
                text.Append('\t', place - column).Append(value.ReplaceLineEndings(" ").Replace('\t', ' '));
                column = place;
                if (text.Length > maxBytes)
                    throw TextDecoder.TooLarge(maxBytes);
            }
            text.Append('\n');
        }
        return text.ToString();
    }

    /// <summary>The elements of one name in a part, one at a time; none if there is no such part.</summary>
    private IEnumerable<XElement> Elements(string path, string name)
    {
        if (archive.GetEntry(path) is not { } entry)
            yield break;
        using var reader = XmlReader.Create(entry.Open(), new() { CloseInput = true });
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.LocalName == name)
                yield return (XElement)XNode.ReadFrom(reader);
            else
                reader.Read();
        }
    }
}
