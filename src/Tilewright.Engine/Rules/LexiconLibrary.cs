namespace Tilewright;

/// <summary>
/// Word lists installed under names, each with its tiles and its board. A list is one file that is replaced whole, so
/// processes may share the folder, and a <see cref="Lexicon"/> that is open stays as it was when its name is given to
/// another.
/// </summary>
/// <param name="folder">Where the lists are kept. It is made when first needed.</param>
/// <param name="cache">Where their compiled forms are kept.</param>
public sealed class LexiconLibrary(string folder, LexiconCache cache)
{
    /// <summary>The one name that no list may take: it stands for whichever list is used when none is named.</summary>
    public const string DefaultName = "default";

    private const int MaxNameLength = 40;

    /// <summary>Told of a file that <see cref="List"/> passes over.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Why a list can't have this name, or null if it can. Case is ignored.</summary>
    internal static string? FaultInName(string name)
    {
        bool plain = name is { Length: > 0 and <= MaxNameLength } && char.IsAsciiLetterOrDigit(name[0]);
        foreach (char character in name)
            plain &= char.IsAsciiLetterOrDigit(character) || character is '-' or '_';
        if (!plain)
        {
            return $"A list's name is up to {MaxNameLength} plain letters, digits, '-' and '_', "
                + $"which {Printable.Quote(name)} is not.";
        }
        bool isKept = name.Equals(DefaultName, StringComparison.OrdinalIgnoreCase);
        return isKept ? $"The name '{DefaultName}' is kept for the list that needs none." : null;
    }

    /// <summary>The installed lists, by name.</summary>
    public IReadOnlyList<InstalledLexicon> List()
    {
        var found = new List<InstalledLexicon>();
        string[] paths = Directory.Exists(folder)
            ? Directory.GetFiles(folder, "*" + InstalledLexiconFile.Extension)
            : [];
        foreach (
            string name in paths
                .Select(path => Path.GetFileName(path)[..^InstalledLexiconFile.Extension.Length])
                .Order()
        )
        {
            try
            {
                if (Find(name) is { } list)
                    found.Add(list);
            }
            catch (WordListException problem)
            {
                OnWarning?.Invoke(problem.Message);
            }
        }
        return found;
    }

    /// <summary>The list of this name, or null.</summary>
    /// <exception cref="WordListException">Its file is damaged, or is from a newer version.</exception>
    public InstalledLexicon? Find(string name)
    {
        if (PathOf(name) is not { } path || !File.Exists(path))
            return null;
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        return InstalledLexiconFile.Describe(name.ToLowerInvariant(), file);
    }

    /// <summary>
    /// The list that suits a position or a record: the one that it names, or else one in its tiles unless those are
    /// English.
    /// </summary>
    public InstalledLexicon? FindFor(string? name, TileSet? tileSet)
    {
        if (name is not null && Find(name) is { } named && tileSet?.Equals(named.TileSet) != false)
            return named;
        if (tileSet is null || tileSet.Equals(TileSet.English))
            return null;
        return List()
            .Where(list => list.TileSet.Equals(tileSet))
            .OrderBy(list => list.Name != tileSet.Name)
            .FirstOrDefault();
    }

    /// <summary>The words, tiles and board of a list.</summary>
    /// <exception cref="WordListException">
    /// No list has this name, or its file is damaged or from a newer version.
    /// </exception>
    public GameRules Open(string name)
    {
        if (PathOf(name) is not { } path || !File.Exists(path))
            throw new WordListException(name, "is not installed");
        var content = WordListFile.ReadBytes(path);
        var list = InstalledLexiconFile.Describe(name, new MemoryStream(content.Array!, 0, content.Count));
        var lexicon = cache.Open(content, name, list.TileSet);
        return lexicon.Id == list.Id ? new(lexicon) { Layout = list.Layout } : throw InstalledLexiconFile.Damaged(name);
    }

    /// <summary>Installs a list, in place of any other of that name.</summary>
    /// <exception cref="ArgumentException">See <see cref="FaultInName"/>; or the list is empty.</exception>
    public InstalledLexicon Add(string name, Lexicon lexicon, Layout? layout = null) =>
        Add(name, lexicon, layout, Glossary.Empty);

    /// <summary>As the public one, with the list's own definitions.</summary>
    internal InstalledLexicon Add(string name, Lexicon lexicon, Layout? layout, Glossary meanings)
    {
        string path = PathOf(name) ?? throw new ArgumentException(FaultInName(name), nameof(name));
        if (lexicon.Count == 0)
            throw new ArgumentException("The list has no words.", nameof(lexicon));
        byte[] content = InstalledLexiconFile.Pack(lexicon, layout ??= Layout.Standard);

        // The cache comes first, so that nobody who finds the new file has to compile it.
        cache.Keep(content, lexicon);
        Directory.CreateDirectory(folder);
        if (meanings.Lines.IsEmpty)
            File.Delete(MeaningsPathOf(name));
        else
            AtomicFile.Write(MeaningsPathOf(name), stream => InstalledMeaningsFile.Write(stream, meanings, lexicon.Id));
        AtomicFile.Write(path, stream => stream.Write(content));
        return new(name.ToLowerInvariant(), lexicon.Id, lexicon.Count, lexicon.TileSet, layout);
    }

    /// <summary>Takes a list away, and says whether there was one.</summary>
    public bool Remove(string name)
    {
        if (PathOf(name) is not { } path || !File.Exists(path))
            return false;
        File.Delete(path);
        File.Delete(MeaningsPathOf(name));
        return true;
    }

    /// <summary>The library that the command line and the server share.</summary>
    internal static LexiconLibrary In(string dataFolder, LexiconCache cache) =>
        new(Path.Combine(dataFolder, "lexicons"), cache) { OnWarning = cache.OnWarning };

    internal Glossary MeaningsOf(string name, string id) => InstalledMeaningsFile.Read(MeaningsPathOf(name), id);

    internal DateTime SavedAt(string name) => File.GetLastWriteTimeUtc(PathOf(name)!);

    private string MeaningsPathOf(string name) =>
        Path.Combine(folder, name.ToLowerInvariant() + InstalledMeaningsFile.Extension);

    private string? PathOf(string name) =>
        FaultInName(name) is null
            ? Path.Combine(folder, name.ToLowerInvariant() + InstalledLexiconFile.Extension)
            : null;
}
