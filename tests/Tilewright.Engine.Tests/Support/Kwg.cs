using System.Runtime.InteropServices;

namespace Tilewright.Engine.Tests;

/// <summary>Writes word graphs as other programs store them: a plain trie, in their nodes.</summary>
internal static class Kwg
{
    public static uint Node(int tile, int arc, bool accepts = false, bool isLast = true) =>
        (uint)(tile << 24 | (accepts ? 1 << 23 : 0) | (isLast ? 1 << 22 : 0) | arc);

    public static byte[] Bytes(params uint[] nodes) => MemoryMarshal.AsBytes(nodes.AsSpan()).ToArray();

    /// <summary>A graph of these runs of tiles, under the node for the DAWG or the one for the GADDAG.</summary>
    public static byte[] Of(IEnumerable<byte[]> words, bool isGaddag = false)
    {
        List<uint> nodes = [Node(0, 0), Node(0, 0)];
        int Add(byte[][] rests)
        {
            var groups = rests
                .Where(rest => rest.Length > 0)
                .GroupBy(rest => rest[0])
                .OrderBy(group => group.Key)
                .ToList();
            int start = nodes.Count;
            nodes.AddRange(new uint[groups.Count]);
            foreach (var (i, group) in groups.Index())
            {
                int arc = Add([.. group.Select(rest => rest[1..])]);
                nodes[start + i] = Node(group.Key, arc, group.Any(rest => rest.Length == 1), i == groups.Count - 1);
            }
            return groups.Count == 0 ? 0 : start;
        }
        int root = Add([.. words]);
        nodes[isGaddag ? 1 : 0] = Node(0, root);
        return Bytes([.. nodes]);
    }
}
