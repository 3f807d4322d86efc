using System.Buffers;
using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>
/// Reads word lists as they come: one entry a line, perhaps under a title and followed by a definition.
/// </summary>
internal static class WordListReader
{
    public const int MaxBytes = 256 << 20;

    private static readonly SearchValues<char> EntryEnds = SearchValues.Create(" \t\u00A0,;:|/=(");

    public static ArraySegment<byte> ReadFile(string path)
    {
        try
        {
            return UserFile.Read(path, MaxBytes);
        }
        catch (InvalidDataException problem)
        {
            throw new WordListException(path, problem.Message, problem);
        }
    }

    public static Lexicon Read(ReadOnlySpan<byte> content, string source, TileSet tileSet, bool commonWordsOnly = false)
    {
        string text;
        try
        {
            text = TextDecoder.Decode(
                content,
                MaxBytes,
                string.Concat(tileSet.Letters.Select(letter => letter.LowerText))
            );
        }
        catch (InvalidDataException problem)
        {
            throw new WordListException(source, problem.Message, problem);
        }
        var builder = new WordGraphBuilder();
        var report = ReadLines(Pasted.Clean(text), tileSet, builder, commonWordsOnly);
        var lexicon = new Lexicon(tileSet, builder.Build(), report);
        return lexicon.Count > 0
            ? lexicon
            : throw new WordListException(
                source,
                report switch
                {
                    { Unspellable: > 0 } =>
                        $"has no words that the {tileSet.Name} tiles can spell (its first entry is {report.FirstUnspellable})",
                    { Names: > 0 } => "has no words in lower case, so all were taken for names",
                    _ => "has no words",
                }
            );
    }

    /// <summary>
    /// Whether a trimmed line holds an entry, as against nothing, a comment, a rule or Excel's <c>sep=</c>.
    /// </summary>
    public static bool HasEntry(ReadOnlySpan<char> line) =>
        line is not ([] or ['#', ..] or ['s', 'e', 'p', '=', ..]) && line.ContainsAnyExcept("-=_*,;\"`");

    /// <summary>The word that starts a trimmed line, and what follows it.</summary>
    public static ReadOnlySpan<char> EntryOf(ReadOnlySpan<char> line, out ReadOnlySpan<char> rest)
    {
        int end = line.IndexOfAny(EntryEnds) is > 0 and var found ? found : line.Length;
        rest = line[end..].TrimEnd(",;\t");

        // Spreadsheets quote, and study lists mark the words that are new or that another list lacks.
        return line[..end].Trim('"').TrimEnd("#+$*^");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static WordListReport ReadLines(
        string text,
        TileSet tileSet,
        WordGraphBuilder builder,
        bool commonWordsOnly
    )
    {
        const int MaxEntryLength = Lexicon.MaxWordLength * 6;
        var (titleLine, title) = WordListTitle.Find(text);
        int number = 0;
        int unspellable = 0;
        string? first = null;
        int names = 0;
        int freeCapitals = BuiltInTileSets.CapitalisesNouns(tileSet) ? 1 : 0;
        var codes = new byte[MaxEntryLength * Spelling.MaxTilesPerCharacter];
        foreach (var raw in WordSheet.WordsOf(text, title).AsSpan().EnumerateLines())
        {
            var line = raw.Trim();
            if (++number == titleLine || !HasEntry(line))
                continue;
            var entry = EntryOf(line, out var rest);
            bool isName = rest is [' ', ..] || HasCapital(entry[Math.Min(freeCapitals, entry.Length)..]);
            names += isName ? 1 : 0;
            if (isName && commonWordsOnly)
                continue;
            int length = entry.Length <= MaxEntryLength ? tileSet.Spelling.Read(entry, SpellingMode.Word, codes) : 0;
            if (length is > 0 and <= Lexicon.MaxWordLength)
                builder.Add(codes.AsSpan(0, length));
            else if (unspellable++ == 0)
                first = $"{Printable.Quote(entry)} on line {number}";
        }
        return new(unspellable, first, title) { Names = names };
    }

    private static bool HasCapital(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (char.IsUpper(character))
                return true;
        }
        return false;
    }
}
