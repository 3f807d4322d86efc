using System.IO.Hashing;
using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// A compiled word list on disk: version, checksum, the description's size, the description padded to a cell, then the
/// graph's cells.
/// </summary>
internal static class CompiledLexicon
{
    /// <summary>Raise it when the layout, the graph or the way that lists are read changes.</summary>
    public const int Version = 6;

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
    /// The list, or null if the file is missing or damaged. Searches trust the graph's indexes, so every byte is
    /// checked.
    /// </summary>
    public static Lexicon? TryRead(string path, TileSet tileSet, bool map)
    {
        if (!File.Exists(path))
            return null;
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            using var reader = new BinaryReader(file);
            int version = reader.ReadInt32();
            ulong checksum = reader.ReadUInt64();
            int descriptionBytes = reader.ReadInt32();
            long cellBytes = file.Length - HeaderBytes - descriptionBytes;
            if (version != Version || descriptionBytes < 0 || cellBytes is < 0 or > int.MaxValue)
                return null;
            byte[] description = reader.ReadBytes(descriptionBytes);
            int cellCount = (int)cellBytes / sizeof(uint);
            uint[]? copy = map ? null : ReadCells(file, cellCount);
            using var view = map ? Map(file) : null;
            ReadOnlySpan<uint> cells = view is null ? copy : CellsIn(view, file.Position, cellCount);
            if (Checksum(description, cells) != checksum)
                return null;

            // A reference that is never released keeps the file mapped until the process ends.
            bool isKept = false;
            view?.SafeMemoryMappedViewHandle.DangerousAddRef(ref isKept);
            return Restore(description, cells, copy, tileSet);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static uint[] ReadCells(FileStream file, int count)
    {
        uint[] cells = WordGraph.Allocate(count);
        file.ReadExactly(MemoryMarshal.AsBytes(cells.AsSpan()));
        return cells;
    }

    private static MemoryMappedViewAccessor Map(FileStream file)
    {
        using var mapping = MemoryMappedFile.CreateFromFile(
            file,
            null,
            0,
            MemoryMappedFileAccess.Read,
            default,
            leaveOpen: true
        );
        return mapping.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
    }

    private static unsafe ReadOnlySpan<uint> CellsIn(MemoryMappedViewAccessor view, long offset, int count) =>
        new((byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + offset, count);

    private static ulong Checksum(byte[] description, ReadOnlySpan<uint> cells) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes(cells), (long)XxHash3.HashToUInt64(description));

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
        writer.Write(lexicon.Report.Source ?? "");
        writer.Write(lexicon.Report.LinesLeftOut);
        writer.Write(lexicon.Report.FirstLinesLeftOut ?? "");
        writer.Write(lexicon.Id);
        writer.Write(lexicon.Count);
        while (description.Length % sizeof(uint) != 0)
            writer.Write((byte)0);
        return description.ToArray();
    }

    private static Lexicon Restore(byte[] description, ReadOnlySpan<uint> cells, uint[]? owner, TileSet tileSet)
    {
        using var reader = new BinaryReader(new MemoryStream(description));
        string? ReadOptional() => reader.ReadString() is { Length: > 0 } text ? text : null;
        var graph = new WordGraph(cells, owner, reader.ReadUInt32(), reader.ReadUInt32());
        var report = new WordListReport(reader.ReadInt32(), ReadOptional(), ReadOptional())
        {
            Names = reader.ReadInt32(),
            Source = ReadOptional(),
            LinesLeftOut = reader.ReadInt32(),
            FirstLinesLeftOut = ReadOptional(),
        };
        return new(tileSet, graph, report, (reader.ReadString(), reader.ReadInt32()));
    }
}
