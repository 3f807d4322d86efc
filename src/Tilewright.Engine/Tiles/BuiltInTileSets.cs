namespace Tilewright;

/// <summary>The tile sets that need no file.</summary>
internal static class BuiltInTileSets
{
    public static TileSet English { get; } = new("english",
    [
        new("A", 9, 1, true), new("B", 2, 3), new("C", 2, 3), new("D", 4, 2), new("E", 12, 1, true), new("F", 2, 4), new("G", 3, 2),
        new("H", 2, 4), new("I", 9, 1, true), new("J", 1, 8), new("K", 1, 5), new("L", 4, 1), new("M", 2, 3), new("N", 6, 1),
        new("O", 8, 1, true), new("P", 2, 3), new("Q", 1, 10), new("R", 6, 1), new("S", 4, 1), new("T", 6, 1), new("U", 4, 1, true),
        new("V", 2, 4), new("W", 2, 4), new("X", 1, 8), new("Y", 2, 4), new("Z", 1, 10),
    ]);

    public static TileSet? Named(string name) => name.Trim().Equals(English.Name, StringComparison.OrdinalIgnoreCase) ? English : null;
}
