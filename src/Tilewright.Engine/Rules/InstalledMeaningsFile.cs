using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace Tilewright;

/// <summary>
/// The definitions that an installed list came with, in a file beside it: a gzipped glossary under a line with the
/// format, the list's id and a checksum.
/// </summary>
internal static class InstalledMeaningsFile
{
    public const string Extension = ".meanings.gz";

    private const int Version = 1;

    public static void Write(Stream stream, Glossary glossary, string listId)
    {
        using var gzip = new GZipStream(stream, CompressionLevel.Optimal, leaveOpen: true);
        gzip.Write(Heading(listId, glossary.Lines));
        gzip.Write(glossary.Lines);
    }

    /// <summary>The glossary; an empty one if the file is missing, damaged, newer or of another list.</summary>
    public static Glossary Read(string path, string listId)
    {
        if (!File.Exists(path))
            return Glossary.Empty;
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            using var gzip = new GZipStream(file, CompressionMode.Decompress);
            var content = TextDecoder.ReadAll(gzip, 2 * WordListFile.MaxBytes);
            var lines = content.AsMemory(content.AsSpan().IndexOf((byte)'\n') + 1);
            return content.AsSpan().StartsWith(Heading(listId, lines.Span)) ? new(lines) : Glossary.Empty;
        }
        catch (Exception problem) when (problem is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            return Glossary.Empty;
        }
    }

    private static byte[] Heading(string listId, ReadOnlySpan<byte> lines) =>
        Encoding.UTF8.GetBytes(
            $"# tilewright meanings, format {Version}, list {listId}, checksum {XxHash3.HashToUInt64(lines):x16}\n"
        );
}
