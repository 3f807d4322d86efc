using System.Collections.Concurrent;
using System.Text;
using Microsoft.Net.Http.Headers;

namespace Tilewright.Server.Hosting.Pages;

/// <summary>
/// The scripts, styles, typefaces and pictures that the build made from Client/ and embedded. Their address changes
/// with their content, so browsers keep them for good. Nothing is read until it is asked for.
/// </summary>
internal static class ClientFiles
{
    private static readonly ConcurrentDictionary<string, byte[]?> Contents = [];
    private static readonly Lazy<Index> Listed = new(ReadIndex);
    private static readonly (string Name, string Ending)[] Encodings = [("br", ".br"), ("gzip", ".gz")];

    /// <summary>The fingerprint of all the files.</summary>
    public static string Version => Listed.Value.Version;

    /// <summary>The address that each file's name goes after.</summary>
    public static string Root => $"/assets/{Version}/";

    public static string Url(string name) =>
        Listed.Value.Imports.ContainsKey(name)
            ? Root + name
            : throw new ArgumentException($"There is no asset {name}.", nameof(name));

    /// <summary>The scripts that a script imports, which a page asks for beside it.</summary>
    public static IReadOnlyList<string> ImportsOf(string script) => Listed.Value.Imports[script];

    public static string Text(string name) => Encoding.UTF8.GetString(Read(name)!);

    public static void MapClientFiles(this IEndpointRouteBuilder pages)
    {
        pages.MapGet("/assets/{version}/{**name}", Serve).DisableRateLimiting();
        pages.MapInstallableApp();
    }

    private static IResult Serve(string version, string name, HttpContext http)
    {
        if (!Listed.Value.Imports.ContainsKey(name))
            return Results.NotFound();
        var headers = http.Response.Headers;
        headers.CacheControl = version == Version ? "public, max-age=31536000, immutable" : "no-store";
        headers.Vary = HeaderNames.AcceptEncoding;

        var accepted = http.Request.GetTypedHeaders().AcceptEncoding;
        foreach (var (encoding, ending) in Encodings)
        {
            bool isAccepted = accepted.Any(offer => offer.Value == encoding && offer.Quality != 0);
            if (!isAccepted || Read(name + ending) is not { } compressed)
                continue;
            headers.ContentEncoding = encoding;
            return Results.Bytes(compressed, ContentTypeOf(name));
        }
        return Results.Bytes(Read(name)!, ContentTypeOf(name));
    }

    private static string ContentTypeOf(string name) =>
        Path.GetExtension(name) switch
        {
            ".js" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".txt" => "text/plain; charset=utf-8",
            ".svg" => "image/svg+xml",
            ".png" => "image/png",
            ".woff2" => "font/woff2",
            _ => "application/octet-stream",
        };

    private static Index ReadIndex()
    {
        string[] lines = Text("index").Split('\n');
        var imports = lines
            .Skip(1)
            .Select(line => line.Split(' '))
            .ToDictionary(names => names[0], names => names[1..]);
        return new(lines[0], imports);
    }

    private static byte[]? Read(string name) => Contents.GetOrAdd(name, ReadResource);

    private static byte[]? ReadResource(string name)
    {
        // A build on Windows puts backslashes between the folders.
        var assembly = typeof(ClientFiles).Assembly;
        using var stream = assembly.GetManifestResourceStream($"assets/{name}")
            ?? assembly.GetManifestResourceStream($"assets/{name.Replace('/', '\\')}");
        if (stream is null)
            return null;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    private sealed record Index(string Version, Dictionary<string, string[]> Imports);
}
