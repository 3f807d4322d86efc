using System.IO.Hashing;
using System.Text;

namespace Tilewright;

/// <summary>
/// Keeps compiled word lists in a folder, so that they open in milliseconds. Entries are keyed by the list's content,
/// and a damaged one is rebuilt. The folder is safe to delete, to share between processes, and to leave read-only.
/// </summary>
/// <param name="folder">Where to keep them. It is made when first needed.</param>
public sealed class LexiconCache(string folder)
{
    private const int ListsKept = 24;

    /// <summary>Told when a compiled list could not be saved. The list still opens.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// Whether lists are mapped in place, which is quicker than reading them. It suits only a process that is about to
    /// end: they are never unmapped, and a file that is cut short meanwhile would crash it.
    /// </summary>
    internal bool MapsFiles { get; init; }

    /// <summary>The same words as <see cref="Lexicon.English"/>.</summary>
    public Lexicon English() => Open(BundledList.Content, "english");

    /// <inheritdoc cref="Lexicon.Load"/>
    public Lexicon Open(string path, TileSet? tileSet = null) => Open(WordListFile.Open(path), tileSet);

    /// <summary>Opens the content of a word list file, as <see cref="Lexicon.Load"/> reads it.</summary>
    /// <param name="content">The file's bytes.</param>
    /// <param name="source">What to call the list in an error.</param>
    /// <param name="tileSet">The tiles that spell it; English by default.</param>
    /// <exception cref="WordListException">The content is not text, or has no words.</exception>
    public Lexicon Open(ReadOnlySpan<byte> content, string source, TileSet? tileSet = null) =>
        Open(new WordListFile(source, content) { IsStored = true }, tileSet);

    internal Lexicon Open(WordListFile file, TileSet? tileSet)
    {
        tileSet ??= file.DefaultTiles();
        string path = PathOf(file, tileSet);
        if (CompiledLexicon.TryRead(path, tileSet, MapsFiles) is { } cached)
            return cached;
        var lexicon = WordListReader.Read(file, tileSet);
        Save(lexicon, path);
        return lexicon;
    }

    /// <summary>Keeps a list that is compiled already, as what <paramref name="content"/> opens to.</summary>
    internal void Keep(ReadOnlySpan<byte> content, Lexicon lexicon)
    {
        var unremarked = new Lexicon(lexicon.TileSet, lexicon.Graph, new(), (lexicon.Id, lexicon.Count));
        Save(unremarked, PathOf(new("", content), lexicon.TileSet));
    }

    private string PathOf(WordListFile file, TileSet tileSet)
    {
        byte[] settings = Encoding.UTF8.GetBytes(tileSet.Definition + file.Column);
        long seed = (long)XxHash3.HashToUInt64(settings, CompiledLexicon.Version);
        if (!file.Affixes.IsEmpty)
            seed = (long)XxHash3.HashToUInt64(file.Affixes, seed);
        return Path.Combine(folder, $"{XxHash3.HashToUInt64(file.Content, seed):x16}.lexicon");
    }

    private void Save(Lexicon lexicon, string path)
    {
        try
        {
            var older = Directory
                .CreateDirectory(folder)
                .GetFiles("*.lexicon")
                .OrderByDescending(file => file.LastWriteTimeUtc);
            foreach (var file in older.Skip(ListsKept - 1))
                file.Delete();
            AtomicFile.Write(path, stream => CompiledLexicon.Write(lexicon, stream));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            OnWarning?.Invoke(
                $"The compiled word list can't be saved in '{folder}', so each start will be slower: {problem.Message}"
            );
        }
    }
}
