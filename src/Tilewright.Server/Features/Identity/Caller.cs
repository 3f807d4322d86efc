using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Identity;

/// <summary>Who is asking: a program by a seat's token, or a browser by its cookie. Only the hashes are held.</summary>
internal sealed record Caller(string? TokenHash, string? BrowserHash)
{
    private const string Cookie = "tilewright_browser";

    /// <summary>The key to look for among a game's seats. A token speaks before a cookie.</summary>
    public string? Key => TokenHash ?? BrowserHash;

    public static ValueTask<Caller?> BindAsync(HttpContext http) =>
        new(new Caller(HashOf(http.Request.BearerToken), HashOf(BrowserKeyOf(http))));

    /// <summary>Gives the browser its key if it has none, keeps that from expiring, and returns its hash.</summary>
    public static string RememberBrowser(HttpContext http)
    {
        string key = BrowserKeyOf(http) ?? Secret.New();
        http.Response.Cookies.Append(
            Cookie,
            key,
            new()
            {
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                Secure =
                    http.RequestServices.GetRequiredService<ServerOptions>().PublicUrl?.Scheme == Uri.UriSchemeHttps,
                MaxAge = TimeSpan.FromDays(400),
            }
        );
        return Secret.Hash(key);
    }

    private static string? BrowserKeyOf(HttpContext http) =>
        http.Request.Cookies[Cookie] is { Length: Secret.Length } key ? key : null;

    private static string? HashOf(string? secret) => secret is null ? null : Secret.Hash(secret);
}
