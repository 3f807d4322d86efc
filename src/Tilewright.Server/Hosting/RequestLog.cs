using System.Diagnostics;
using System.Net;
using Microsoft.Extensions.Logging;

namespace Tilewright.Server.Hosting;

/// <summary>Logs each request once it is answered.</summary>
internal sealed partial class RequestLog(RequestDelegate next, ILogger<RequestLog> log)
{
    public async Task InvokeAsync(HttpContext http)
    {
        long started = Stopwatch.GetTimestamp();
        await next(http);
        if (!log.IsEnabled(LogLevel.Information))
            return;
        string route = Logs.RouteOf(http);
        string? game = http.GetRouteValue("id") is string id && PublicId.IsWellFormed(id) ? id : null;
        double milliseconds = Math.Round(Stopwatch.GetElapsedTime(started).TotalMilliseconds, 1);
        LogRequest(
            http.Request.Method,
            route,
            http.Response.StatusCode,
            milliseconds,
            http.Connection.RemoteIpAddress,
            game
        );
    }

    [LoggerMessage(
        LogLevel.Information,
        "{Method} {Route} {Status} in {Milliseconds} ms, client {Client}, game {Game}"
    )]
    private partial void LogRequest(
        string method,
        string route,
        int status,
        double milliseconds,
        IPAddress? client,
        string? game
    );
}
