using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>What a request comes from.</summary>
/// <param name="Name">What its owner would call it, such as "Firefox on Android".</param>
/// <param name="BrowserHash">Its browser's key, if it has one.</param>
/// <param name="Address">Its address, or for IPv6 its network.</param>
internal sealed record Device(string Name, string? BrowserHash, string Address)
{
    // A browser also names those that it is built on, so the more particular come first.
    private static readonly (string Mark, string Name)[] Browsers =
    [
        ("Edg", "Edge"),
        ("OPR/", "Opera"),
        ("SamsungBrowser/", "Samsung Internet"),
        ("Firefox/", "Firefox"),
        ("FxiOS/", "Firefox"),
        ("CriOS/", "Chrome"),
        ("Chrome/", "Chrome"),
        ("Safari/", "Safari"),
    ];

    private static readonly (string Mark, string Name)[] Systems =
    [
        ("iPhone", "iPhone"),
        ("iPad", "iPad"),
        ("Android", "Android"),
        ("CrOS", "ChromeOS"),
        ("Windows", "Windows"),
        ("Macintosh", "Mac"),
        ("Linux", "Linux"),
    ];

    public static ValueTask<Device?> BindAsync(HttpContext http) =>
        new(
            new Device(
                NameOf(http.Request.Headers.UserAgent.ToString()),
                Caller.AsGuest(http).BrowserHash,
                ClientLimits.ClientOf(http).ToString()
            )
        );

    public static string NameOf(string userAgent)
    {
        string browser = Find(Browsers) ?? "A program";
        return Find(Systems) is { } system ? $"{browser} on {system}" : browser;

        string? Find((string Mark, string Name)[] known) =>
            Array.Find(known, each => userAgent.Contains(each.Mark, StringComparison.Ordinal)).Name;
    }
}
