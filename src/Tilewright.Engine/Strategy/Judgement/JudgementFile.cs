using System.IO.Hashing;
using System.Text;

namespace Tilewright;

/// <summary>
/// A judgement on disk: the magic <c>TWJG</c>, the version, a checksum of the rest, the count of rounds, the tile set,
/// the layout, the word shapes, the inputs' scales, and the weights in 16 bits each.
/// </summary>
internal static class JudgementFile
{
    private const int Version = 1;
    private const int MaxBytes = 1 << 20;
    private const int HeaderBytes = 16;

    private static ReadOnlySpan<byte> Magic => "TWJG"u8;

    public static Judgement ReadBundled(string name) => Read(BundledData.Read(name).ToArray(), name);

    public static Judgement Read(string path) =>
        Read(new FileInfo(path).Length > MaxBytes ? [] : File.ReadAllBytes(path), path);

    public static void Write(Judgement judgement, Stream stream)
    {
        using var content = new MemoryStream();
        using var body = new BinaryWriter(content);
        body.Write(judgement.Rounds);
        body.Write(judgement.TileSet.Definition);
        body.Write(judgement.Layout.ToString());
        Array.ForEach(judgement.Shapes.Counts, body.Write);
        Array.ForEach(judgement.Scales.Means, body.Write);
        Array.ForEach(judgement.Scales.Factors, body.Write);
        Array.ForEach(judgement.Steps, body.Write);

        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        writer.Write(Magic);
        writer.Write(Version);
        writer.Write(XxHash3.HashToUInt64(content.ToArray()));
        writer.Write(content.ToArray());
    }

    public static Judgement Read(byte[] content, string name)
    {
        if (!content.AsSpan().StartsWith(Magic))
            throw new InvalidDataException($"'{name}' is not a Tilewright judgement file.");
        using var reader = new BinaryReader(new MemoryStream(content) { Position = Magic.Length });
        try
        {
            if (reader.ReadInt32() is > Version and var version)
                throw new InvalidDataException(
                    $"The judgement file '{name}' has format {version}, "
                        + $"which needs a newer Tilewright: this one reads {Version}."
                );
            if (reader.ReadUInt64() == XxHash3.HashToUInt64(content.AsSpan(HeaderBytes)))
                return ReadBody(reader);
        }
        catch (Exception problem) when (problem is IOException or FormatException)
        {
            // Cut short or garbled: reported below.
        }
        throw new InvalidDataException($"The judgement file '{name}' is damaged.");
    }

    private static Judgement ReadBody(BinaryReader reader)
    {
        int rounds = reader.ReadInt32();
        string tiles = reader.ReadString();
        var tileSet = tiles == TileSet.English.Definition ? TileSet.English : TileSet.Parse(tiles);
        var layout = Layout.Read(reader.ReadString()).Value;
        int[] shapeCounts = Many(WordShapes.CountsLength, reader.ReadInt32);
        var scales = new InputScales(Many(Features.Count, reader.ReadSingle), Many(Features.Count, reader.ReadSingle));
        return new(tileSet, layout, shapeCounts, scales, Many(Network.WeightCount, reader.ReadInt16), rounds);
    }

    private static T[] Many<T>(int count, Func<T> read)
    {
        var values = new T[count];
        for (int i = 0; i < count; i++)
            values[i] = read();
        return values;
    }
}
