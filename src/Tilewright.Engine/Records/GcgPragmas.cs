namespace Tilewright;

/// <summary>The pragmas that say what a game was played with. Standard English equipment needs none.</summary>
internal static class GcgPragmas
{
    public static IEnumerable<(string Name, string Value)> For(Board board, string? lexiconName)
    {
        var tiles = board.TileSet;
        var layout = board.Layout;
        if (lexiconName is not null)
            yield return ("lexicon", lexiconName);
        var implied = ListNames.TilesOf(lexiconName) ?? TileSet.English;
        if (!tiles.Equals(TileSet.English) || !tiles.Equals(implied))
            yield return ("tile-distribution", tiles.Name);
        if (!BuiltInTileSets.Holds(tiles))
            yield return (GcgDocument.TilesPragma, tiles.Definition.TrimEnd().Replace('\n', '|'));
        if (!layout.Equals(Layout.Standard))
            yield return ("board-layout", layout.ToString());
    }
}
