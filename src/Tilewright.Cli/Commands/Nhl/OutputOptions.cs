using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>Where a report goes, and in which format. Mistakes are caught here, before anything is fetched.</summary>
internal sealed class OutputOptions
{
    private const string Extensions = ".txt, .json, .yaml, .xml, .html, .md, .csv and .xlsx";

    private readonly Option<string?> format = NewOption.Choice(
        "--format",
        "text, table, json, yaml, xml, html, markdown, csv, excel or excel-csv "
            + "[default: from the file's name, or text]",
        ["text", "table", "json", "yaml", "xml", "html", "markdown", "csv", "excel", "excel-csv"],
        "-f"
    );

    private readonly Option<string?> file = new("--output", "-o")
    {
        Description = "Write the report to a file",
        HelpName = "FILE",
    };
    private readonly Option<bool> quiet = NewOption.Flag("--quiet", "Show no progress, only warnings and errors", "-q");

    public OutputOptions(Command command)
    {
        format.HelpName = "FORMAT";
        command.AddOptions(format, CommonOptions.Json, file, quiet);
    }

    public Destination Read(Invocation call)
    {
        string? name = call.Get(format);
        string? path = call.Get(file) is "-" ? null : call.Get(file);
        if (call.WantsJson && name is not (null or "json"))
            throw new CommandException($"Give --json or --format {name}, not both.");
        if (path is not null)
            CheckPlace(path);

        var chosen = call.WantsJson ? ReportFormat.Json : FormatOf(name, path);
        if (chosen is null)
            throw new CommandException(
                $"The name '{path}' implies no format. Add --format, or end it in one of {Extensions}."
            );
        if (chosen == ReportFormat.Excel && path is null)
            throw new CommandException("A workbook needs a file. Add --output league.xlsx.");
        return new(call.Terminal, chosen, path, call.Get(quiet));
    }

    private static ReportFormat? FormatOf(string? name, string? path)
    {
        if (name is not null)
            return ReportFormat.Named(name);
        return Path.HasExtension(path) ? ReportFormat.OfFile(path) : ReportFormat.Text;
    }

    public static void CheckPlace(string path)
    {
        if (path == "" || Directory.Exists(path))
            throw new CommandException($"--output takes the name of a file, not the folder '{path}'.");
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is var folder && !Directory.Exists(folder))
            throw new CommandException($"There is no folder '{folder}' to write '{Path.GetFileName(path)}' in.");
    }
}
