using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace Tilewright.Bundler;

/// <summary>The files that the server embeds, with their compressed copies and an index.</summary>
internal sealed class AssetFolder(string folder)
{
    private readonly SortedDictionary<string, Entry> entries = new(StringComparer.Ordinal);

    public void Add(string name, byte[] content, IEnumerable<string>? imports = null)
    {
        Write(name, content);
        entries.Add(name, new(string.Join(' ', [name, .. imports ?? []]), SHA256.HashData(content)));
    }

    public void AddText(string name, string text, IEnumerable<string>? imports = null)
    {
        byte[] content = Encoding.UTF8.GetBytes(text);
        Add(name, content, imports);
        Write($"{name}.gz", Compress(content, stream => new GZipStream(stream, CompressionLevel.SmallestSize)));
        Write($"{name}.br", Compress(content, stream => new BrotliStream(stream, CompressionLevel.SmallestSize)));
    }

    /// <summary>Writes the fingerprint of all the files, then a line for each: its name and what it imports.</summary>
    public void WriteIndex()
    {
        byte[] hash = SHA256.HashData([.. entries.Values.SelectMany(entry => entry.Hash)]);
        string[] lines = [Convert.ToHexStringLower(hash, 0, 5), .. entries.Values.Select(entry => entry.Line)];
        Write("index", Encoding.UTF8.GetBytes(string.Join('\n', lines)));
    }

    private static byte[] Compress(byte[] content, Func<Stream, Stream> open)
    {
        var compressed = new MemoryStream();
        using (var stream = open(compressed))
            stream.Write(content);
        return compressed.ToArray();
    }

    private void Write(string name, byte[] content)
    {
        var file = new FileInfo(Path.Combine(folder, name));
        file.Directory!.Create();
        File.WriteAllBytes(file.FullName, content);
    }

    private sealed record Entry(string Line, byte[] Hash);
}
