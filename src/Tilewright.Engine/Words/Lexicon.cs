using System.Collections;
using System.Diagnostics;
using System.IO.Hashing;
using System.Text;

namespace Tilewright;

/// <summary>
/// A compiled word list: a read-only set of words in alphabetical order, safe to share between threads.
/// </summary>
[DebuggerDisplay("{ToString(),nq}")]
public sealed class Lexicon : IReadOnlySet<Word>
{
    /// <summary>The most tiles that a word can have, and the most that a search can be given.</summary>
    public const int MaxWordLength = 64;

    private static readonly Lazy<Lexicon> Bundled = new(() =>
        WordListReader.Read(new("english", BundledList.Content), TileSet.English)
    );

    private readonly Lazy<AnagramIndex?> anagramIndex;

    internal Lexicon(TileSet tileSet, WordGraph graph, WordListReport report, (string Id, int Count)? known = null)
    {
        TileSet = tileSet;
        Graph = graph;
        Report = report;
        (Id, Count) = known ?? Fingerprint(tileSet, graph.Words());
        anagramIndex = new(() => Count <= AnagramIndex.MaxWords ? new(Graph, Count) : null);
    }

    /// <summary>
    /// The bundled English list, compiled on first use. <see cref="LexiconCache.English"/> opens it faster.
    /// </summary>
    public static Lexicon English => Bundled.Value;

    /// <summary>The tiles that its words are spelled with.</summary>
    public TileSet TileSet { get; }

    /// <summary>32 hex digits that depend on the words and the tile set alone, not on how a file held them.</summary>
    public string Id { get; }

    /// <summary>How many words it has.</summary>
    public int Count { get; }

    /// <summary>What was left out when it was read.</summary>
    public WordListReport Report { get; }

    internal WordGraph Graph { get; }

    /// <summary>
    /// Built on first use, which only a long run of searches repays. Null for a list that is too large.
    /// </summary>
    internal AnagramIndex? AnagramIndex => anagramIndex.Value;

    internal bool HasAnagramIndex => anagramIndex.IsValueCreated;

    /// <summary>
    /// Compiles a list as people keep it: text in any common encoding and shape, gzipped or not, an .xlsx workbook, a
    /// Hunspell <c>.dic</c> with its <c>.aff</c> beside it, or a KWG. <see cref="Report"/> says how it was read.
    /// </summary>
    /// <exception cref="WordListException">
    /// The file is missing, too large or of no such kind, or has no words, or which of its columns holds them is
    /// unclear.
    /// </exception>
    public static Lexicon Load(string path, TileSet? tileSet = null) =>
        WordListReader.Read(WordListFile.Open(path), tileSet);

    /// <summary>As <see cref="Load"/>, for a file whose shape must be told.</summary>
    /// <param name="path">The file.</param>
    /// <param name="column">
    /// A column's number from 1, or its heading, or <c>all</c> for every word of every line.
    /// </param>
    /// <param name="tileSet">The tiles that spell it; English by default.</param>
    /// <inheritdoc cref="Load" path="/exception"/>
    public static Lexicon LoadColumn(string path, string column, TileSet? tileSet = null) =>
        WordListReader.Read(WordListFile.Open(path, column), tileSet);

    /// <summary>
    /// As <see cref="Load"/>, for a spelling dictionary: names, abbreviations and phrases are left out. A capital marks
    /// a name, except in German, where it starts every noun.
    /// </summary>
    /// <inheritdoc cref="Load" path="/exception"/>
    public static Lexicon LoadDictionary(string path, TileSet? tileSet = null) =>
        WordListReader.Read(WordListFile.Open(path), tileSet, commonWordsOnly: true);

    /// <summary>Compiles these words, of which there may be none.</summary>
    /// <exception cref="FormatException">The tiles can't spell one of them.</exception>
    public static Lexicon From(IEnumerable<string> words, TileSet? tileSet = null) =>
        From(words.Select(word => Word.Parse(word, tileSet)), tileSet);

    /// <summary>Compiles these words, of which there may be none.</summary>
    /// <exception cref="ArgumentException">
    /// A word is empty, too long, or in another tile set than <paramref name="tileSet"/>.
    /// </exception>
    public static Lexicon From(IEnumerable<Word> words, TileSet? tileSet = null)
    {
        var builder = new WordGraphBuilder();
        foreach (var word in words)
        {
            if (word.Length is 0 or > MaxWordLength)
                throw new ArgumentException($"A word has 1 to {MaxWordLength} tiles.", nameof(words));
            (tileSet ??= word.TileSet).RequireSame(word.TileSet);
            builder.Add(word.Codes);
        }
        return new(tileSet ?? TileSet.English, builder.Build(), new());
    }

    /// <summary>Whether the word is in the list.</summary>
    public bool Contains(Word item) => Graph.Contains(item.Codes) && TileSet.Equals(item.TileSet);

    /// <summary>Whether the text, in any case, is a word in the list.</summary>
    public bool Contains(string text) => Word.Read(text, TileSet).TryGetValue(out var word) && Contains(word);

    /// <summary>
    /// Every word that some of the tiles spell, by score from high to low and then alphabetically.
    /// A blank scores nothing, and is used only where no real tile is left.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There are more than <see cref="MaxWordLength"/> tiles, or they come from another set.
    /// </exception>
    public IReadOnlyList<ScoredWord> Find(Rack tiles, Pattern? pattern = null) => Search(tiles, pattern, minLength: 1);

    /// <summary>Every word of this shape, in the order of <see cref="Find(Rack, Pattern)"/>.</summary>
    public IReadOnlyList<ScoredWord> Find(Pattern pattern)
    {
        TileSet.RequireSame(pattern.TileSet);
        Span<byte> plenty = stackalloc byte[TileCode.Kinds];
        plenty[1..].Fill(MaxWordLength);
        return WordFinder.Find(this, plenty, pattern, minLength: 1);
    }

    /// <summary>The words that use every one of the tiles, in the order of <see cref="Find(Rack, Pattern)"/>.</summary>
    /// <inheritdoc cref="Find(Rack, Pattern)" path="/exception"/>
    public IReadOnlyList<ScoredWord> Anagrams(Rack tiles, Pattern? pattern = null) =>
        Search(tiles, pattern, minLength: tiles.Count);

    /// <summary>
    /// Writes the words as UTF-8 text that <see cref="Load"/> reads back into a list with the same <see cref="Id"/>.
    /// </summary>
    public void WriteTo(Stream stream)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        foreach (var word in this)
            writer.WriteLine(word.Notation);
    }

    /// <inheritdoc/>
    public IEnumerator<Word> GetEnumerator() =>
        Graph.Words().Select(codes => new Word(TileSet, codes.ToArray())).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool IsSubsetOf(IEnumerable<Word> other) => Compare(other).Shared == Count;

    /// <inheritdoc/>
    public bool IsProperSubsetOf(IEnumerable<Word> other) => Compare(other) == (Count, true);

    /// <inheritdoc/>
    public bool IsSupersetOf(IEnumerable<Word> other) => other.All(Contains);

    /// <inheritdoc/>
    public bool IsProperSupersetOf(IEnumerable<Word> other) => Compare(other) is (var shared, false) && shared < Count;

    /// <inheritdoc/>
    public bool Overlaps(IEnumerable<Word> other) => other.Any(Contains);

    /// <inheritdoc/>
    public bool SetEquals(IEnumerable<Word> other) => Compare(other) == (Count, false);

    /// <summary>Its size and tile set: <c>172,823 words in english tiles</c>.</summary>
    public override string ToString() => $"{Printable.Count(Count, "word")} in {TileSet.Name} tiles";

    // Stored games and leaderboards name their list by this, so what it hashes must never change.
    internal static (string Id, int Count) Fingerprint(TileSet tileSet, IEnumerable<ReadOnlyMemory<byte>> words)
    {
        using var content = new MemoryStream();
        content.Write(Encoding.UTF8.GetBytes(tileSet.Definition));
        int count = 0;
        foreach (var word in words)
        {
            content.Write(word.Span);
            content.WriteByte(0);
            count++;
        }
        return (Convert.ToHexStringLower(XxHash128.Hash(content.GetBuffer().AsSpan(0, (int)content.Length))), count);
    }

    private (int Shared, bool HasOthers) Compare(IEnumerable<Word> other)
    {
        var distinct = other.ToHashSet();
        int shared = distinct.Count(Contains);
        return (shared, shared < distinct.Count);
    }

    private WordMatches Search(Rack tiles, Pattern? pattern, int minLength)
    {
        if (tiles.Count > MaxWordLength)
            throw new ArgumentException($"A search takes at most {MaxWordLength} tiles.", nameof(tiles));
        if (tiles.Count > 0)
            TileSet.RequireSame(tiles.TileSet);
        TileSet.RequireSame(pattern?.TileSet ?? TileSet);
        Span<byte> counts = stackalloc byte[TileCode.Kinds];
        foreach (byte code in tiles.Codes)
            counts[code]++;
        return WordFinder.Find(this, counts, pattern, minLength);
    }
}
