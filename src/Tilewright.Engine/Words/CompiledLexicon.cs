using System.IO.Hashing;
using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// A compiled word list on disk: version, checksum, the description's size, the description padded to a cell, then the graph's cells.
/// </summary>
internal static class CompiledLexicon
{
    /// <summary>Raise it when the layout, the graph or the way that lists are read changes.</summary>
    public const int Version = 4;

    private const int HeaderBytes = 16;

    public static void Write(Lexicon lexicon, Stream stream)
    {
        byte[] description = Describe(lexicon);
        var cells = lexicon.Graph.Cells;
        using var writer = new BinaryWriter(stream, System.Text.Encoding.UTF8, leaveOpen: true);
        writer.Write(Version);
        writer.Write(Checksum(description, cells));
        writer.Write(description.Length);
        writer.Write(description);
        writer.Write(MemoryMarshal.AsBytes(cells));
    }

    /// <summary>
    /// The list, or null if the file is missing or damaged. Searches trust the graph's indexes, so every byte is checked.
    /// </summary>
    public static Lexicon? TryRead(string path, TileSet tileSet, bool map)
    {
        if (!File.Exists(path)) return null;
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            using var reader = new BinaryReader(file);
            var (version, checksum, descriptionBytes) = (reader.ReadInt32(), reader.ReadUInt64(), reader.ReadInt32());
            long cellBytes = file.Length - HeaderBytes - descriptionBytes;
            if (version != Version || descriptionBytes < 0 || cellBytes is < 0 or > int.MaxValue) return null;
            byte[] description = reader.ReadBytes(descriptionBytes);
            int cellCount = (int)cellBytes / sizeof(uint);
            var graph = map ? MapGraph(file, cellCount, description, checksum) : ReadGraph(file, cellCount, description, checksum);
            return graph is null ? null : Restore(description, graph, tileSet);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static WordGraph? ReadGraph(FileStream file, int cellCount, byte[] description, ulong checksum)
    {
        uint[] cells = WordGraph.Allocate(cellCount);
        file.ReadExactly(MemoryMarshal.AsBytes(cells.AsSpan()));
        return Checksum(description, cells) == checksum ? new(cells, Dawg(description), Gaddag(description)) : null;
    }

    private static unsafe WordGraph? MapGraph(FileStream file, int cellCount, byte[] description, ulong checksum)
    {
        using var mapping = MemoryMappedFile.CreateFromFile(file, null, 0, MemoryMappedFileAccess.Read, default, leaveOpen: true);
        using var view = mapping.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        byte* start = null;
        view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
        var cells = new ReadOnlySpan<uint>(start + file.Position, cellCount);

        // A pointer that is not released keeps the file mapped until the process ends.
        if (Checksum(description, cells) == checksum) return new(cells, Dawg(description), Gaddag(description));
        view.SafeMemoryMappedViewHandle.ReleasePointer();
        return null;
    }

    private static ulong Checksum(byte[] description, ReadOnlySpan<uint> cells) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes(cells), (long)XxHash3.HashToUInt64(description));

    private static uint Dawg(byte[] description) => BitConverter.ToUInt32(description);

    private static uint Gaddag(byte[] description) => BitConverter.ToUInt32(description, sizeof(uint));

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
        while (description.Length % sizeof(uint) != 0) writer.Write((byte)0);
        return description.ToArray();
    }

    private static Lexicon Restore(byte[] description, WordGraph graph, TileSet tileSet)
    {
        using var reader = new BinaryReader(new MemoryStream(description[(2 * sizeof(uint))..]));
        string? ReadOptional() => reader.ReadString() is { Length: > 0 } text ? text : null;
        var report = new WordListReport(reader.ReadInt32(), ReadOptional(), ReadOptional()) { Names = reader.ReadInt32() };
        return new(tileSet, graph, report, (reader.ReadString(), reader.ReadInt32()));
    }
}
