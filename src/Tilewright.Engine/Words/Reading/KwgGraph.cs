using System.Buffers.Binary;

namespace Tilewright;

/// <summary>
/// The DAWG or the GADDAG of a Kurnia Word Graph, as wolges, MAGPIE and Macondo store lists and leaves. A node is four
/// bytes: a tile, whether a word ends there, whether it is the last of its siblings, and where its children start. No
/// arc is trusted until the graph has been measured.
/// </summary>
internal sealed class KwgGraph
{
    private const uint Accepts = 1 << 23;
    private const uint IsLast = 1 << 22;
    private const uint ArcMask = IsLast - 1;

    private readonly uint[] nodes;
    private readonly Size[] sizes;
    private readonly int maxLength;

    public KwgGraph(ReadOnlySpan<byte> content, int maxLength)
    {
        this.maxLength = maxLength;
        nodes = new uint[content.Length / sizeof(uint)];
        sizes = new Size[nodes.Length];
        for (int i = 0; i < nodes.Length; i++)
            nodes[i] = BinaryPrimitives.ReadUInt32LittleEndian(content[(i * sizeof(uint))..]);
    }

    public delegate void Visitor(ReadOnlySpan<byte> tiles);

    /// <summary>The highest tile that <see cref="Measure"/> has met.</summary>
    public int HighestTile { get; private set; }

    /// <summary>
    /// The first node has no tile and no siblings. Only UTF-16 text can start so too.
    /// </summary>
    public static bool Resembles(ReadOnlySpan<byte> content) =>
        content is [_, _, >= 0x40 and < 0x80, 0, _, _, _, < TileCode.Kinds, ..] and not [0xFF, 0xFE, ..]
        && !TextDecoder.IsWideText(content);

    public static InvalidDataException Damaged(string how) => new($"is a damaged word graph: {how}");

    /// <summary>
    /// Where the graph that a special node points to starts: node 0 is the DAWG's, and 1 the GADDAG's.
    /// </summary>
    public int Root(int node) => node < nodes.Length && nodes[node] >> 24 == 0 ? (int)(nodes[node] & ArcMask) : 0;

    /// <summary>How many words start at a node, and how many steps a walk through them takes.</summary>
    /// <exception cref="InvalidDataException">An arc leads out of the file, in a circle or nowhere.</exception>
    public Size Measure(int start, int depth = 0)
    {
        if (start == 0)
            return default;
        if (start < nodes.Length && sizes[start].Height > 0 && depth + sizes[start].Height <= maxLength)
            return sizes[start];
        if (depth >= maxLength)
            throw Damaged($"its arcs run in a circle, or for more than {maxLength} tiles");
        var size = default(Size);
        for (int at = start, last = -1; ; at++)
        {
            uint node = at < nodes.Length ? nodes[at] : throw Damaged("it is cut short, or an arc leads out of it");
            int tile = (int)(node >> 24);
            if (tile <= last || (node & (Accepts | ArcMask)) == 0)
                throw Damaged($"node {at} is out of order or leads nowhere");
            last = tile;
            HighestTile = Math.Max(HighestTile, tile);
            var below = Measure((int)(node & ArcMask), depth + 1);
            double words = below.Words + ((node & Accepts) != 0 ? 1 : 0);
            size = new(size.Words + words, size.Tiles + below.Tiles + words, Math.Max(size.Height, below.Height + 1));
            if ((node & IsLast) != 0)
                return sizes[start] = size;
        }
    }

    /// <summary>
    /// Visits the words from a measured node in the graph's order, with or without those that hold tile 0.
    /// </summary>
    public void ForEach(int start, bool withZero, Visitor visit) =>
        Walk(start, new byte[maxLength], 0, withZero, visit);

    private void Walk(int start, byte[] word, int depth, bool withZero, Visitor visit)
    {
        for (int at = start; at != 0; at = (nodes[at] & IsLast) != 0 ? 0 : at + 1)
        {
            word[depth] = (byte)(nodes[at] >> 24);
            if (word[depth] == 0 && !withZero)
                continue;
            if ((nodes[at] & Accepts) != 0)
                visit(word.AsSpan(0, depth + 1));
            Walk((int)(nodes[at] & ArcMask), word, depth + 1, withZero, visit);
        }
    }

    /// <summary>Counted in doubles, since a small graph can hold more words than a long can count.</summary>
    /// <param name="Words">How many words.</param>
    /// <param name="Tiles">Their lengths together.</param>
    /// <param name="Height">The length of the longest.</param>
    public readonly record struct Size(double Words, double Tiles, int Height);
}
