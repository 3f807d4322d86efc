using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// A compiled word list on disk: version, checksum, the size of the description, the description, then the graph's cells.
/// </summary>
internal static class CompiledLexicon
{
    /// <summary>Raise it when the layout, the graph or the way that lists are read changes.</summary>
    public const int Version = 3;

    private const int HeaderBytes = 16;

    public static void Write(Lexicon lexicon, Stream stream)
    {
        byte[] description = Describe(lexicon);
        var cells = MemoryMarshal.AsBytes(lexicon.Graph.Cells.AsSpan());
        using var writer = new BinaryWriter(stream, System.Text.Encoding.UTF8, leaveOpen: true);
        writer.Write(Version);
        writer.Write(Checksum(description, cells));
        writer.Write(description.Length);
        writer.Write(description);
        writer.Write(cells);
    }

    /// <summary>
    /// The list, or null if the file is missing or damaged. Searches trust the graph's indexes, so every byte is checked.
    /// </summary>
    public static Lexicon? TryRead(string path, TileSet tileSet)
    {
        if (!File.Exists(path)) return null;
        try
        {
            using var reader = new BinaryReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete));
            var (version, checksum, descriptionBytes) = (reader.ReadInt32(), reader.ReadUInt64(), reader.ReadInt32());
            long cellBytes = reader.BaseStream.Length - HeaderBytes - descriptionBytes;
            if (version != Version || descriptionBytes < 0 || cellBytes is < 0 or > int.MaxValue) return null;
            byte[] description = reader.ReadBytes(descriptionBytes);
            uint[] cells = WordGraph.Allocate((int)cellBytes / sizeof(uint));
            var content = MemoryMarshal.AsBytes(cells.AsSpan());
            reader.BaseStream.ReadExactly(content);
            return Checksum(description, content) == checksum ? Restore(description, cells, tileSet) : null;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static ulong Checksum(byte[] description, ReadOnlySpan<byte> cells) =>
        XxHash3.HashToUInt64(cells, (long)XxHash3.HashToUInt64(description));

    private static byte[] Describe(Lexicon lexicon)
    {
        using var description = new MemoryStream();
        using var writer = new BinaryWriter(description);
        writer.Write(lexicon.Graph.Dawg);
        writer.Write(lexicon.Graph.Gaddag);
        writer.Write(lexicon.Report.Unspellable);
        writer.Write(lexicon.Report.FirstUnspellable ?? "");
        writer.Write(lexicon.Report.Title ?? "");
        writer.Write(lexicon.Report.Names);
        writer.Write(lexicon.Id);
        writer.Write(lexicon.Count);
        return description.ToArray();
    }

    private static Lexicon Restore(byte[] description, uint[] cells, TileSet tileSet)
    {
        using var reader = new BinaryReader(new MemoryStream(description));
        string? ReadOptional() => reader.ReadString() is { Length: > 0 } text ? text : null;
        var graph = new WordGraph(cells, reader.ReadUInt32(), reader.ReadUInt32());
        var report = new WordListReport(reader.ReadInt32(), ReadOptional(), ReadOptional()) { Names = reader.ReadInt32() };
        return new(tileSet, graph, report, (reader.ReadString(), reader.ReadInt32()));
    }
}
