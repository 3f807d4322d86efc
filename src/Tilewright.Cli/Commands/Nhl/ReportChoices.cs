using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>Which reports to show, and how much of them.</summary>
internal sealed class ReportChoices
{
    public const int MaxListed = 1_000_000;

    private readonly Option<string?> report = NewOption.Choice(
        "--report",
        "players, team, division, conference, playoff or stats [default: all six]",
        ["players", "team", "division", "conference", "playoff", "stats"]
    );
    private readonly Option<int?> topPlayers = NewOption.Number(
        "--top-players",
        "How many top players to list [default: 20]",
        1,
        MaxListed
    );
    private readonly Option<int?> topTeamPlayers = NewOption.Number(
        "--top-team-players",
        "How many players of each team [default: 5]",
        0,
        MaxListed
    );
    private readonly Option<string?> groupBy = NewOption.Choice(
        "--group-by",
        "Rank the positions, or the countries of birth, by their names' average",
        ["position", "country"]
    );

    public ReportChoices(Command command)
    {
        report.HelpName = "NAME";
        command.AddOptions(report, topPlayers, topTeamPlayers, groupBy);
    }

    public ReportOptions Read(Invocation call, LeagueFilter filter)
    {
        var defaults = new ReportOptions();
        var variables = new NhlVariables(call.Terminal);
        return new()
        {
            Only = call.Get(report) is { } kind ? Enum.Parse<ReportKind>(kind, ignoreCase: true) : null,
            TopPlayers = call.Get(topPlayers) ?? variables.TopPlayers ?? defaults.TopPlayers,
            TopTeamPlayers = call.Get(topTeamPlayers) ?? variables.TopTeamPlayers ?? defaults.TopTeamPlayers,
            GroupBy = call.Get(groupBy) is { } trait ? Enum.Parse<PlayerTrait>(trait, ignoreCase: true) : null,
            Filter = filter,
        };
    }
}
