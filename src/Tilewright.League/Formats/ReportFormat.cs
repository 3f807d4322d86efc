using System.Text;

namespace Tilewright.League;

/// <summary>A way to write a <see cref="Report"/>. In each, a name stays text whatever characters it holds.</summary>
public sealed class ReportFormat
{
    private readonly string[] otherNames;

    private ReportFormat(string name, string[] otherNames, Action<Report, Stream> write)
    {
        Name = name;
        this.otherNames = otherNames;
        Write = write;
    }

    /// <summary>Aligned tables and drawings for a terminal.</summary>
    public static ReportFormat Text { get; } = new("text", ["table", "txt"], AsText(TextFormat.Write));

    /// <summary>One line of JSON.</summary>
    public static ReportFormat Json { get; } = new("json", [], JsonFormat.Write);

    /// <summary>The JSON's content as YAML.</summary>
    public static ReportFormat Yaml { get; } = new("yaml", ["yml"], AsText(YamlFormat.Write));

    /// <summary>The JSON's content as XML.</summary>
    public static ReportFormat Xml { get; } = new("xml", [], AsText(XmlFormat.Write));

    /// <summary>One self-contained page, with tiles, sortable tables, brackets and charts.</summary>
    public static ReportFormat Html { get; } = new("html", ["htm"], AsText(HtmlFormat.Write));

    /// <summary>Markdown with pipe tables.</summary>
    public static ReportFormat Markdown { get; } = new("markdown", ["md"], AsText(MarkdownFormat.Write));

    /// <summary>One flat table.</summary>
    public static ReportFormat Csv { get; } = new("csv", [], AsText(CsvFormat.Write));

    /// <summary>The same table after a byte-order mark, without which Excel misreads its accents.</summary>
    public static ReportFormat ExcelCsv { get; } = new("excel-csv", [], AsText(CsvFormat.WriteForExcel));

    /// <summary>A workbook with a sheet for each report.</summary>
    public static ReportFormat Excel { get; } = new("excel", ["xlsx"], ExcelFormat.Write);

    /// <summary>Every format.</summary>
    public static IReadOnlyList<ReportFormat> All { get; } =
    [Text, Json, Yaml, Xml, Html, Markdown, Csv, Excel, ExcelCsv];

    /// <summary>What the format is called.</summary>
    public string Name { get; }

    internal Action<Report, Stream> Write { get; }

    /// <summary>The format with this name or file extension, in any case, or null.</summary>
    public static ReportFormat? Named(string name) =>
        All.FirstOrDefault(format =>
            format.otherNames.Append(format.Name).Contains(name, StringComparer.OrdinalIgnoreCase)
        );

    /// <summary>The format that a file's name implies, or null.</summary>
    public static ReportFormat? OfFile(string path) => Named(Path.GetExtension(path).TrimStart('.'));

    /// <summary>The format's name.</summary>
    public override string ToString() => Name;

    internal static ReportFormat OfTemplate(LeagueTemplate template, TimeProvider time) =>
        new("template", [], AsText((report, output) => output.Write(template.Render(report.Data(), time.GetUtcNow()))));

    private static Action<Report, Stream> AsText(Action<Report, TextWriter> write) =>
        (report, stream) =>
        {
            using var writer = new StreamWriter(
                stream,
                new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
                1 << 14,
                leaveOpen: true
            )
            {
                NewLine = "\n",
            };
            write(report, writer);
        };
}
