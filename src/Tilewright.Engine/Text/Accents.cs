using System.Text;
using AnyAscii;

namespace Tilewright;

/// <summary>Accented letters, handled alike on every system, whether or not it has ICU.</summary>
internal static class Accents
{
    // Greek games have no tiles for accents or the final sigma, and a Russian set without Ё plays it as Е.
    private const string OtherMarked = "άέήίϊΐόύϋΰώςёѐѝΆΈΉΊΪΌΎΫΏЁЀЍ";
    private const string OtherPlain = "αεηιιιουυυωσееиΑΕΗΙΙΟΥΥΩЕЕИ";

    // Each combining mark, the letters that take it, and what they become.
    private static readonly (char Mark, string Plain, string Marked)[] Compositions =
    [
        ('\u0300', "aeiou", "àèìòù"),
        ('\u0301', "aceilnorsuyz", "áćéíĺńóŕśúýź"),
        ('\u0302', "aceghijosuwy", "âĉêĝĥîĵôŝûŵŷ"),
        ('\u0303', "ano", "ãñõ"),
        ('\u0304', "aeiou", "āēīōū"),
        ('\u0306', "aguи", "ăğŭй"),
        ('\u0307', "cegz", "ċėġż"),
        ('\u0308', "aeiouyеі", "äëïöüÿёї"),
        ('\u030A', "au", "åů"),
        ('\u030B', "ou", "őű"),
        ('\u030C', "cdelnrstz", "čďěľňřšťž"),
        ('\u0326', "st", "șț"),
        ('\u0327', "cgklnst", "çģķļņşţ"),
        ('\u0328', "aeiu", "ąęįų"),
    ];

    /// <summary>
    /// The plain letters under an accented Latin one, in its case (é is e, ß is ss), or null for any other character.
    /// </summary>
    public static string? Fold(char character)
    {
        bool latin =
            character
            is (>= '\u00C0' and <= '\u024F')
                or (>= '\u1E00' and <= '\u1EFF')
                or (>= '\uFB00' and <= '\uFB06')
                or (>= '\uFF21' and <= '\uFF5A');
        if (!latin || !char.IsLetter(character))
            return null;
        string plain = character.ToString().Transliterate();
        return char.IsUpper(character) ? plain.ToUpperInvariant() : plain.ToLowerInvariant();
    }

    /// <summary>As <see cref="Fold"/>, and for Greek and Cyrillic too: each letter stays in its own alphabet.</summary>
    public static string? FoldInAlphabet(char character) =>
        OtherMarked.IndexOf(character) is >= 0 and var index ? OtherPlain[index].ToString() : Fold(character);

    /// <summary>
    /// Joins each letter to the accent typed after it, as macOS stores text. An accent that joins nothing is dropped.
    /// </summary>
    public static ReadOnlySpan<char> Compose(ReadOnlySpan<char> text)
    {
        // The Catalan ŀ is an l and its dot in one character.
        if (text.ContainsAny('ŀ', 'Ŀ'))
            text = text.ToString().Replace("ŀ", "l·").Replace("Ŀ", "L·");
        if (!text.ContainsAnyInRange('\u0300', '\u036F'))
            return text;
        var composed = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (character is < '\u0300' or > '\u036F')
                composed.Append(character);
            else if (composed.Length > 0)
                composed[^1] = WithMark(composed[^1], character);
        }
        return composed.ToString();
    }

    private static char WithMark(char letter, char mark)
    {
        if (letter == 'I' && mark == '\u0307')
            return 'İ';
        foreach (var (known, plain, marked) in Compositions)
        {
            if (known == mark && plain.IndexOf(char.ToLowerInvariant(letter)) is >= 0 and var index)
                return char.IsUpper(letter) ? char.ToUpperInvariant(marked[index]) : marked[index];
        }
        return letter;
    }
}
