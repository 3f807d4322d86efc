using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

internal sealed class NhlSearchCommand : TilewrightCommand
{
    private readonly Argument<string[]> words = new("NAME")
    {
        Description = "Any part of a name, or a name with the wildcards * and ?",
        Arity = ArgumentArity.ZeroOrMore,
        DefaultValueFactory = _ => ["*"],
    };

    private readonly Option<bool> fuzzy = NewOption.Flag("--fuzzy", "Find near spellings too");
    private readonly Option<int?> limit = NewOption.Number(
        "--limit",
        "The most players to list [default: 20]",
        1,
        1_000_000
    );
    private readonly OutputOptions output;
    private readonly FilterOptions filters;
    private readonly LeagueOptions league;

    public NhlSearchCommand()
        : base(
            "search",
            "Find players by name, wildcard or near spelling",
            "nhl search stutzle",
            "nhl search \"*sson\" --conferences eastern",
            "nhl search ovetchkin --fuzzy"
        )
    {
        Add(words);
        Add(fuzzy);
        Add(limit);
        output = new(this);
        filters = new(this, byPlayer: true);
        league = new(this);
        limit.Aliases.Add("-n");
        filters.AddShortNames();
    }

    public override int Run(Invocation call)
    {
        string query = string.Join(' ', call.Get(words));
        if (query.Length > RosterSheet.MaxNameLength)
            throw new CommandException($"A name has at most {RosterSheet.MaxNameLength} characters.");
        var destination = output.Read(call);
        var filter = filters.Read(call);
        var standings = league.Rank(call, destination);
        FilterOptions.Check(filter, standings);
        destination.Write(Report.Search(standings, query, call.Get(fuzzy), filter, call.Get(limit) ?? 20));
        return ExitCode.Success;
    }
}
