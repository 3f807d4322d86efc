using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

internal sealed class NhlWatchCommand : TilewrightCommand
{
    private readonly Option<double?> interval = Lookout.NewIntervalOption();
    private readonly Option<int?> looks = NewOption.Number(
        "--looks",
        "Stop after this many looks [default: at Ctrl-C]",
        1,
        1_000_000
    );
    private readonly Option<string?> format = NewOption.Choice(
        "--format",
        "text or json [default: text]",
        ["text", "json"],
        "-f"
    );
    private readonly ReportChoices reports;
    private readonly FilterOptions filters;
    private readonly LeagueOptions league;

    public NhlWatchCommand()
        : base(
            "watch",
            "Show the report, then look again and again and say what has changed",
            "nhl watch --report playoff",
            "nhl watch --interval 3600 --teams TOR --json"
        )
    {
        this.AddOptions(interval, looks, format, CommonOptions.Json);
        reports = new(this);
        filters = new(this, byPlayer: true);
        league = new(this);
    }

    public override int Run(Invocation call)
    {
        if (call.WantsJson && call.Get(format) == "text")
            throw new CommandException("Give --json or --format text, not both.");
        bool isJson = call.WantsJson || (call.Get(format) ?? new NhlVariables(call.Terminal).Format) == "json";
        var options = reports.Read(call, filters.Read(call));
        var wait = Lookout.IntervalOf(call.Get(interval));
        var lookout = new Lookout(call, league, options.Filter);
        for (int count = 1; ; count++)
        {
            bool isFirst = lookout.Latest is null;
            var seen = lookout.Look(new() { MaxAge = wait });
            if (seen.Standings is { } standings)
                Write(call.Terminal, Report.Of(standings, options), seen.Changes, isJson, isFirst);
            else
                call.Terminal.Complain($"{seen.Failure}{(count == call.Get(looks) ? "" : " Watching goes on.")}");
            if (count == call.Get(looks) || call.Terminal.Interrupted.WaitHandle.WaitOne(wait))
                return lookout.Latest is null ? ExitCode.Failed : ExitCode.Success;
        }
    }

    private static void Write(
        Terminal terminal,
        Report report,
        IReadOnlyList<LeagueChange> changes,
        bool isJson,
        bool isFirst
    )
    {
        var output = terminal.Output;
        foreach (string warning in report.Warnings)
            terminal.Complain(warning);
        if (isJson)
        {
            var data = report.Data();
            data["changes"] = LeagueData.List(changes, change => change.Data());
            JsonFormat.Write(data, output.BaseStream);
        }
        else if (isFirst)
        {
            output.WriteLine(report);
        }
        else
        {
            string news = changes.Count == 0 ? "Nothing has changed." : $"{Printable.Count(changes.Count, "change")}:";
            output.WriteLine($"{DateTime.Now:yyyy-MM-dd HH:mm:ss}  {news}");
            foreach (var change in changes)
                output.WriteLine($"  {Legible.Shown(change.Text)}");
        }
        output.Flush();
    }
}
