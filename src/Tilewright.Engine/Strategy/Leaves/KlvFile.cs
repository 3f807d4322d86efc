using System.Buffers.Binary;

namespace Tilewright;

/// <summary>
/// Leave values as wolges, MAGPIE and Macondo store them: a count of nodes, a <see cref="KwgGraph"/> of the leaves with
/// tile 0 for the blank, a count of values, and the values in the graph's order. KLV2 has 32-bit floats, and the older
/// KLV has 256ths of a point in 16 bits.
/// </summary>
internal static class KlvFile
{
    // Sets with a larger rack have longer leaves, which are passed over.
    private const int MaxLeaveLength = 16;

    public static bool Resembles(ReadOnlySpan<byte> content) => content.Length > 4 && KwgGraph.Resembles(content[4..]);

    /// <exception cref="InvalidDataException">The message continues a sentence that names the file.</exception>
    public static Leaves Read(byte[] content, TileSet tileSet)
    {
        long valuesStart = 8 + 4L * BinaryPrimitives.ReadUInt32LittleEndian(content);
        if (valuesStart > content.Length)
            throw KwgGraph.Damaged("it is cut short");
        long count = BinaryPrimitives.ReadUInt32LittleEndian(content.AsSpan((int)valuesStart - 4));
        bool hasFloats = content.Length - valuesStart == 4 * count;
        var graph = new KwgGraph(content.AsSpan(4..((int)valuesStart - 4)), MaxLeaveLength);
        if (graph.Measure(graph.Root(0)).Words != count || (!hasFloats && content.Length - valuesStart != 2 * count))
            throw KwgGraph.Damaged("its leaves and its values differ in number");
        if (graph.HighestTile != tileSet.Count && graph.HighestTile != LastLetterInBag(tileSet))
        {
            throw new InvalidDataException(
                $"is for {Printable.Count(graph.HighestTile, "letter")}, but the {tileSet} tiles have {tileSet.Count}"
            );
        }

        var index = new LeaveIndex(tileSet);
        var values = new short[index.Count];
        var kinds = new byte[LeaveIndex.MaxTiles];
        int at = (int)valuesStart;
        graph.ForEach(graph.Root(0), withZero: true, tiles =>
        {
            double points = hasFloats
                ? BinaryPrimitives.ReadSingleLittleEndian(content.AsSpan(at))
                : BinaryPrimitives.ReadInt16LittleEndian(content.AsSpan(at)) / 256.0;
            at += hasFloats ? 4 : 2;
            if (!(Math.Abs(points) < Equity.ToPoints(short.MaxValue)))
                throw KwgGraph.Damaged($"it gives a leave the value {points}");
            if (tiles.Length > LeaveIndex.MaxTiles)
                return;
            var leave = kinds.AsSpan(0, tiles.Length);
            for (int i = 0; i < tiles.Length; i++)
                leave[i] = index.KindOf[tiles[i]];
            leave.Sort();
            values[index.NumberOf(leave)] = (short)Equity.FromPoints(points);
        });
        return new(index, values, passes: 0);
    }

    private static int LastLetterInBag(TileSet tileSet) => tileSet.Counts.AsSpan().LastIndexOfAnyExcept((byte)0);
}
