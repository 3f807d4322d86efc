namespace Tilewright;

/// <summary>What words, racks and bags share: each is a run of tile codes in one tile set.</summary>
internal static class TileSequence
{
    public static IEnumerator<Tile> Enumerate(TileSet set, ReadOnlyMemory<byte> codes)
    {
        for (int i = 0; i < codes.Length; i++)
            yield return new(set, codes.Span[i]);
    }

    public static Tile At(TileSet set, ReadOnlySpan<byte> codes, int index) =>
        (uint)index < (uint)codes.Length
            ? new(set, codes[index])
            : throw new ArgumentOutOfRangeException(nameof(index));

    public static (TileSet Set, byte[] Codes) Collect(ReadOnlySpan<Tile> tiles, Func<byte, byte> convert)
    {
        var set = tiles.IsEmpty ? TileSet.English : tiles[0].TileSet;
        var codes = new byte[tiles.Length];
        for (int i = 0; i < tiles.Length; i++)
        {
            set.RequireSame(tiles[i].TileSet);
            codes[i] = convert(tiles[i].Code);
        }
        return (set, codes);
    }

    /// <summary>
    /// Empty runs are equal whatever their sets, so that <c>default</c> and <c>[]</c> serve every language.
    /// </summary>
    public static bool AreEqual(TileSet leftSet, ReadOnlySpan<byte> left, TileSet rightSet, ReadOnlySpan<byte> right) =>
        left.SequenceEqual(right) && (left.IsEmpty || leftSet.Equals(rightSet));

    public static int Hash(ReadOnlySpan<byte> codes)
    {
        var hash = new HashCode();
        hash.AddBytes(codes);
        return hash.ToHashCode();
    }
}
