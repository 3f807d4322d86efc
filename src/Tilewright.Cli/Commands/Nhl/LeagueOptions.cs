using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>Which league to rank: a season of the NHL, or a sheet.</summary>
internal sealed class LeagueOptions
{
    private readonly Option<string?> season = new("--season")
    {
        Description = "20222023, 2022-23 or 2022-2023 [default: today's rosters]",
        HelpName = "SEASON",
    };

    private readonly Option<string?> roster = new("--roster")
    {
        Description = "Rank a CSV or Excel sheet of names and teams, not the NHL",
        HelpName = "FILE",
    };

    private readonly ScoringOptions scoring;
    private readonly ServiceOptions service;

    public LeagueOptions(Command command)
    {
        command.Add(season);
        command.Add(roster);
        scoring = new(command);
        service = new(command);
    }

    /// <summary>Reads a file that an option names.</summary>
    public static T Load<T>(string path, Func<string, T> load)
    {
        try
        {
            return load(path);
        }
        catch (Exception problem) when (problem is InvalidDataException or UnauthorizedAccessException)
        {
            throw new CommandException(problem.Message);
        }
    }

    /// <summary>Ranks the league for a report, which must not replace the sheet that it is made from.</summary>
    public Standings Rank(Invocation call, Destination destination) =>
        call.Get(roster) is { } sheet && destination.Replaces(sheet)
            ? throw new CommandException("The report would replace the --roster sheet. Give --output another name.")
            : Rank(call, Look.First);

    public Standings Rank(Invocation call, Look look)
    {
        var values = look.Earlier?.Scoring ?? scoring.Read(call);
        var wanted = ServiceOptions.ReadSeason(call, season);
        if (call.Get(roster) is not { } sheet)
        {
            var fetched = service.Fetch(call, look, (client, progress, stop) =>
                client.GetRostersAsync(wanted, progress, stop)
            );
            return new(fetched.FilledFrom(look.Earlier?.Rosters), values);
        }
        if (wanted is not null)
            throw new CommandException("A --roster sheet has no seasons. Leave out --season.");
        service.ClearCacheIfAsked(call, look);
        return new(Load(sheet, RosterSheet.Load), values);
    }
}
