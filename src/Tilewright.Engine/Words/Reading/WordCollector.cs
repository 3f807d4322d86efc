using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>Spells the entries that a reader finds into a list, and keeps account of what was left out.</summary>
internal sealed class WordCollector(TileSet tileSet, bool commonWordsOnly)
{
    private const int MaxEntryLength = Lexicon.MaxWordLength * 6;
    private const int MaxTitleLength = 200;
    private const int LinesQuoted = 3;

    private readonly byte[] codes = new byte[MaxEntryLength * Spelling.MaxTilesPerCharacter];
    private readonly int freeCapitals = BuiltInTileSets.CapitalisesNouns(tileSet) ? 1 : 0;
    private readonly List<string> firstLeftOut = [];
    private string? firstUnspellable;
    private string? title;
    private int unspellable;
    private int leftOut;
    private int names;

    public WordGraphBuilder Builder { get; init; } = new();

    /// <summary>Where definitions go, if they are wanted.</summary>
    public ListedMeanings? Meanings { get; init; }

    /// <summary>The line that is being read, from 1.</summary>
    public int Line { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> entry, bool startsPhrase = false)
    {
        bool isName = startsPhrase || HasCapital(entry[Math.Min(freeCapitals, entry.Length)..]);
        names += isName ? 1 : 0;
        if (isName && commonWordsOnly)
            return;
        int length = entry.Length <= MaxEntryLength ? tileSet.Spelling.Read(entry, SpellingMode.Word, codes) : 0;
        if (length is > 0 and <= Lexicon.MaxWordLength)
            Builder.Add(codes.AsSpan(0, length));
        else if (unspellable++ == 0)
            firstUnspellable = Place(entry);
    }

    public void AddTitle(ReadOnlySpan<char> line)
    {
        if (title is null)
            title = line[..Math.Min(line.Length, MaxTitleLength)].TrimEnd(",;\t").ToString();
        else
            LeaveOut(line);
    }

    /// <summary>Notes a line that is no entry, such as a heading or the end of a definition.</summary>
    public void LeaveOut(ReadOnlySpan<char> line)
    {
        if (leftOut++ < LinesQuoted)
            firstLeftOut.Add(Place(line));
    }

    public Lexicon Finish(string? source)
    {
        var report = new WordListReport(unspellable, firstUnspellable, title)
        {
            Names = names,
            Source = source,
            LinesLeftOut = leftOut,
            FirstLinesLeftOut = leftOut > 0 ? string.Join(", ", firstLeftOut) : null,
        };
        return new(tileSet, Builder.Build(), report);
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

    private string Place(ReadOnlySpan<char> text) => $"{Printable.Quote(text)} on line {Line}";
}
