namespace Tilewright.Seam;

/// <summary>
/// The word lists that a data folder offers, and the rule that chooses among them for the command line and the server.
/// The folder is read each time, so a list that is added or replaced shows at once. Safe to share between threads.
/// </summary>
internal sealed class ListCatalog
{
    private readonly string dataFolder;
    private readonly LexiconCache cache;
    private readonly Dictionary<string, OpenedList> opened = [];

    /// <param name="dataFolder">Where lists are installed and leave values are kept.</param>
    /// <param name="cacheFolder">Where compiled lists are kept.</param>
    /// <param name="warn">Told of files that can't be saved or read.</param>
    /// <param name="endsSoon">Whether the process is about to end, so that lists may be mapped in place.</param>
    public ListCatalog(string dataFolder, string cacheFolder, Action<string>? warn = null, bool endsSoon = false)
    {
        this.dataFolder = dataFolder;
        cache = new(cacheFolder) { OnWarning = warn, MapsFiles = endsSoon };
        Library = LexiconLibrary.In(dataFolder, cache);
    }

    public LexiconLibrary Library { get; }

    /// <summary>
    /// The list for a position or a record: the installed one that it names, or else the caller's own if the tiles fit,
    /// or else an installed one in its tiles. Null if there is none.
    /// </summary>
    /// <exception cref="WordListException">The list is damaged.</exception>
    public ChosenList? Choose(Naming naming, TileSet ownTiles, Func<ChosenList> openOwn)
    {
        var tiles = TilesOf(naming);
        bool ownFits = tiles?.Equals(ownTiles) != false;
        var match = Library.FindFor(naming.Lexicon, tiles);
        if (match is not null && (!ownFits || match.Name.Equals(naming.Lexicon, StringComparison.OrdinalIgnoreCase)))
            return Open(match);
        return ownFits ? openOwn() : null;
    }

    /// <summary>The tiles of a position or a record. A list that it names knows better than a guess.</summary>
    public TileSet? TilesOf(Naming naming) =>
        naming is { TilesAreInferred: true, Lexicon: { } name } && Library.Find(name) is { } known
            ? known.TileSet
            : naming.TileSet;

    /// <exception cref="WordListException">The list is damaged.</exception>
    public ChosenList Open(InstalledLexicon list)
    {
        var saved = Library.SavedAt(list.Name);
        OpenedList? entry;
        lock (opened)
        {
            if (!opened.TryGetValue(list.Name, out entry) || entry.Id != list.Id || entry.Saved != saved)
                entry = opened[list.Name] = new(list.Id, saved, new(() => Load(list.Name)));
        }
        try
        {
            return entry.List.Value;
        }
        catch
        {
            // A Lazy would remember the failure, though the list may be installed again.
            lock (opened)
                opened.Remove(list.Name);
            throw;
        }
    }

    /// <summary>The bundled words, which suit house tiles too. Null for the tiles of another language.</summary>
    public ChosenList? OpenBundled(TileSet? tiles) =>
        tiles is not null && BuiltInTileSets.IsOtherLanguage(tiles)
            ? null
            : ChosenList.Bundled(cache.Open(BundledList.Content, "english", tiles));

    /// <inheritdoc cref="Lexicon.Load" path="/exception"/>
    public ChosenList OpenFile(string path, string? column, TileSet? tiles)
    {
        var lexicon = cache.Open(WordListFile.Open(path, column), tiles);
        return new(path, ListNames.OfFile(path), new(lexicon))
        {
            OwnMeanings = new(() => MeaningsInFile(path, column, lexicon.TileSet)),
        };
    }

    /// <summary>Installs a file's words, and its definitions if it has any.</summary>
    /// <inheritdoc cref="Lexicon.Load" path="/exception"/>
    public (InstalledLexicon List, Lexicon Words) Install(string name, ListSource source)
    {
        var file = WordListFile.Open(source.Path, source.Column);
        var meanings = new ListedMeanings(source.Tiles ?? file.DefaultTiles());
        var lexicon = WordListReader.Read(file, source.Tiles, source.IsDictionary, meanings);
        return (Library.Add(name, lexicon, source.Layout, meanings.Finish()), lexicon);
    }

    /// <inheritdoc cref="LexiconLibrary.FaultInName"/>
    public static string? FaultInName(string name) => LexiconLibrary.FaultInName(name);

    /// <summary>Where <c>train</c> keeps its values for a list.</summary>
    public string LeavesPathOf(Lexicon lexicon) => LeavesPathOf(lexicon.Id);

    /// <summary>The file of values trained for a list or an earlier edition of it, or null.</summary>
    public string? FindLeaves(Lexicon lexicon) =>
        Directory.Exists(Path.Combine(dataFolder, "leaves"))
            ? ChosenList.IdsOf(lexicon).Select(LeavesPathOf).FirstOrDefault(File.Exists)
            : null;

    /// <summary>Where <c>train --judgement</c> keeps its result for a list.</summary>
    public string JudgementPathOf(Lexicon lexicon) => Path.Combine(dataFolder, "judgements", $"{lexicon.Id}.judgement");

    /// <summary>The file of a judgement trained for a list, or null.</summary>
    public string? FindJudgement(Lexicon lexicon) =>
        JudgementPathOf(lexicon) is var path && File.Exists(path) ? path : null;

    // A server may outlive the file that it was started with.
    private static Glossary MeaningsInFile(string path, string? column, TileSet tiles)
    {
        try
        {
            return WordListReader.ReadMeanings(WordListFile.Open(path, column), tiles);
        }
        catch (Exception problem) when (problem is WordListException or InvalidDataException)
        {
            return Glossary.Empty;
        }
    }

    private string LeavesPathOf(string id) => Path.Combine(dataFolder, "leaves", $"{id}.leaves");

    private ChosenList Load(string name)
    {
        var rules = Library.Open(name);
        return new(name, name, rules) { OwnMeanings = new(() => Library.MeaningsOf(name, rules.Lexicon.Id)) };
    }

    private sealed record OpenedList(string Id, DateTime Saved, Lazy<ChosenList> List);
}

/// <summary>A file to install, and how to read it.</summary>
internal sealed record ListSource(string Path, string? Column, TileSet? Tiles, Layout? Layout, bool IsDictionary);
