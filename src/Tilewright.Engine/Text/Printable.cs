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

    /// <summary>
    /// The text escaped for a person to read, with each right-to-left name in an isolate. Otherwise the name would draw
    /// the numbers and punctuation beside it into its own direction.
    /// </summary>
    public static string Display(ReadOnlySpan<char> text)
    {
        string escaped = Escape(text);
        if (Ascii.IsValid(escaped))
            return escaped;
        var shown = new StringBuilder(escaped.Length);
        for (int at = 0; at < escaped.Length; )
        {
            int length = RightToLeftLength(escaped.AsSpan(at));
            if (length > 0)
                shown.Append('\u2068').Append(escaped, at, length).Append('\u2069');
            else
                shown.Append(escaped[at]);
            at += Math.Max(1, length);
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

    /// <summary>"A", "A and B", "A, B and C".</summary>
    public static string List<T>(IEnumerable<T> items)
    {
        const int MaxItems = 8;
        string[] names = [.. items.Take(MaxItems + 1).Select(item => $"{item}")];
        if (names.Length > MaxItems)
            names[MaxItems] = "more";
        return names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    /// <summary>"1 point", "5 points".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>
    /// The length of the right-to-left words that start the text, with what joins the parts of a name.
    /// </summary>
    private static int RightToLeftLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        for (int at = 0; at < text.Length; )
        {
            Rune.DecodeFromUtf16(text[at..], out var rune, out int size);
            bool mayJoin =
                length > 0 && at == length && text[at] is ' ' or '-' or '_' or '\'' or '"' or '\u200C' or '\u200D';
            at += size;
            if (IsRightToLeft(rune))
                length = at;
            else if (!mayJoin)
                break;
        }
        return length;
    }

    private static bool IsRightToLeft(Rune rune) =>
        rune.Value
            is (>= 0x0590 and <= 0x08FF)
                or 0x200F
                or (>= 0xFB1D and <= 0xFDFF)
                or (>= 0xFE70 and <= 0xFEFC)
                or (>= 0x10800 and <= 0x10FFF)
                or (>= 0x1E800 and <= 0x1EFFF);
}
