using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.WebUtilities;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Hosting;

/// <summary>A refusal or a failure: an RFC 9457 problem under /api, and a page elsewhere.</summary>
/// <param name="Status">The HTTP status.</param>
/// <param name="Message">What went wrong, for people.</param>
internal record Problem(int Status, string Message) : IResult
{
    public const string ContentType = "application/problem+json";

    /// <summary>The Retry-After of a 503 that knows no better.</summary>
    public const string RetrySeconds = "2";

    // People read problems in a terminal, and none goes into a page, so quotation marks need no escape for HTML.
    private static readonly JsonSerializerOptions ReadableJson = new(Api.Json)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    [JsonPropertyOrder(-1)]
    public string Title => ReasonPhrases.GetReasonPhrase(Status);

    /// <summary>The message again, where RFC 9457 clients look for it.</summary>
    public string Detail => Message;

    /// <summary>How long to wait before asking again, if that is known.</summary>
    internal int? RetryAfterSeconds { get; init; }

    public Task ExecuteAsync(HttpContext http)
    {
        if (RetryAfterSeconds is { } seconds)
            http.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
        http.Response.StatusCode = Status;
        if (Status == StatusCodes.Status401Unauthorized)
            http.Response.Headers.WWWAuthenticate = "Bearer";
        if (Status == StatusCodes.Status503ServiceUnavailable)
            http.Response.Headers.TryAdd("Retry-After", RetrySeconds);
        return http.Request.Path.StartsWithSegments("/api")
            ? http.Response.WriteAsJsonAsync(this, GetType(), ReadableJson, ContentType)
            : new Page<ProblemPage>
            {
                [nameof(ProblemPage.Title)] = Title,
                [nameof(ProblemPage.Message)] = Message,
            }.ExecuteAsync(http);
    }
}

/// <summary>Ends a request with a <see cref="Hosting.Problem"/>, from however deep.</summary>
internal sealed class ProblemException(Problem problem) : Exception(problem.Message)
{
    public ProblemException(int status, string message)
        : this(new Problem(status, message)) { }

    public Problem Problem => problem;
}
