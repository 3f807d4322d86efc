using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>
/// System.CommandLine, held to what scripts expect: <c>@home</c> is text, and a mistyped flag is an error.
/// </summary>
internal static class CommandLineParser
{
    public static ParseResult Parse(RootCommand root, string[] args)
    {
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var parsed = root.Parse(args, configuration);
        var command = parsed.CommandResult.Command;
        if (parsed.Action is { Terminating: true } and not ParseErrorAction)
            return parsed;

        // A group of commands, given alone, lists them.
        if (command is not TilewrightCommand && parsed.UnmatchedTokens.Count == 0 && parsed.Errors.Count <= 1)
            return root.Parse([.. args, "--help"], configuration);

        return FaultIn(parsed) is { } fault
            ? throw new CommandException($"{fault} See '{PathOf(command)} --help'.")
            : parsed;
    }

    private static string? FaultIn(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (NhlScrabbleHabits.FaultIn(parsed) is { } habit)
            return habit;
        if (MistypedFlag(parsed) is { } flag)
            return $"There is no option {Printable.Quote(flag)}.{Suggestion(flag, command.Options)}";
        if (command is not TilewrightCommand && parsed.UnmatchedTokens is [var word, ..])
            return $"There is no command {Printable.Quote(word)}.{Suggestion(word, command.Subcommands)}";
        return parsed.Errors switch
        {
            [] => null,
            [{ SymbolResult: ArgumentResult { Tokens: [], Parent: CommandResult } }, ..] => Missing(command),
            [var error, ..] => error.Message,
        };
    }

    // Which of several was left out can't be told, so all are named.
    private static string Missing(Command command)
    {
        var needed = command.Arguments.Where(argument => argument.Arity.MinimumNumberOfValues > 0);
        return $"'{command.Name}' needs {Printable.List(needed.Select(argument => argument.Name))}.";
    }

    private static string Suggestion(string typed, IEnumerable<Symbol> known)
    {
        int mostEdits = typed.TrimStart('-').Length / 4;
        var near = known.Where(symbol => !symbol.Hidden && Math.Abs(symbol.Name.Length - typed.Length) <= mostEdits);
        return near.FirstOrDefault(symbol => NameQuery.Edits(typed, symbol.Name) <= mostEdits) is { } meant
            ? $" Did you mean '{meant.Name}'?"
            : "";
    }

    private static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent
            ? $"{PathOf(parent)} {command.Name}"
            : "tilewright";

    private static string? MistypedFlag(ParseResult parsed)
    {
        var optionValues = parsed.CommandResult.Children.OfType<OptionResult>().SelectMany(option => option.Tokens);
        foreach (var token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
                break;
            if (token.Type != TokenType.Argument || token.Value is not ['-', var second, ..])
                continue;

            // A position that is pasted without quotes may end in MAGPIE's own flags.
            if (
                parsed.CommandResult.Command is PositionCommand
                && second != '-'
                && Positions.IsOperation(token.Value[1..])
            )
                continue;
            if (
                (second == '-' || char.IsLetter(second))
                && !optionValues.Contains(token, ReferenceEqualityComparer.Instance)
            )
                return token.Value;
        }
        return null;
    }
}
