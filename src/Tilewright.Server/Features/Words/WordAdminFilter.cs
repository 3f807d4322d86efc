using System.Net;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Words;

/// <summary>
/// Lets words be changed by the owner of a server that only they can reach, and otherwise only with the admin token.
/// </summary>
internal sealed class WordAdminFilter(ServerOptions options, ListenAddresses addresses) : IEndpointFilter
{
    private static readonly string[] ProxyHeaders =
    [
        "Forwarded",
        "Via",
        "X-Forwarded-For",
        "X-Forwarded-Host",
        "X-Forwarded-Proto",
        "X-Real-IP",
    ];

    public ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var request = context.HttpContext.Request;
        string? token = request.BearerToken;
        bool hasAdminToken =
            token is not null && options.AdminToken is { Length: > 0 } admin && Secret.AreEqual(token, admin);
        return hasAdminToken || IsOwner(request)
            ? next(context)
            : new(
                token is null
                    ? new Problem(
                        401,
                        "Changing words from here needs the server's TILEWRIGHT_ADMIN_TOKEN as a bearer token."
                    )
                    : new Problem(403, "That is not the server's TILEWRIGHT_ADMIN_TOKEN.")
            );
    }

    private bool IsOwner(HttpRequest request) =>
        addresses.AreLoopback
        && options.PublicUrl is null
        && options.TrustedProxies.Count == 0
        && request.HttpContext.Connection.RemoteIpAddress is { } client
        && IPAddress.IsLoopback(client)
        && !ProxyHeaders.Any(request.Headers.ContainsKey)
        && !CrossSiteGuard.IsCrossSite(request, options.PublicUrl)
        // Any site can point its own name at 127.0.0.1, and the browser then takes our routes for that site's.
        && Uri.TryCreate($"http://{request.Host}", UriKind.Absolute, out var host)
        && host.IsLoopback;
}
