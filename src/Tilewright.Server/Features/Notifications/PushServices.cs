using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Notifications;

/// <summary>
/// The push services that this server will post to. A subscription names its own address, so without this list anyone
/// could make the server call any machine that it can reach.
/// </summary>
internal sealed class PushServices(ServerOptions options)
{
    // Those of Chrome and the browsers built on it, Firefox, Safari and Edge.
    private static readonly string[] Hosts =
    [
        "fcm.googleapis.com",
        "jmt17.google.com",
        "updates.push.services.mozilla.com",
    ];
    private static readonly string[] Domains = [".push.apple.com", ".notify.windows.com"];

    public bool Allows(string? endpoint)
    {
        if (!Uri.TryCreate(endpoint, UriKind.Absolute, out var url) || url.UserInfo != "")
            return false;
        if (options.PushServices.Any(listed => OriginOf(listed) == OriginOf(url)))
            return true;
        return url is { Scheme: "https", IsDefaultPort: true }
            && (
                Hosts.Contains(url.IdnHost)
                || Domains.Any(domain => url.IdnHost.EndsWith(domain, StringComparison.Ordinal))
            );
    }

    public static string OriginOf(Uri url) => url.GetLeftPart(UriPartial.Authority);
}
