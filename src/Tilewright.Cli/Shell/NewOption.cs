using System.CommandLine;
using System.Globalization;

namespace Tilewright.Cli;

/// <summary>Makes options that check their own values.</summary>
internal static class NewOption
{
    public static void AddOptions(this Command command, params ReadOnlySpan<Option> options)
    {
        foreach (var option in options)
            command.Add(option);
    }

    /// <summary>A flag that never takes the next word for its value.</summary>
    public static Option<bool> Flag(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>A number within bounds, or null when it is left out. The description should give the default.</summary>
    public static Option<T?> Number<T>(string name, string description, T min, T max, string helpName = "N")
        where T : struct, IParsable<T>, IComparable<T> =>
        new(name)
        {
            Description = description,
            HelpName = helpName,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (
                    T.TryParse(text, CultureInfo.InvariantCulture, out var value)
                    && value.CompareTo(min) >= 0
                    && value.CompareTo(max) <= 0
                )
                    return value;
                result.AddError($"{name} takes a number from {min} to {max}, not {Printable.Quote(text)}.");
                return null;
            },
        };

    /// <summary>One of a few words, in any case, given back as it is listed; or null when it is left out.</summary>
    public static Option<string?> Choice(
        string name,
        string description,
        IReadOnlyList<string> choices,
        params string[] aliases
    )
    {
        var option = new Option<string?>(name, aliases)
        {
            Description = description,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                string? choice = choices.FirstOrDefault(known =>
                    known.Equals(text, StringComparison.OrdinalIgnoreCase)
                );
                if (choice is null)
                    result.AddError($"{name} takes one of {string.Join(", ", choices)}, not {Printable.Quote(text)}.");
                return choice;
            },
        };
        option.CompletionSources.Add([.. choices]);
        return option;
    }
}
