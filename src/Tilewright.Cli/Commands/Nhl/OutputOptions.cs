using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>Where a report goes, and in which format. Mistakes are caught here, before anything is fetched.</summary>
internal sealed class OutputOptions
{
    private const string Extensions = ".txt, .json, .yaml, .xml, .html, .md, .csv and .xlsx";

    private readonly Option<string?> format = NewOption.Choice(
        "--format",
        "text, table, json, yaml, xml, html, markdown, csv, excel, excel-csv or template "
            + "[default: from the file's name, or text]",
        Formats,
        "-f"
    );

    private readonly Option<string?> file = new("--output", "-o")
    {
        Description = "Write the report to a file",
        HelpName = "FILE",
    };
    private readonly Option<string?> template = new("--template")
    {
        Description = "Write the report through a Liquid template, which gets the JSON's data",
        HelpName = "FILE",
    };

    public OutputOptions(Command command)
    {
        format.HelpName = "FORMAT";
        command.AddOptions(format, CommonOptions.Json, file, template);
    }

    public static string[] Formats =>
        ["text", "table", "json", "yaml", "xml", "html", "markdown", "csv", "excel", "excel-csv", "template"];

    public Destination Read(Invocation call)
    {
        string? path = call.Get(file) is "-" ? null : call.Get(file);
        if (path is not null)
            CheckPlace(path);
        var chosen = FormatOf(call, path);
        if (chosen == ReportFormat.Excel && path is null)
            throw new CommandException("A workbook needs a file. Add --output league.xlsx.");
        var destination = new Destination(call.Terminal, chosen, path, call.Get(ServiceOptions.Quiet));
        return call.Get(template) is { } source && destination.Replaces(source)
            ? throw new CommandException("The report would replace its template. Give --output another name.")
            : destination;
    }

    private ReportFormat FormatOf(Invocation call, string? path)
    {
        string? name = call.Get(format);
        if (call.WantsJson && name is not (null or "json"))
            throw new CommandException($"Give --json or --format {name}, not both.");
        name = call.WantsJson ? "json" : name;
        if (call.Get(template) is { } source)
        {
            if (name is not (null or "template"))
                throw new CommandException($"Give --template or the format {name}, not both.");
            return ReportFormat.OfTemplate(
                LeagueOptions.Load(source, _ => LeagueTemplate.Load(source, path)),
                TimeProvider.System
            );
        }

        if (name is null && path is not null && ReportFormat.OfFile(path) is { } implied)
            return implied;
        name ??= new NhlVariables(call.Terminal).Format;
        if (name is null && Path.HasExtension(path))
            throw new CommandException(
                $"The name '{path}' implies no format. Add --format, or end it in one of {Extensions}."
            );
        return ReportFormat.Named(name ?? "text")
            ?? throw new CommandException("The format template needs --template FILE.");
    }

    public static void CheckPlace(string path)
    {
        if (path == "" || Directory.Exists(path))
            throw new CommandException($"--output takes the name of a file, not the folder '{path}'.");
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is var folder && !Directory.Exists(folder))
            throw new CommandException($"There is no folder '{folder}' to write '{Path.GetFileName(path)}' in.");
    }
}
