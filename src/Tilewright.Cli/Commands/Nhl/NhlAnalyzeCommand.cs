using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

internal sealed class NhlAnalyzeCommand : TilewrightCommand
{
    private readonly Option<string?> report = NewOption.Choice(
        "--report",
        "players, team, division, conference, playoff or stats [default: all six]",
        ["players", "team", "division", "conference", "playoff", "stats"]
    );

    private readonly Option<int?> topPlayers = NewOption.Number(
        "--top-players",
        "How many top players to list [default: 20]",
        1,
        1_000_000
    );
    private readonly Option<int?> topTeamPlayers = NewOption.Number(
        "--top-team-players",
        "How many players of each team [default: 5]",
        0,
        1_000_000
    );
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
        report.HelpName = "NAME";
        Add(report);
        Add(topPlayers);
        Add(topTeamPlayers);
        output = new(this);
        filters = new(this, byScore: true);
        league = new(this);
    }

    public override int Run(Invocation call)
    {
        var destination = output.Read(call);
        var defaults = new ReportOptions();
        var options = new ReportOptions
        {
            Only = call.Get(report) is { } kind ? Enum.Parse<ReportKind>(kind, ignoreCase: true) : null,
            TopPlayers = call.Get(topPlayers) ?? defaults.TopPlayers,
            TopTeamPlayers = call.Get(topTeamPlayers) ?? defaults.TopTeamPlayers,
            Filter = filters.Read(call),
        };
        var standings = league.Rank(call, destination);
        FilterOptions.Check(options.Filter, standings);
        destination.Write(Report.Of(standings, options));
        return ExitCode.Success;
    }
}
