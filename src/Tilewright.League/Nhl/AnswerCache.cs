using System.Globalization;
using System.IO.Hashing;
using System.Text;

namespace Tilewright.League;

/// <param name="Body">The answer as it came.</param>
/// <param name="Age">How long ago it came.</param>
/// <param name="IsFinal">Whether its season had already ended then, so that it holds for good.</param>
internal sealed record CachedAnswer(ReadOnlyMemory<byte> Body, TimeSpan Age, bool IsFinal)
{
    public bool IsFresh(TimeSpan maxAge) => IsFinal || (Age >= TimeSpan.Zero && Age < maxAge);
}

/// <summary>
/// The service's answers on disk, a folder for each API address and a file for each answer.
/// A file is the line <c>tilewright-nhl VERSION UNIX-SECONDS final|hour CHECKSUM</c> and then the body. Any other file
/// is a miss.
/// </summary>
internal sealed class AnswerCache(string cacheFolder, Uri api, TimeProvider time)
{
    private const string Signature = "tilewright-nhl";
    private const string Version = "1";

    private readonly string folder = Path.Combine(
        RootIn(cacheFolder),
        Checksum(Encoding.UTF8.GetBytes(api.AbsoluteUri.TrimEnd('/')))
    );

    public static void Clear(string cacheFolder)
    {
        if (Directory.Exists(RootIn(cacheFolder)))
            Directory.Delete(RootIn(cacheFolder), recursive: true);
    }

    public CachedAnswer? Read(string key)
    {
        byte[] file = ContentOf(PathOf(key));
        int lineEnd = Array.IndexOf(file, (byte)'\n');
        var body = file.AsMemory(lineEnd + 1);
        return
            Encoding.ASCII.GetString(file, 0, Math.Max(0, lineEnd)).Split(' ')
                is [Signature, Version, var saved, var life, var checksum]
            && uint.TryParse(saved, CultureInfo.InvariantCulture, out uint seconds)
            && checksum == Checksum(body.Span)
            ? new(body, time.GetUtcNow() - DateTimeOffset.FromUnixTimeSeconds(seconds), life == "final")
            : null;
    }

    public void Write(string key, byte[] body, bool isFinal)
    {
        string header =
            $"{Signature} {Version} {time.GetUtcNow().ToUnixTimeSeconds()} {(isFinal ? "final" : "hour")} "
            + $"{Checksum(body)}\n";
        Directory.CreateDirectory(folder);
        AtomicFile.Write(PathOf(key), stream => stream.Write([.. Encoding.ASCII.GetBytes(header), .. body]));
    }

    private static string RootIn(string cacheFolder) => Path.Combine(cacheFolder, "nhl");

    private static string Checksum(ReadOnlySpan<byte> bytes) =>
        XxHash64.HashToUInt64(bytes).ToString("x16", CultureInfo.InvariantCulture);

    private static byte[] ContentOf(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : [];
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private string PathOf(string key) => Path.Combine(folder, $"{Uri.EscapeDataString(key)}.answer");
}
