using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.RateLimiting;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Limits what each client may ask for. The one rate limit sets the others, so that a club behind one address raises
/// them all.
/// </summary>
internal static class ClientLimits
{
    /// <summary>The policy of routes that store a new game, search for plays or check a password.</summary>
    public const string Costly = nameof(Costly);

    /// <summary>The policy of routes that stay open.</summary>
    public const string Streams = nameof(Streams);

    private const int RequestsPerCostly = 10;
    private const int RequestsPerStream = 6;
    private const int MinAllowed = 5;

    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    public static void AddClientLimits(this IServiceCollection services, int perMinute) =>
        services.AddRateLimiter(limits =>
        {
            int costly = Math.Max(MinAllowed, perMinute / RequestsPerCostly);
            int streams = Math.Max(MinAllowed, perMinute / RequestsPerStream);
            limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, IPAddress>(http =>
                EachMinute(ClientOf(http), perMinute)
            );
            limits.OnRejected = Refusal(
                $"This server takes {Printable.Count(perMinute, "request")} a minute from each client."
            );
            limits.AddPolicy(
                Costly,
                new Policy(
                    client => EachMinute(client, costly),
                    $"This server takes {costly:N0} new games, hints and sign-ins a minute from each client."
                )
            );
            limits.AddPolicy(
                Streams,
                new Policy(
                    client => RateLimitPartition.GetConcurrencyLimiter(client, _ => new() { PermitLimit = streams }),
                    $"This server keeps {streams:N0} event streams open for each client."
                )
            );
        });

    /// <summary>
    /// Takes the client's address from X-Forwarded-For, as far back as the proxies that wrote it are trusted.
    /// </summary>
    public static void UseTrustedProxies(this IApplicationBuilder app, IReadOnlyList<System.Net.IPNetwork> proxies)
    {
        if (proxies.Count == 0)
            return;
        var forwarding = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor,
            ForwardLimit = null,
        };
        forwarding.KnownProxies.Clear();
        forwarding.KnownIPNetworks.Clear();
        foreach (var network in proxies)
            forwarding.KnownIPNetworks.Add(network);
        app.UseForwardedHeaders(forwarding);
    }

    /// <summary>Who is asking. One household has a whole IPv6 network of 64 bits to pick addresses from.</summary>
    public static IPAddress ClientOf(HttpContext http) =>
        http.Connection.RemoteIpAddress switch
        {
            null => IPAddress.None,
            { IsIPv4MappedToIPv6: true } mapped => mapped.MapToIPv4(),
            { AddressFamily: AddressFamily.InterNetworkV6 } address => new([
                .. address.GetAddressBytes()[..8],
                .. new byte[8],
            ]),
            var address => address,
        };

    private static RateLimitPartition<IPAddress> EachMinute(IPAddress client, int most) =>
        RateLimitPartition.GetFixedWindowLimiter(client, _ => new() { PermitLimit = most, Window = Window });

    private static Func<OnRejectedContext, CancellationToken, ValueTask> Refusal(string limit) =>
        (rejected, _) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = Window.TotalSeconds.ToString(
                CultureInfo.InvariantCulture
            );
            return new(new Problem(429, $"{limit} Try again shortly.").ExecuteAsync(rejected.HttpContext));
        };

    private sealed class Policy(Func<IPAddress, RateLimitPartition<IPAddress>> limitOf, string limit)
        : IRateLimiterPolicy<IPAddress>
    {
        public Func<OnRejectedContext, CancellationToken, ValueTask> OnRejected { get; } = Refusal(limit);

        public RateLimitPartition<IPAddress> GetPartition(HttpContext httpContext) => limitOf(ClientOf(httpContext));
    }
}
