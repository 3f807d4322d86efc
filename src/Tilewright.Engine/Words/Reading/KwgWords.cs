namespace Tilewright;

/// <summary>The words of a KWG file, whose tiles are places in a set that it does not name.</summary>
internal static class KwgWords
{
    /// <exception cref="InvalidDataException">It is damaged or too large, or has more letters than the set.</exception>
    public static void Read(ReadOnlySpan<byte> content, TileSet tileSet, WordGraphBuilder builder)
    {
        // With no DAWG, the GADDAG has each word backwards, on the paths that never turn.
        var graph = new KwgGraph(content, Lexicon.MaxWordLength);
        bool isBackwards = graph.Root(0) == 0;
        int root = graph.Root(isBackwards ? 1 : 0);
        var size = graph.Measure(root);
        double paths = isBackwards ? size.Height : 1;
        if ((size.Tiles + size.Words) / paths > WordGraphBuilder.MaxLetters)
            throw WordGraphBuilder.TooManyLetters();
        if (graph.HighestTile > tileSet.Count)
        {
            throw new InvalidDataException(
                $"is a KWG of {graph.HighestTile} letters, but the {tileSet} tiles have {tileSet.Count}. "
                    + "Give its --tiles"
            );
        }
        graph.ForEach(root, withZero: false, tiles =>
            builder.Add(isBackwards ? [.. tiles.ToArray().Reverse()] : tiles)
        );
    }
}
