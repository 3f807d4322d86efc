using System.Globalization;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Reads the fields of a request. An empty one counts as left out, and a bad one ends the request with a 400 that names
/// it.
/// </summary>
internal static class Input
{
    public static T OrRefuse<T>(this ParseResult<T> read) =>
        read.Success ? read.Value : throw new ProblemException(400, read.Error);

    /// <summary>The member of an enum that the text names, in any case.</summary>
    public static T? Choice<T>(string field, string? text)
        where T : struct, Enum
    {
        if (string.IsNullOrWhiteSpace(text))
            return null;
        foreach (var choice in Enum.GetValues<T>())
        {
            if (Api.NameOf(choice).Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
                return choice;
        }
        throw Refusal(field, $"one of {string.Join(", ", Enum.GetValues<T>().Select(Api.NameOf))}", text);
    }

    public static int? Count(string field, string? text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= 0 ? count
        : throw Refusal(field, $"a whole number from 0 to {int.MaxValue}", text);

    public static void RequireRange(string field, int? value, int min, int max)
    {
        if (value < min || value > max)
            throw new ProblemException(400, $"'{field}' is {min} to {max}, not {value}.");
    }

    public static bool Flag(string field, string? text) =>
        !string.IsNullOrWhiteSpace(text)
        && (bool.TryParse(text, out bool flag) ? flag : throw Refusal(field, "true or false", text));

    public static string? ListId(string field, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return null;
        return text.All(char.IsAsciiHexDigit)
            ? text
            : throw Refusal(field, "a word list's id, as a game's view gives it", text);
    }

    private static ProblemException Refusal(string field, string expected, string text) =>
        new(400, $"'{field}' is {expected}, not {Printable.Quote(text)}.");
}
