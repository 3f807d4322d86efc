using System.Text;

namespace Tilewright.League;

/// <summary>Names as people type them.</summary>
internal static class NameText
{
    /// <summary>
    /// The name with single spaces between its words and none around, plain apostrophes, and each accent joined to its
    /// letter.
    /// </summary>
    public static string Tidy(string text) =>
        string.Join(
            ' ',
            Accents
                .Compose(text)
                .ToString()
                .Replace("\u200B", "")
                .Replace('\0', ' ')
                .Replace('’', '\'')
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );

    /// <summary>
    /// What names are compared by: lower case, no accents, hyphens as spaces, and no apostrophes or abbreviating dots.
    /// </summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (char character in Accents.Compose(text))
        {
            bool inNumber = key.Length > 0 && char.IsAsciiDigit(key[^1]);
            if (character is '\'' or '’' || (character == '.' && !inNumber))
                continue;
            if (Accents.Fold(character) is { } plain)
                key.Append(plain);
            else
                key.Append(character is '-' or '–' ? ' ' : character);
        }
        return Tidy(key.ToString()).ToLowerInvariant();
    }
}
