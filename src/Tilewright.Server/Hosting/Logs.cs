using Microsoft.Extensions.Logging;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Sets up the log, which goes to standard error. No entry holds a header, a body, a query or a path as it was sent.
/// </summary>
internal static partial class Logs
{
    public static void AddServerLog(this ILoggingBuilder logging, ServerOptions options)
    {
        const string Time = "yyyy-MM-dd'T'HH:mm:ss.fff'Z'";
        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        if (options.JsonLog)
            logging.AddJsonConsole(json =>
            {
                json.TimestampFormat = Time;
                json.UseUtcTimestamp = true;
            });
        else
            logging.AddSimpleConsole(text =>
            {
                text.TimestampFormat = Time + " ";
                text.UseUtcTimestamp = true;
                text.SingleLine = true;
            });
        logging
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter(typeof(RequestLog).FullName, options.LogRequests ? LogLevel.Information : LogLevel.None)
            // These would repeat, with a stack trace, failures that we report ourselves. The first also taxes every
            // request.
            .AddFilter("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.None)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.None)
            .AddFilter("Microsoft.EntityFrameworkCore", LogLevel.None);
    }

    /// <summary>The pattern of the route that a request took, which holds nothing that its sender wrote.</summary>
    public static string RouteOf(HttpContext http) =>
        (http.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText ?? "(none)";

    [LoggerMessage(LogLevel.Error, "The database failed: {Cause}")]
    public static partial void DatabaseFailed(this ILogger log, string cause);
}
