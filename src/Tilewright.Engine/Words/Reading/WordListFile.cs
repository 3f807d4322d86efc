namespace Tilewright;

/// <summary>Everything that decides which words a list has, apart from its tiles.</summary>
/// <param name="source">What to call the list in an error.</param>
/// <param name="content">The file's bytes.</param>
internal readonly ref struct WordListFile(string source, ReadOnlySpan<byte> content)
{
    public const int MaxBytes = 256 << 20;

    public string Source { get; } = source;

    public ReadOnlySpan<byte> Content { get; } = content;

    /// <summary>The <c>.aff</c> file beside a Hunspell <c>.dic</c>.</summary>
    public ReadOnlySpan<byte> Affixes { get; init; }

    /// <summary>See <see cref="Lexicon.LoadColumn"/>.</summary>
    public string? Column { get; init; }

    /// <summary>Whether it was compiled once and kept, so that no limit of today's may refuse it.</summary>
    public bool IsStored { get; init; }

    /// <exception cref="WordListException">The file can't be had.</exception>
    public static WordListFile Open(string path, string? column = null)
    {
        var content = ReadBytes(path);
        return new(path, content) { Column = column, Affixes = AffixPathOf(path) is { } found ? ReadBytes(found) : [] };
    }

    /// <summary>The tiles of a file for which none are given. Only a KWG is nothing without the right ones.</summary>
    public TileSet DefaultTiles() =>
        (KwgGraph.Resembles(Content) ? ListNames.TilesOf(ListNames.OfFile(Source)) : null) ?? TileSet.English;

    public static ArraySegment<byte> ReadBytes(string path)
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

    private static string? AffixPathOf(string path)
    {
        if (!path.EndsWith(".dic", StringComparison.OrdinalIgnoreCase))
            return null;
        return Array.Find([Path.ChangeExtension(path, "aff"), Path.ChangeExtension(path, "AFF")], File.Exists);
    }
}
