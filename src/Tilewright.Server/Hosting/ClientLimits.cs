using System.Globalization;
using System.Net;
using System.Threading.RateLimiting;

namespace Tilewright.Server;

/// <summary>Limits the requests that each client address makes in a minute.</summary>
internal static class ClientLimits
{
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    public static void AddClientLimits(this IServiceCollection services, int perMinute) => services.AddRateLimiter(limits =>
    {
        limits.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, IPAddress>(http => RateLimitPartition.GetFixedWindowLimiter(
            http.Connection.RemoteIpAddress ?? IPAddress.None,
            _ => new() { PermitLimit = perMinute, Window = Window }));
        limits.OnRejected = (rejected, _) =>
        {
            rejected.HttpContext.Response.Headers.RetryAfter = Window.TotalSeconds.ToString(CultureInfo.InvariantCulture);
            var problem = new Problem(429, $"This server takes {Printable.Count(perMinute, "request")} a minute from each client. Try again shortly.");
            return new(problem.ExecuteAsync(rejected.HttpContext));
        };
    });
}
