using System.IO.Compression;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;

namespace Tilewright;

/// <summary>
/// Leave values on disk: the magic <c>TWLV</c>, the version, the count of passes, the tile set's definition, a
/// checksum, and a Brotli stream. That holds each value's difference from the one before, in quarter points and zigzag
/// coded: all the low bytes, then the high.
/// </summary>
internal static class LeaveFile
{
    /// <summary>The step that values are stored in, in <see cref="Equity"/> units.</summary>
    public const int Step = Equity.PerPoint / 4;

    private const int Version = 1;
    private const int MaxBytes = 64 << 20;

    private static ReadOnlySpan<byte> Magic => "TWLV"u8;

    public static Leaves ReadBundled(string name) => Read(BundledData.Read(name).ToArray(), name);

    /// <param name="path">The file.</param>
    /// <param name="tileSet">The tiles of a KLV file, which names none; by default those that its name implies.</param>
    public static Leaves Read(string path, TileSet? tileSet)
    {
        byte[] content = new FileInfo(path).Length > MaxBytes ? throw NotLeaves(path) : File.ReadAllBytes(path);
        if (content.AsSpan().StartsWith(Magic) || !KlvFile.Resembles(content))
            return Read(content, path);
        var named = ListNames.TilesOf(ListNames.OfFile(path));
        bool nameDecides = named is not null && tileSet is not null && BuiltInTileSets.Holds(tileSet);
        try
        {
            return KlvFile.Read(content, (nameDecides ? named : tileSet ?? named) ?? TileSet.English);
        }
        catch (InvalidDataException problem)
        {
            throw new InvalidDataException($"The leave file '{path}' {problem.Message}.", problem);
        }
    }

    public static void Write(Leaves leaves, Stream stream)
    {
        int count = leaves.Values.Length;
        int previous = 0;
        var planes = new byte[2 * count];
        for (int i = 0; i < count; i++)
        {
            int value = (int)Math.Round((double)leaves.Values[i] / Step);
            int zigzag = (value - previous) << 1 ^ (value - previous) >> 31;
            planes[i] = (byte)zigzag;
            planes[count + i] = (byte)(zigzag >> 8);
            previous = value;
        }
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        writer.Write(Magic);
        writer.Write(Version);
        writer.Write(leaves.Passes);
        writer.Write(leaves.TileSet.Definition);
        writer.Write(XxHash3.HashToUInt64(planes, leaves.Passes));
        using var packer = new BrotliStream(stream, new BrotliCompressionOptions { Quality = 9 }, leaveOpen: true);
        packer.Write(planes);
    }

    private static Leaves Read(byte[] content, string name)
    {
        if (!content.AsSpan().StartsWith(Magic))
            throw NotLeaves(name);
        using var reader = new BinaryReader(new MemoryStream(content) { Position = Magic.Length });
        try
        {
            if (reader.ReadInt32() is > Version and var version)
                throw new InvalidDataException(
                    $"The leave file '{name}' has format {version}, "
                        + $"which needs a newer Tilewright: this one reads {Version}."
                );
            int passes = reader.ReadInt32();
            string definition = reader.ReadString();
            ulong checksum = reader.ReadUInt64();
            var index = new LeaveIndex(
                definition == TileSet.English.Definition ? TileSet.English : TileSet.Parse(definition)
            );
            var planes = new byte[2 * index.Count];
            if (
                BrotliDecoder.TryDecompress(content.AsSpan((int)reader.BaseStream.Position), planes, out _)
                && XxHash3.HashToUInt64(planes, passes) == checksum
            )
                return new(index, Decode(planes), passes);
        }
        catch (Exception problem) when (problem is IOException or FormatException)
        {
            // Cut short or garbled: reported below.
        }
        throw new InvalidDataException($"The leave file '{name}' is damaged.");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static short[] Decode(byte[] planes)
    {
        var values = new short[planes.Length / 2];
        for (int i = 0, value = 0; i < values.Length; i++)
        {
            int zigzag = planes[i] | planes[values.Length + i] << 8;
            value += zigzag >> 1 ^ -(zigzag & 1);
            values[i] = (short)(value * Step);
        }
        return values;
    }

    private static InvalidDataException NotLeaves(string name) =>
        new($"'{name}' is not a Tilewright leave file, nor a KLV2.");
}
