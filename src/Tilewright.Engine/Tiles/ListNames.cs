namespace Tilewright;

/// <summary>What the name of a tournament word list, such as OSPS49, says of its tiles.</summary>
internal static class ListNames
{
    /// <summary>What a record calls the bundled list.</summary>
    public const string Bundled = "tilewright";

    private static readonly (string Tiles, string[] Prefixes)[] Families =
    [
        ("english", ["CSW", "NWL", "TWL", "OWL", "OTCWL", "OSPD", "OSW", "NSWL", "ECWL", "SOWPODS"]),
        ("french", ["FRA", "ODS"]),
        ("german", ["RD", "Deutsch"]),
        ("spanish", ["FILE", "FISE"]),
        ("catalan", ["DISC"]),
        ("polish", ["OSPS"]),
        ("dutch", ["DSW"]),
        ("norwegian", ["NSF"]),
    ];

    /// <summary>The tiles of the list of this name, or null if it is no tournament list.</summary>
    public static TileSet? TilesOf(string? name) =>
        name is not null && FamilyOf(name) is var (tiles, _) ? TileSet.Named(tiles) : null;

    /// <summary>The name of the list in a file: that of <c>lists/CSW24.txt.gz</c> is <c>CSW24</c>.</summary>
    public static string OfFile(string path) => Path.GetFileName(path).TrimStart('.').Split('.')[0];

    /// <summary>A name as other programs look for it: our own <c>csw24</c> is their <c>CSW24</c>.</summary>
    public static string AsPublished(string name) =>
        FamilyOf(name) is var (_, prefix) ? prefix + name[prefix.Length..] : name;

    private static (string Tiles, string Prefix)? FamilyOf(string name)
    {
        foreach (var (tiles, prefixes) in Families)
        {
            if (Array.Find(prefixes, prefix => HasPrefix(name, prefix)) is { } found)
                return (tiles, found);
        }
        return null;
    }

    // "fra24" is French, but "frank" is somebody's own list.
    private static bool HasPrefix(string name, string prefix) =>
        name.StartsWith(prefix, StringComparison.Ordinal)
        || (
            name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            && (name.Length == prefix.Length || !char.IsLetter(name[prefix.Length]))
        );
}
