using System.Text.Json;
using Microsoft.Extensions.Logging;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Gives every failed request a <see cref="Problem"/>, so that none ends in an empty body or a stack trace.
/// </summary>
internal sealed partial class ProblemMiddleware(RequestDelegate next, ILogger<ProblemMiddleware> log)
{
    public async Task InvokeAsync(HttpContext http)
    {
        Problem? problem;
        try
        {
            // Pages and assets replace these with their own.
            var headers = http.Response.Headers;
            headers.XContentTypeOptions = "nosniff";
            headers.CacheControl = "no-store";
            headers.ContentSecurityPolicy = "default-src 'none'; frame-ancestors 'none'";
            await next(http);
            problem = http.Response is { HasStarted: false, StatusCode: >= 400 } ? ForEmptyAnswer(http) : null;
        }
        catch (Exception) when (http.RequestAborted.IsCancellationRequested)
        {
            return;
        }
        catch (Exception failure) when (!http.Response.HasStarted)
        {
            problem = ForFailure(failure, http.Request);
        }
        if (problem is not null)
            await problem.ExecuteAsync(http);
    }

    private static Problem ForEmptyAnswer(HttpContext http) =>
        new(
            http.Response.StatusCode,
            http.Response.StatusCode switch
            {
                404 when http.Request.Path.StartsWithSegments("/api") =>
                    $"There is nothing at {Printable.Quote(http.Request.Path.Value)}. /docs lists the routes.",
                404 => $"There is nothing at {Printable.Quote(http.Request.Path.Value)}.",
                405 => $"{Printable.Quote(http.Request.Path.Value)} takes "
                    + $"{http.Response.Headers.Allow}, not {http.Request.Method}.",
                413 => "The request's body is too large.",
                415 => "Send the body as JSON, with 'Content-Type: application/json'.",
                _ => "The request can't be served.",
            }
        );

    private Problem ForFailure(Exception failure, HttpRequest request)
    {
        switch (failure)
        {
            case ProblemException refusal:
                return refusal.Problem;
            case BadHttpRequestException { InnerException: JsonException json }:
                return new(
                    400,
                    "The body is not the JSON that this route takes: see "
                        + $"{json.Path ?? "$"}, on line {json.LineNumber + 1}."
                );
            case BadHttpRequestException bad:
                return new(bad.StatusCode, bad.Message);
            case var _ when Database.FaultIn(failure) is { } fault:
                log.DatabaseFailed(fault.Message);

                // A connection can break between a commit and its answer, so only a full disk is sure to have changed
                // nothing.
                return new(
                    503,
                    Database.IsDiskFull(fault)
                        ? "The server's disk is full, so this was not saved. Your "
                            + "game is safe: try again once there is room."
                        : "The server can't use its database just now. Try again in a "
                            + "moment: a turn that is sent twice is made once."
                );
            default:
                LogFailure(failure, request.Method, Logs.RouteOf(request.HttpContext));
                return new(500, "Something went wrong on the server. Its log has the details.");
        }
    }

    [LoggerMessage(LogLevel.Error, "{Method} {Route} failed.")]
    private partial void LogFailure(Exception failure, string method, string route);
}
