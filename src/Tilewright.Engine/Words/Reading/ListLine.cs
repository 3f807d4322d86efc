using System.Buffers;
using System.Runtime.CompilerServices;

namespace Tilewright;

internal enum Casing
{
    Lower,
    Upper,
    Mixed,
}

/// <summary>What a line looks like, whatever it says. The entries of one list look alike.</summary>
/// <param name="IsRanked">Whether a number comes before the word.</param>
/// <param name="Casing">The case of the word.</param>
/// <param name="Separator">What parts the word from the rest, or zero for a word on its own.</param>
internal readonly record struct LineForm(bool IsRanked, Casing Casing, char Separator);

/// <summary>A line of a word list in its parts: a bullet, numbers, a word with its marks, and the rest.</summary>
internal readonly ref struct ListLine
{
    private const string Bullets = "-*+>•·‣◦▪■●○—";

    // Study lists mark the words that are new or that another list lacks, and Zyzzyva marks inner hooks with a dot.
    private const string Marks = "#+$*^%!?~†‡§°¢¹²³·•";

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" \t,;:|/=(<{—");
    private static readonly SearchValues<char> NumberParts = SearchValues.Create("0123456789.,:()%");

    /// <param name="line">A line or a cell.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ListLine(ReadOnlySpan<char> line)
    {
        var text = line.Trim();
        Text = text;
        if (text.IsEmpty)
            return;
        Indent = line.Length - line.TrimStart().Length;
        if (!char.IsLetter(text[0]))
        {
            text = WithoutBullet(text);
            var unranked = WithoutRanks(text);
            IsRanked = unranked.Length < text.Length;
            text = unranked;
        }
        Body = text;
        int end = text.IndexOfAny(WordEnds) is > 0 and var found ? found : text.Length;
        Word = Bare(text[..end]);
        Rest = end == text.Length ? [] : text[end..].TrimEnd(",;|\t");
    }

    /// <summary>The whole line, trimmed.</summary>
    public ReadOnlySpan<char> Text { get; }

    /// <summary>The line from its word on.</summary>
    public ReadOnlySpan<char> Body { get; }

    public ReadOnlySpan<char> Word { get; }

    public ReadOnlySpan<char> Rest { get; }

    public int Indent { get; }

    public bool IsRanked { get; }

    /// <summary>Whether it says anything, as against a comment, a rule, a code fence or Excel's <c>sep=</c>.</summary>
    public bool HasContent =>
        Text is not ([] or ['#', ..] or ['s', 'e', 'p', '=', ..] or ['`', '`', '`', ..])
        && (char.IsLetter(Text[0]) || Text.ContainsAnyExcept("-=_*,;:|+[]{}\"` \t"));

    /// <summary>Whether it reads as a sum below the words, unless every word starts with a capital.</summary>
    public bool IsTotal =>
        Word is "Total" or "Totals" || Body.StartsWith("Grand total", StringComparison.OrdinalIgnoreCase);

    public LineForm Form => new(IsRanked, CasingOf(Word), Separator);

    private char Separator =>
        Rest.TrimStart(' ') switch
        {
            [] => '\0',
            ['-' or '—', ..] => '-',
            [',' or ';' or ':' or '|' or '/' or '=' or '\t', ..] and var rest => rest[0],
            _ => ' ',
        };

    public static Casing CasingOf(ReadOnlySpan<char> word)
    {
        bool hasUpper = false;
        bool hasLower = false;
        foreach (char character in word)
        {
            hasUpper |= char.IsUpper(character);
            hasLower |= char.IsLower(character) && character != 'ß';
        }
        if (!hasUpper)
            return Casing.Lower;
        return hasLower ? Casing.Mixed : Casing.Upper;
    }

    /// <summary>A word without its quotes and marks.</summary>
    public static ReadOnlySpan<char> Bare(ReadOnlySpan<char> word)
    {
        if (word.IsEmpty || (char.IsLetter(word[0]) && char.IsLetter(word[^1])))
            return word;

        // Brackets are a JSON array's only beside a quote: [CH] is a tile.
        if (word is ['[', '"' or '\'', ..])
            word = word[1..];
        if (word is [.., '"' or '\'', ']'])
            word = word[..^1];
        word = word.Trim("\"“”„«»`_").TrimEnd(Marks).TrimStart("*·•");

        // An apostrophe at one end is part of the word, as in 'tis.
        return word is ['\'' or '‘', .. var quoted, '\'' or '’'] ? quoted.TrimEnd(Marks) : word;
    }

    /// <summary>Whether the text is one word, in any alphabet.</summary>
    public static bool IsWord(ReadOnlySpan<char> text)
    {
        text = Bare(text).TrimEnd('.');
        foreach (char character in text)
        {
            if (!char.IsLetter(character) && character is not ('·' or '\'' or '’' or '-' or '[' or ']'))
                return false;
        }
        return text.ContainsAnyExcept("·'’-[]");
    }

    public static bool IsNumber(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('0', '9') && !text.TrimStart('-').ContainsAnyExcept(NumberParts);

    private static ReadOnlySpan<char> WithoutBullet(ReadOnlySpan<char> text)
    {
        if (text is [var bullet, ' ' or '\t', .. var item] && Bullets.Contains(bullet))
            text = item.TrimStart();
        return text is ['[', ' ' or 'x', ']', ' ', .. var ticked] ? ticked.TrimStart() : text;
    }

    // "1. cat", "(1) cat", "1.cat" and "12 9012.5 CAT", but not "2nd".
    private static ReadOnlySpan<char> WithoutRanks(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyExcept(NumberParts) is > 0 and var end && IsNumber(text[..end]))
        {
            if (!char.IsWhiteSpace(text[end]) && char.IsAsciiDigit(text[end - 1]))
                break;
            text = WithoutBullet(text[end..].TrimStart());
        }
        return text;
    }
}
