using System.CommandLine;
using System.CommandLine.Parsing;

namespace Tilewright.Cli;

/// <summary>What users of nhl-scrabble type that can't mean the same here, with what to type instead.</summary>
internal static class NhlScrabbleHabits
{
    public static string? FaultIn(ParseResult parsed) =>
        parsed.CommandResult.Command switch
        {
            NhlSearchCommand when parsed.Errors.Count > 0 && HasFormatFlagAlone(parsed.Tokens) =>
                "Here -f is --format, and no format follows it. For near spellings, write --fuzzy.",
            NhlCommand when parsed.UnmatchedTokens is ["serve", ..] => ForServe(parsed.UnmatchedTokens),
            NhlCommand when parsed.UnmatchedTokens is ["-V" or "--version", ..] =>
                $"For {parsed.UnmatchedTokens[0]}, write 'tilewright --version'.",
            _ => null,
        };

    private static bool HasFormatFlagAlone(IReadOnlyList<Token> tokens) =>
        tokens
            .Index()
            .Where(token => token.Item is { Type: TokenType.Option, Value: "-f" })
            .Select(token => tokens.ElementAtOrDefault(token.Index + 1)?.Value)
            .Any(next => !OutputOptions.Formats.Contains(next, StringComparer.OrdinalIgnoreCase));

    private static string ForServe(IEnumerable<string> words)
    {
        var advice = words
            .Select(word => word.Split('=')[0])
            .Select(flag =>
                flag switch
                {
                    "--host" or "--port" => " For --host and --port, it takes --urls http://HOST:PORT.",
                    "--reload" => " It has no --reload.",
                    "--log-file" => " It has no --log-file: redirect its standard error.",
                    "--verbose" or "-v" => " For --verbose, it takes --log-requests.",
                    _ => "",
                }
            );
        return "There is no 'nhl serve': 'tilewright serve' has the league at /league."
            + string.Concat(advice.Distinct());
    }
}
