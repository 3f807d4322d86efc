using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>The standard help, followed by examples.</summary>
internal static class HelpPage
{
    private static readonly string[] FirstSteps = ["serve", "find retina?", "check quiz"];

    public static int Show(ParseResult parsed, Terminal terminal)
    {
        parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error });
        IReadOnlyList<string> examples = parsed.CommandResult.Command switch
        {
            TilewrightCommand command => command.Examples,
            RootCommand => FirstSteps,
            var group => [.. group.Subcommands.OfType<TilewrightCommand>().Select(command => command.Examples[0])],
        };
        terminal.Output.WriteLine("Examples:");
        foreach (string example in examples)
            terminal.Output.WriteLine($"  tilewright {example}");
        return ExitCode.Success;
    }
}
