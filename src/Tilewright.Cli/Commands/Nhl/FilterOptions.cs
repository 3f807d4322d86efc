using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>Which teams and players to show.</summary>
internal sealed class FilterOptions
{
    private readonly Option<string[]> divisions = Names(
        "--divisions",
        "Show only these divisions, with commas between"
    );
    private readonly Option<string[]> conferences = Names("--conferences", "Show only these conferences");
    private readonly Option<string[]> teams = Names("--teams", "Show only these teams, by abbreviation or name");
    private readonly Option<string[]> excludedTeams = Names("--exclude-teams", "Leave out these teams");
    private readonly Option<string[]> positions = Names(
        "--positions",
        "Show only these positions: C, L, R, D, G, or F for any forward"
    );
    private readonly Option<string[]> countries = Names(
        "--countries",
        "Show only players born in these countries, such as FIN,SWE"
    );
    private readonly Option<int?> minScore = NewOption.Number(
        "--min-score",
        "Show only players who score at least this",
        0,
        1_000_000
    );
    private readonly Option<int?> maxScore = NewOption.Number(
        "--max-score",
        "Show only players who score at most this",
        0,
        1_000_000
    );

    public FilterOptions(Command command, bool byPlayer)
    {
        command.AddOptions(divisions, conferences, teams, excludedTeams);
        if (!byPlayer)
            return;
        command.AddOptions(positions, countries, minScore, maxScore);
    }

    public void AddShortNames()
    {
        divisions.Aliases.Add("-d");
        conferences.Aliases.Add("-c");
        teams.Aliases.Add("-t");
    }

    /// <summary>Refuses a mistyped name, which would otherwise pass for an empty result.</summary>
    public static void Check(LeagueFilter filter, params Standings[] seasons)
    {
        if (filter.FindMistake(seasons) is { } mistake)
            throw new CommandException(mistake);
    }

    public LeagueFilter Read(Invocation call)
    {
        var min = call.Get(minScore);
        var max = call.Get(maxScore);
        if (min > max)
            throw new CommandException($"--min-score {min} is above --max-score {max}.");
        return new()
        {
            Divisions = List(divisions),
            Conferences = List(conferences),
            Teams = List(teams),
            ExcludedTeams = List(excludedTeams),
            Positions = List(positions),
            Countries = List(countries),
            MinScore = min,
            MaxScore = max,
        };

        string[] List(Option<string[]> option) => CommaSeparated(call.Get(option));
    }

    public static string[] CommaSeparated(string[]? given) =>
        string.Join(',', given ?? [])
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static Option<string[]> Names(string name, string description) =>
        new(name) { Description = description, HelpName = "NAMES" };
}
