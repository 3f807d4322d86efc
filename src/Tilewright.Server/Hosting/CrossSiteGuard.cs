namespace Tilewright.Server.Hosting;

/// <summary>Stops another site's page from making a visitor's browser change anything here.</summary>
internal sealed class CrossSiteGuard(RequestDelegate next, ServerOptions options)
{
    public Task InvokeAsync(HttpContext http)
    {
        var request = http.Request;

        // No page can make a browser send a bearer token to another site, so a request that has one speaks for itself.
        bool allowed =
            HttpMethods.IsGet(request.Method)
            || HttpMethods.IsHead(request.Method)
            || request.BearerToken is not null
            || !IsCrossSite(request, options.PublicUrl);
        return allowed
            ? next(http)
            : new Problem(403, "A page of another site can't change anything here.").ExecuteAsync(http);
    }

    public static bool IsCrossSite(HttpRequest request, Uri? publicUrl)
    {
        if (request.Headers["Sec-Fetch-Site"] is [var site])
            return site is not ("same-origin" or "none");

        // Browsers send no Sec-Fetch-Site over plain HTTP, as on a home network.
        if (request.Headers.Origin is not [var origin])
            return false;
        return !Uri.TryCreate(origin, UriKind.Absolute, out var from)
            || !(
                from.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase)
                || from.Authority == publicUrl?.Authority
            );
    }
}
