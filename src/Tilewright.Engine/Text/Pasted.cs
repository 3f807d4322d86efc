using System.Text;

namespace Tilewright;

/// <summary>
/// Undoes what word processors, terminals and web pages do to the plain text that passes through them.
/// </summary>
internal static class Pasted
{
    /// <summary>The text without invisible characters or colour codes, and with plain spaces and minus signs.</summary>
    public static string Clean(string text)
    {
        if (text.Contains('\u001B'))
            text = WithoutColours(text);
        if (Ascii.IsValid(text) && !text.Contains('\0'))
            return text;
        var clean = new StringBuilder(text.Length);
        foreach (char character in Accents.Compose(text))
        {
            if (IsInvisible(character))
                continue;
            clean.Append(
                character switch
                {
                    '\u2212' or (>= '\u2010' and <= '\u2013') => '-',
                    '\u00A0' or '\u202F' or '\u3000' or (>= '\u2000' and <= '\u200A') => ' ',
                    _ => character,
                }
            );
        }
        return clean.ToString();
    }

    // Not the joiners, which Persian names and emoji need.
    private static bool IsInvisible(char character) =>
        character is '\0' or '\u00AD' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF';

    private static string WithoutColours(string text)
    {
        string[] parts = text.Split("\u001B[");
        var plain = new StringBuilder(parts[0]);
        foreach (string part in parts[1..])
        {
            int end = part.AsSpan().IndexOfAnyExcept("0123456789;");
            bool isColour = end >= 0 && part[end] == 'm';
            plain.Append(isColour ? part[(end + 1)..] : "\u001B[" + part);
        }
        return plain.ToString();
    }
}
