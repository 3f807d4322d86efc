using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>What the letters are worth.</summary>
internal sealed class ScoringOptions
{
    private readonly Option<string?> preset = NewOption.Choice(
        "--scoring",
        "The letter values [default: scrabble]",
        ["scrabble", "uniform", "wordle"]
    );
    private readonly Option<string?> config = new("--scoring-config")
    {
        Description = "Your own values, as a JSON object of letter to value",
        HelpName = "FILE",
    };

    private readonly Option<string?> accents = NewOption.Choice(
        "--accents",
        "Count é as e, or count only A to Z [default: fold]",
        ["fold", "ignore"]
    );

    public ScoringOptions(Command command)
    {
        command.Add(preset);
        command.Add(config);
        command.Add(accents);
    }

    public NameScoring Read(Invocation call)
    {
        var scoring = (call.Get(preset), call.Get(config)) switch
        {
            (var name, null) => NameScoring.Named(name ?? "") ?? NameScoring.Standard,
            (null, { } path) => LeagueOptions.Load(path, NameScoring.Load),
            _ => throw new CommandException("Give --scoring or --scoring-config, not both."),
        };
        return call.Get(accents) == "ignore" ? scoring.IgnoringAccents() : scoring;
    }
}
