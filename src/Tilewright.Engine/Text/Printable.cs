using System.Globalization;
using System.Text;

namespace Tilewright;

/// <summary>Keeps what users typed from acting on a terminal or a log.</summary>
internal static class Printable
{
    /// <summary>
    /// The text on one line, with control characters and direction overrides spelled out as <c>\u001B</c>.
    /// </summary>
    public static string Escape(ReadOnlySpan<char> text)
    {
        var shown = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (IsUnsafe(character))
                shown.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}");
            else
                shown.Append(character);
        }
        return shown.ToString();
    }

    /// <summary>The text escaped, cut short and quoted, for an error message.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        const int Longest = 40;
        if (text.Length <= Longest)
            return $"'{Escape(text)}'";
        return $"'{Escape(text[..(char.IsHighSurrogate(text[Longest - 1]) ? Longest - 1 : Longest)])}…'";
    }

    /// <summary>Whether the character can move the cursor, break the line or reorder the text around it.</summary>
    public static bool IsUnsafe(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    /// <summary>"1 point", "5 points".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
