using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Identity;

/// <summary>An account, as one of its sign-ins speaks for it.</summary>
internal sealed record SignedIn(string AccountId, string Name, string SignInId);

/// <summary>
/// Who is asking: a program by its token, or a browser by its cookies. Only the hashes of those are held.
/// </summary>
/// <param name="TokenHash">The bearer token, which speaks before any cookie.</param>
/// <param name="BrowserHash">The browser's key.</param>
internal sealed record Caller(string? TokenHash, string? BrowserHash)
{
    /// <summary>The account that the token or a cookie is signed in to.</summary>
    public SignedIn? Account { get; init; }

    /// <summary>The key to look for among a game's seats.</summary>
    public string? Key => TokenHash ?? BrowserHash;

    /// <summary>Whose games and figures are the caller's own: the account's, or else the browser's.</summary>
    public string? PlayerId => Account?.AccountId ?? (TokenHash is null ? BrowserHash : null);

    public static ValueTask<Caller?> BindAsync(HttpContext http) => OfAsync(http)!;

    public static async ValueTask<Caller> OfAsync(HttpContext http)
    {
        var guest = AsGuest(http);
        if (Credentials.SignInTokenOf(http.Request) is not { } token)
            return guest;
        return guest with { Account = await http.RequestServices.GetRequiredService<SignIns>().FindAsync(token) };
    }

    /// <summary>The caller, with a browser's key that is new if it had none.</summary>
    public static async ValueTask<Caller> RememberAsync(HttpContext http) =>
        await OfAsync(http) with
        {
            BrowserHash = RememberBrowser(http),
        };

    /// <summary>The caller as their account or else their browser, so that they always are some player.</summary>
    public static async ValueTask<Caller> AsPlayerAsync(HttpContext http) =>
        await RememberAsync(http) with
        {
            TokenHash = null,
        };

    /// <summary>The caller with no regard to any sign-in.</summary>
    public static Caller AsGuest(HttpContext http) =>
        new(HashOf(http.Request.BearerToken), HashOf(Credentials.BrowserKeyOf(http.Request)));

    /// <summary>Gives the browser its key if it has none, keeps that from expiring, and returns its hash.</summary>
    public static string RememberBrowser(HttpContext http) => Secret.Hash(Credentials.RenewCookies(http));

    /// <exception cref="ProblemException">The caller is not signed in.</exception>
    public SignedIn RequireAccount() =>
        Account
        ?? throw new ProblemException(401, "Sign in first, and send the token as 'Authorization: Bearer TOKEN'.");

    /// <exception cref="ProblemException">The caller has neither an account nor a browser's cookie.</exception>
    public string RequirePlayer() => PlayerId ?? RequireAccount().AccountId;

    private static string? HashOf(string? secret) => secret is null ? null : Secret.Hash(secret);
}
