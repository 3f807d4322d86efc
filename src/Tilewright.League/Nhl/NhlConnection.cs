using System.Net;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Polly.Timeout;

namespace Tilewright.League;

/// <summary>
/// Requests to the service, with time-outs and retries. A cached run never makes one, and so never loads the HTTP
/// stack.
/// </summary>
internal sealed class NhlConnection : IDisposable
{
    private const int MaxDoublings = 5;
    private const int MaxAnswerBytes = 8 << 20;

    private static readonly TimeSpan MaxWait = TimeSpan.FromMinutes(5);

    private readonly NhlOptions options;
    private readonly HttpClient http;
    private readonly ResiliencePipeline<HttpResponseMessage> pipeline;

    public NhlConnection(NhlOptions options)
    {
        this.options = options;
        var handler = new SocketsHttpHandler
        {
            AutomaticDecompression = DecompressionMethods.All,
            UseProxy = !options.ApiUrl.IsLoopback,
            PlaintextStreamFilter = RefuseSecondConnection,
        };
        http = new(handler)
        {
            BaseAddress = new($"{options.ApiUrl.AbsoluteUri.TrimEnd('/')}/"),
            Timeout = Timeout.InfiniteTimeSpan,
            MaxResponseContentBufferSize = MaxAnswerBytes,
            DefaultRequestHeaders =
            {
                UserAgent =
                {
                    new("Tilewright", typeof(NhlConnection).Assembly.GetName().Version?.ToString(3)),
                    new("(name league)"),
                },
                Accept = { new("application/json") },
            },
        };

        // The pipeline wraps the whole download. As a message handler it would miss an answer that is cut off or stalls
        // halfway.
        pipeline = new ResiliencePipelineBuilder<HttpResponseMessage> { TimeProvider = options.Time }
            .AddRetry(
                new HttpRetryStrategyOptions
                {
                    MaxRetryAttempts = Math.Max(1, options.Retries),
                    ShouldHandle = attempt => new(options.Retries > 0 && IsWorthRetrying(attempt.Outcome)),
                    DelayGenerator = attempt => new(WaitAfter(attempt.AttemptNumber, attempt.Outcome.Result)),
                }
            )
            .AddTimeout(options.Timeout)
            .Build();
    }

    /// <exception cref="NoAnswerException">The last try failed.</exception>
    public async Task<byte[]> GetAsync(string path, CancellationToken cancellation)
    {
        try
        {
            using var response = await pipeline
                .ExecuteAsync(token => SendAsync(path, token), cancellation)
                .ConfigureAwait(false);
            return response.IsSuccessStatusCode
                ? await response.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false)
                : throw new NoAnswerException(ReasonFor(response), OutageOf(response));
        }
        catch (TimeoutRejectedException)
        {
            throw new NoAnswerException($"no answer within {options.Timeout.TotalSeconds} s", Outage.Down);
        }
        catch (HttpRequestException problem)
        {
            bool isTooLarge = problem.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded;
            throw new NoAnswerException(ReasonFor(problem), isTooLarge ? Outage.None : Outage.Down);
        }
        catch (InvalidDataException)
        {
            throw new NoAnswerException("the answer is damaged");
        }
    }

    public void Dispose() => http.Dispose();

    // HttpClient resends at once when a connection closes unanswered. That is right for an idle one that the service
    // had given up. But if a new one closes, the try has failed, and the next must wait its turn.
    private static ValueTask<Stream> RefuseSecondConnection(
        SocketsHttpPlaintextStreamFilterContext connection,
        CancellationToken _
    )
    {
        var request = connection.InitialRequestMessage;
        return request.Options.TryAdd($"connected for {request.RequestUri}", true)
            ? new(connection.PlaintextStream)
            : throw new IOException("The service closed a new connection without answering.");
    }

    private static Outage OutageOf(HttpResponseMessage response) =>
        response.StatusCode switch
        {
            HttpStatusCode.TooManyRequests => Outage.RateLimited,
            >= HttpStatusCode.InternalServerError => Outage.Down,
            _ => Outage.None,
        };

    private static string ReasonFor(HttpRequestException problem) =>
        problem.HttpRequestError switch
        {
            HttpRequestError.NameResolutionError => "the host was not found",
            HttpRequestError.ConnectionError
            or HttpRequestError.SecureConnectionError
            or HttpRequestError.ProxyTunnelError =>
                $"could not connect: {problem.GetBaseException().Message.TrimEnd('.')}",
            HttpRequestError.ConfigurationLimitExceeded => $"the answer is larger than {MaxAnswerBytes >> 20} MB",
            _ => "the connection was dropped",
        };

    private string ReasonFor(HttpResponseMessage response) =>
        RetryAfter(response) > MaxWait
            ? $"HTTP {(int)response.StatusCode}, asking for a wait of {Age.InWords(RetryAfter(response))}"
            : $"HTTP {(int)response.StatusCode}";

    private async ValueTask<HttpResponseMessage> SendAsync(string path, CancellationToken cancellation)
    {
        long began = options.Time.GetTimestamp();
        string outcome = "no answer";
        try
        {
            var response = await http.GetAsync(path, cancellation).ConfigureAwait(false);
            outcome = $"HTTP {(int)response.StatusCode}";
            return response;
        }
        finally
        {
            options.Log?.Invoke(
                $"{path}: {outcome} after {options.Time.GetElapsedTime(began).TotalMilliseconds:F0} ms"
            );
        }
    }

    private bool IsWorthRetrying(Outcome<HttpResponseMessage> outcome) =>
        outcome switch
        {
            { Exception: HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } } =>
                false,
            { Result: { } response } when RetryAfter(response) > MaxWait => false,
            _ => HttpClientResiliencePredicates.IsTransient(outcome),
        };

    private TimeSpan? WaitAfter(int attempt, HttpResponseMessage? response) =>
        (
            (TimeSpan[])
                [TimeSpan.FromSeconds(1 << Math.Min(attempt, MaxDoublings)), RetryAfter(response), options.Delay]
        ).Max();

    private TimeSpan RetryAfter(HttpResponseMessage? response) =>
        response?.Headers.RetryAfter is { } asked
            ? asked.Delta ?? asked.Date - options.Time.GetUtcNow() ?? default
            : default;
}
