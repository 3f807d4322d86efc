using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>The part of a word list that a human-like level knows. It never holds a slur or an obscenity.</summary>
internal static class Vocabulary
{
    private static readonly ConditionalWeakTable<Lexicon, Lazy<Lexicon>[]> ByLexicon = [];

    public static Lexicon Of(Lexicon lexicon, Level level) =>
        ByLexicon
            .GetValue(lexicon, whole =>
                [
                    new(() => Select(whole, Level.Beginner)),
                    new(() => Select(whole, Level.Casual)),
                    new(() => Select(whole, Level.Club)),
                ]
            )[(int)level]
            .Value;

    private static Lexicon Select(Lexicon lexicon, Level level)
    {
        var offensive = OffensiveWords.For(lexicon.TileSet);
        return Lexicon.From(
            (CommonEnglish(lexicon, level) ?? ShortWords(lexicon, level)).Where(word => !offensive.Contains(word)),
            lexicon.TileSet
        );
    }

    /// <summary>The list's words that are common in English, or null if it is not a list of English.</summary>
    private static IEnumerable<Word>? CommonEnglish(Lexicon lexicon, Level level)
    {
        if (!lexicon.TileSet.Equals(TileSet.English))
            return null;

        // The sections are SCOWL's sizes: the larger, the rarer.
        var sections = BundledData.ReadSections("common-words.txt.gz");
        string[] sizes = level switch
        {
            Level.Beginner => ["20"],
            Level.Casual => ["20", "35"],
            _ => ["20", "35", "50"],
        };
        if (sections["20"].Count(lexicon.Contains) * 2 < sections["20"].Count)
            return null;
        var common = sizes.SelectMany(size => sections[size]).Select(text => Word.Parse(text)).Where(lexicon.Contains);
        return level == Level.Club ? common.Concat(WordsOfLength(lexicon, 2, 3)) : common;
    }

    /// <summary>
    /// Where nothing says which words are common, short ones stand in for them. The beginner still has no two-letter
    /// words.
    /// </summary>
    private static IEnumerable<Word> ShortWords(Lexicon lexicon, Level level) =>
        level switch
        {
            Level.Beginner => WordsOfLength(lexicon, 3, 5),
            Level.Casual => WordsOfLength(lexicon, 2, 6),
            _ => WordsOfLength(lexicon, 2, 8),
        };

    private static IEnumerable<Word> WordsOfLength(Lexicon lexicon, int shortest, int longest) =>
        Enumerable
            .Range(shortest, longest - shortest + 1)
            .SelectMany(length => lexicon.Find(Pattern.Parse(new string('?', length), lexicon.TileSet)))
            .Select(found => found.Word);
}
