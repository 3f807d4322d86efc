using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

internal sealed class NhlAnalyzeCommand : TilewrightCommand
{
    private const string SheetNames = "teams, players, divisions, conferences and playoffs";

    private readonly Option<string[]> sheets = new("--sheets")
    {
        Description = $"A workbook's sheets, with commas between: any of {SheetNames}",
        HelpName = "NAMES",
    };
    private readonly ReportChoices reports;
    private readonly OutputOptions output;
    private readonly FilterOptions filters;
    private readonly LeagueOptions league;

    public NhlAnalyzeCommand()
        : base(
            "analyze",
            "Score every name, and build the standings and the playoff bracket",
            "nhl analyze",
            "nhl analyze --season 2022-23 --report playoff",
            "nhl analyze --roster office.csv -o league.html"
        )
    {
        reports = new(this);
        output = new(this);
        Add(sheets);
        filters = new(this, byPlayer: true);
        league = new(this);
    }

    public override int Run(Invocation call)
    {
        var destination = output.Read(call);
        var options = reports.Read(call, filters.Read(call)) with { Sheets = ReadSheets(call, destination) };
        var standings = league.Rank(call, destination);
        FilterOptions.Check(options.Filter, standings);
        destination.Write(Report.Of(standings, options));
        return ExitCode.Success;
    }

    private SheetKind[] ReadSheets(Invocation call, Destination destination)
    {
        string[] names = FilterOptions.CommaSeparated(call.Get(sheets));
        if (names.Length > 0 && destination.Format != ReportFormat.Excel)
            throw new CommandException("--sheets is for a workbook. Add --output league.xlsx.");
        return Array.ConvertAll(names, name =>
            name.All(char.IsAsciiLetter) && Enum.TryParse<SheetKind>(name, ignoreCase: true, out var kind)
                ? kind
                : throw new CommandException($"--sheets takes {SheetNames}, not {Printable.Quote(name)}.")
        );
    }
}
