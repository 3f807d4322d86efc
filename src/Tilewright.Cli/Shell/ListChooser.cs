namespace Tilewright.Cli;

/// <summary>A word list with its board, and what to call it in a message and in a record.</summary>
internal sealed record ChosenList(string Label, string Name, GameRules Rules);

/// <summary>
/// Decides which words, tiles and board a command uses. What was typed comes first, then what a position or a record
/// names, and then the bundled list. Each list is opened once, and each warning given once.
/// </summary>
internal sealed class ListChooser
{
    private const int MaxEquipmentBytes = 1 << 20;

    private readonly Invocation call;
    private readonly LexiconCache cache;
    private readonly Dictionary<string, ChosenList> opened = [];
    private readonly HashSet<string> warned = [];

    public ListChooser(Invocation call)
    {
        this.call = call;
        cache = new(call.CacheFolder) { OnWarning = call.Terminal.Complain, MapsFiles = call.EndsSoon };
        Library = LexiconLibrary.In(call.DataFolder, cache);
        if (call.Get(CommonOptions.Tiles) is { } tiles)
            Tiles = ReadTiles(tiles);
        if (call.Get(CommonOptions.Layout) is { } layout)
            Layout = Layout.Named(layout, null) ?? ReadFile("layout", layout, Layout.Read);
    }

    public LexiconLibrary Library { get; }

    /// <summary>What <c>--tiles</c> gave, if anything.</summary>
    public TileSet? Tiles { get; }

    /// <summary>What <c>--layout</c> gave, if anything.</summary>
    public Layout? Layout { get; }

    public static TileSet ReadTiles(string nameOrPath) =>
        TileSet.Named(nameOrPath)
        ?? (
            Path.Exists(nameOrPath)
                ? ReadFile("tile set", nameOrPath, TileSet.Read)
                : throw new CommandException(
                    $"The tile set '{nameOrPath}' is neither a file nor one of "
                        + $"{string.Join(", ", TileSet.BuiltInNames)}."
                )
        );

    public ChosenList Choose(Naming naming = default) =>
        TryChoose(naming)
        ?? throw new CommandException(
            $"No word list in {Tiles ?? naming.TileSet} tiles is installed. "
                + $"Give --lexicon FILE, or run 'tilewright lexicon add NAME FILE --tiles {Tiles ?? naming.TileSet}'."
        );

    /// <summary>The list, or null if the tiles are of a language that has none.</summary>
    public ChosenList? TryChoose(Naming naming)
    {
        string? typed = call.Get(CommonOptions.Lexicon);
        if (naming is { TilesAreInferred: true, Lexicon: { } named } && Library.Find(named) is { } known)
            naming = naming with { TileSet = known.TileSet };
        var tiles = Tiles ?? naming.TileSet;
        var installed = typed is null ? Library.FindFor(naming.Lexicon, tiles) : Library.Find(typed);
        if (installed is not null && Tiles?.Equals(installed.TileSet) == false)
            throw new CommandException(
                $"The list '{installed.Name}' is installed with {installed.TileSet} tiles, "
                    + "so it takes no other --tiles."
            );

        // House tiles suit the bundled words, but another language's do not.
        bool isOtherLanguage = tiles is not null && !tiles.Equals(TileSet.English) && BuiltInTileSets.Holds(tiles);
        if (typed is null && installed is null && isOtherLanguage)
            return null;
        string key = installed?.Name ?? tiles?.Definition ?? "";
        if (!opened.TryGetValue(key, out var chosen))
            chosen = opened[key] = Open(installed, typed, tiles);
        if (
            naming.Lexicon is { } name
            && !name.Equals(chosen.Name, StringComparison.OrdinalIgnoreCase)
            && warned.Add(name)
        )
            call.Terminal.Complain($"The word list {Printable.Quote(name)} is named; using {chosen.Label} instead.");
        return chosen;
    }

    /// <summary>Says how a file was read, unless it is a plain list, and what was left out.</summary>
    public void Warn(string path, Lexicon lexicon)
    {
        void Say(string message) => call.Terminal.Complain($"{path}: {message}.");
        var report = lexicon.Report;
        if (report.Source is { } source)
            Say($"read {Printable.Count(lexicon.Count, "word")} from {source}");
        if (report.Title is { } title)
            Say($"took the first line, {Printable.Quote(title)}, for a title");
        if (report.LinesLeftOut > 0)
            Say(
                $"left out {Printable.Count(report.LinesLeftOut, "line")} with no entry, "
                    + $"from {report.FirstLinesLeftOut}"
            );
        if (report is { Unspellable: > 0 and var count, FirstUnspellable: var first })
            Say(
                $"left out {(count == 1 ? "1 entry" : $"{count:N0} entries")} that the tiles can't spell, from {first}"
            );
    }

    private static T ReadFile<T>(string kind, string path, Func<string, ParseResult<T>> read)
    {
        try
        {
            var content = UserFile.Read(path, MaxEquipmentBytes);
            string text = WorkbookText.Resembles(content)
                ? WorkbookText.Read(content, MaxEquipmentBytes).Text
                : TextDecoder.Decode(content, MaxEquipmentBytes);
            var result = read(text);
            return result.Success
                ? result.Value
                : throw new CommandException($"In the {kind} '{path}': {result.Error}");
        }
        catch (InvalidDataException problem)
        {
            throw new CommandException($"The {kind} '{path}' {problem.Message}.");
        }
    }

    private ChosenList Open(InstalledLexicon? installed, string? path, TileSet? tiles)
    {
        ChosenList list;
        if (installed is not null)
            list = new(installed.Name, installed.Name, Library.Open(installed.Name));
        else if (path is not null)
            list = new(path, ListNames.OfFile(path), new(OpenFile(path, tiles)));
        else
            list = new("the bundled list", ListNames.Bundled, new(cache.Open(Lexicon.BundledList(), "english", tiles)));
        return Layout is null ? list : list with { Rules = list.Rules with { Layout = Layout } };
    }

    private Lexicon OpenFile(string path, TileSet? tiles)
    {
        if (!Path.Exists(path) && LexiconLibrary.FaultInName(path) is null)
            throw new CommandException(
                $"The word list '{path}' does not exist as a file, and is not installed. See 'tilewright lexicon list'."
            );
        var lexicon = cache.Open(WordListFile.Open(path, call.Get(CommonOptions.Column)), tiles);
        Warn(path, lexicon);
        return lexicon;
    }
}
