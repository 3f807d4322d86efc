using System.Collections;
using System.Globalization;

namespace Tilewright.Cli;

/// <summary>
/// nhl-scrabble's environment variables, which are defaults for their flags. An empty one is not set.
/// </summary>
internal sealed class NhlVariables(Terminal terminal)
{
    private const string Prefix = "NHL_SCRABBLE_";

    private static readonly string[] Honoured =
    [
        "API_BASE_URL",
        "API_TIMEOUT",
        "API_RETRIES",
        "OUTPUT_FORMAT",
        "TOP_PLAYERS",
        "TOP_TEAM_PLAYERS",
        "VERBOSE",
        "CACHE_ENABLED",
    ];

    private readonly IDictionary all = terminal.Variables();

    public (string Name, string? Value) Address => ($"{Prefix}API_BASE_URL", Text("API_BASE_URL"));

    public double? Timeout => Number("API_TIMEOUT", 0.01, 600);

    public int? TopPlayers => Number("TOP_PLAYERS", 1, ReportChoices.MaxListed);

    public int? TopTeamPlayers => Number("TOP_TEAM_PLAYERS", 0, ReportChoices.MaxListed);

    public bool? Verbose => Flag("VERBOSE");

    public bool? CacheEnabled => Flag("CACHE_ENABLED");

    public string? Format =>
        Text("OUTPUT_FORMAT")?.ToLowerInvariant() switch
        {
            null => null,
            var name when OutputOptions.Formats.Contains(name) => name,
            _ => throw Refusal("OUTPUT_FORMAT", $"one of {string.Join(", ", OutputOptions.Formats)}"),
        };

    public int? Retries(int max) => Number("API_RETRIES", 0, max);

    /// <summary>
    /// Names each of that tool's other variables that is set, so that none is thought to be in force.
    /// </summary>
    public void WarnOfIgnored()
    {
        var names = all.Keys.Cast<string>().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal));
        foreach (
            string name in names.Where(name => !Honoured.Contains(name[Prefix.Length..])).Order(StringComparer.Ordinal)
        )
            terminal.Complain($"{name} has no effect here.");
    }

    private string? Text(string name) => (all[Prefix + name] as string)?.Trim() is { Length: > 0 } text ? text : null;

    private T? Number<T>(string name, T min, T max)
        where T : struct, IParsable<T>, IComparable<T>
    {
        if (Text(name) is not { } text)
            return null;
        bool isNumber = T.TryParse(text, CultureInfo.InvariantCulture, out var value);
        return isNumber && value.CompareTo(min) >= 0 && value.CompareTo(max) <= 0
            ? value
            : throw Refusal(name, $"a number from {min} to {max}");
    }

    private bool? Flag(string name) =>
        Text(name)?.ToLowerInvariant() switch
        {
            null => null,
            "true" or "1" or "yes" or "on" => true,
            "false" or "0" or "no" or "off" => false,
            _ => throw Refusal(name, "true or false"),
        };

    private CommandException Refusal(string name, string expected) =>
        new($"{Prefix}{name} takes {expected}, not {Printable.Quote(Text(name))}.");
}
