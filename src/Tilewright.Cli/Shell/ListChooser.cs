namespace Tilewright.Cli;

/// <summary>
/// Reads the options that name a command's words, tiles and board, and leaves what they don't say to the
/// <see cref="ListCatalog"/>. Each list is opened once, and each warning given once.
/// </summary>
internal sealed class ListChooser
{
    private const int MaxEquipmentBytes = 1 << 20;

    private readonly Invocation call;
    private readonly Dictionary<string, ChosenList?> opened = [];
    private readonly HashSet<string> warned = [];

    public ListChooser(Invocation call)
    {
        this.call = call;
        Catalog = new(call.DataFolder, call.CacheFolder, call.Terminal.Complain, call.EndsSoon);
        if (call.Get(CommonOptions.Tiles) is { } tiles)
            Tiles = ReadTiles(tiles);
        if (call.Get(CommonOptions.Layout) is { } layout)
            Layout = PlayHelpers.LayoutNamed(layout) ?? ReadFile("layout", layout, Layout.Read);
    }

    public ListCatalog Catalog { get; }

    public LexiconLibrary Library => Catalog.Library;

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
        var wanted = Tiles is null ? naming : new(naming.Lexicon, Tiles);
        var tiles = Catalog.TilesOf(wanted);
        var chosen = call.Get(CommonOptions.Lexicon) is { } typed
            ? OpenTyped(typed, tiles)
            : Catalog.Choose(wanted, TileSet.English, () => OpenBundled(tiles)!) ?? OpenBundled(tiles);
        if (chosen?.Substitution(naming) is { } warning && warned.Add(warning))
            call.Terminal.Complain(warning);
        return chosen is null || Layout is null
            ? chosen
            : chosen with
            {
                Rules = chosen.Rules with { Layout = Layout },
            };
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

    private ChosenList? OpenBundled(TileSet? tiles) => Once(tiles, () => Catalog.OpenBundled(tiles));

    private ChosenList? OpenTyped(string typed, TileSet? tiles)
    {
        if (Library.Find(typed) is not { } installed)
            return Once(tiles, () => OpenFile(typed, tiles));
        if (Tiles?.Equals(installed.TileSet) == false)
            throw new CommandException(
                $"The list '{installed.Name}' is installed with {installed.TileSet} tiles, "
                    + "so it takes no other --tiles."
            );
        return Catalog.Open(installed);
    }

    private ChosenList OpenFile(string path, TileSet? tiles)
    {
        if (!Path.Exists(path) && ListCatalog.FaultInName(path) is null)
            throw new CommandException(
                $"The word list '{path}' does not exist as a file, and is not installed. See 'tilewright lexicon list'."
            );
        var list = Catalog.OpenFile(path, call.Get(CommonOptions.Column), tiles);
        Warn(path, list.Rules.Lexicon);
        return list;
    }

    private ChosenList? Once(TileSet? tiles, Func<ChosenList?> open)
    {
        string key = tiles?.Definition ?? "";
        return opened.TryGetValue(key, out var list) ? list : opened[key] = open();
    }
}
