using System.Collections.Frozen;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Tilewright.League;

namespace Tilewright.Server.Hosting.Pages;

/// <summary>
/// The scripts and styles embedded from Client/. Their address changes with their content, so browsers keep them for
/// good.
/// </summary>
internal static class ClientFiles
{
    private const string ResourcePrefix = "assets/";

    // The league brings its own style and script, since its report is also a page apart from the site.
    private static readonly Assembly[] Sources = [typeof(ClientFiles).Assembly, typeof(Report).Assembly];

    private static readonly FrozenDictionary<string, byte[]> Files = Sources
        .SelectMany(
            assembly => assembly.GetManifestResourceNames(),
            (assembly, name) => (Assembly: assembly, Name: name)
        )
        .Where(file => file.Name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
        .ToFrozenDictionary(
            file => file.Name[ResourcePrefix.Length..].Replace('\\', '/'),
            file => Read(file.Assembly, file.Name)
        );

    private static readonly string Version = Convert.ToHexStringLower(
        SHA256.HashData([.. Files.OrderBy(file => file.Key, StringComparer.Ordinal).SelectMany(file => file.Value)]),
        0,
        5
    );

    public static string Url(string name) =>
        Files.ContainsKey(name)
            ? $"/assets/{Version}/{name}"
            : throw new ArgumentException($"There is no asset {name}.", nameof(name));

    public static string Text(string name) => Encoding.UTF8.GetString(Files[name]);

    public static void MapClientFiles(this IEndpointRouteBuilder pages) =>
        pages.MapGet("/assets/{version}/{**name}", Serve).DisableRateLimiting();

    private static IResult Serve(string version, string name, HttpResponse response)
    {
        if (!Files.TryGetValue(name, out byte[]? content))
            return Results.NotFound();
        response.Headers.CacheControl = version == Version ? "public, max-age=31536000, immutable" : "no-store";
        return Results.Bytes(
            content,
            Path.GetExtension(name) switch
            {
                ".js" => "text/javascript; charset=utf-8",
                ".css" => "text/css; charset=utf-8",
                ".svg" => "image/svg+xml",
                _ => "application/octet-stream",
            }
        );
    }

    private static byte[] Read(Assembly assembly, string resource)
    {
        using var stream = assembly.GetManifestResourceStream(resource)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}
