using System.Text;

namespace Tilewright;

/// <summary>Undoes what word processors, chat programs and web pages do to the plain text that passes through them.</summary>
internal static class Pasted
{
    /// <summary>The text without invisible characters, and with plain spaces and minus signs.</summary>
    public static string Clean(string text)
    {
        if (Ascii.IsValid(text) && !text.Contains('\0')) return text;
        var clean = new StringBuilder(text.Length);
        foreach (char character in Accents.Compose(text))
        {
            if (IsInvisible(character)) continue;
            clean.Append(character switch
            {
                '\u2212' or (>= '\u2010' and <= '\u2013') => '-',
                '\u00A0' or '\u202F' or '\u3000' or (>= '\u2000' and <= '\u200A') => ' ',
                _ => character,
            });
        }
        return clean.ToString();
    }

    public static bool IsInvisible(char character) =>
        character is '\0' or '\u00AD' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF';
}
