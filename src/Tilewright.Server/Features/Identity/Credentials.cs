using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Identity;

/// <summary>
/// Where a request keeps its secrets. A cookie is a random token whose hash is in the database, so no key protects it,
/// and it works on every server and after every restart.
/// </summary>
internal static class Credentials
{
    private const string BrowserCookie = "tilewright_browser";
    private const string SignInCookie = "tilewright_sign_in";

    // It tells an account's token from a seat's with no query.
    private const string SignInPrefix = "account_";

    public static string NewSignInToken() => SignInPrefix + Secret.New();

    public static string? BrowserKeyOf(HttpRequest request) =>
        CookieOf(request, BrowserCookie) is { Length: Secret.Length } key ? key : null;

    public static string? SignInTokenOf(HttpRequest request) =>
        (request.BearerToken ?? CookieOf(request, SignInCookie)) is { } token && IsSignInToken(token) ? token : null;

    /// <returns>The browser's key, which is new if it had none.</returns>
    public static string RenewCookies(HttpContext http)
    {
        string key = BrowserKeyOf(http.Request) ?? Secret.New();
        http.Response.Cookies.Append(BrowserCookie, key, OptionsFor(http));
        if (CookieOf(http.Request, SignInCookie) is { } token && IsSignInToken(token))
            KeepSignIn(http, token);
        return key;
    }

    public static void KeepSignIn(HttpContext http, string token) =>
        http.Response.Cookies.Append(SignInCookie, token, OptionsFor(http));

    public static void ForgetSignIn(HttpContext http) => http.Response.Cookies.Delete(SignInCookie, OptionsFor(http));

    private static bool IsSignInToken(string token) =>
        token.Length == SignInPrefix.Length + Secret.Length && token.StartsWith(SignInPrefix, StringComparison.Ordinal);

    private static string? CookieOf(HttpRequest request, string name) =>
        request.Headers.Cookie.Count == 0 ? null : request.Cookies[name];

    private static CookieOptions OptionsFor(HttpContext http) =>
        new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.RequestServices.GetRequiredService<ServerOptions>().PublicUrl?.Scheme == Uri.UriSchemeHttps,
            MaxAge = TimeSpan.FromDays(400),
        };
}
