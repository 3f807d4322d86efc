using System.IO.Compression;
using Microsoft.AspNetCore.ResponseCompression;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Compresses the answers of the routes that ask for it. One that holds a secret, such as a rack or a token, must not:
/// beside text that another can choose, such as a name, its compressed size would give the secret away.
/// </summary>
internal static class Compression
{
    public static void AddCompression(this IServiceCollection services)
    {
        services.AddResponseCompression();
        services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Fastest);
        services.Configure<GzipCompressionProviderOptions>(gzip => gzip.Level = CompressionLevel.Fastest);
    }

    public static void UseCompression(this IApplicationBuilder app) =>
        app.UseWhen(
            http => http.GetEndpoint()?.Metadata.GetMetadata<HoldsNoSecret>() is not null,
            open => open.UseResponseCompression()
        );

    public static TBuilder Compressed<TBuilder>(this TBuilder routes)
        where TBuilder : IEndpointConventionBuilder => routes.WithMetadata(new HoldsNoSecret());

    private sealed class HoldsNoSecret;
}
