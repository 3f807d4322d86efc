using Microsoft.Extensions.Hosting;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Bounds the work that analysis and study may ask for, so that games stay quick. Only a few jobs run at once, each on
/// a thread of its own, and a job stops when its client leaves or its time is up. One that finds no place in a moment
/// gets 503.
/// </summary>
internal sealed class AnalysisGate(IHostApplicationLifetime lifetime) : IDisposable
{
    /// <summary>The longest that a client may ask a search to take.</summary>
    public const int MaxSeconds = 20;

    private const int MaxWaiting = 16;

    // Past the time asked for, a search has only to finish what it began.
    private static readonly TimeSpan QueueTimeout = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(20);

    private readonly SemaphoreSlim searches = new(SearchesAtOnce);
    private readonly SemaphoreSlim lookUps = new(4);
    private int waiting;

    public static int SearchesAtOnce => 2;

    /// <summary>How many threads each search has. Together they take half of a large machine.</summary>
    public static int Threads => Math.Max(1, Environment.ProcessorCount / (2 * SearchesAtOnce));

    /// <summary>Reads how many seconds a client wants a search to take.</summary>
    public static TimeSpan ReadTime(double? seconds, TimeSpan usual) =>
        seconds is null ? usual
        : seconds is >= 0 and <= MaxSeconds ? TimeSpan.FromSeconds(seconds.Value)
        : throw new ProblemException(400, $"'time' is a number of seconds from 0 to {MaxSeconds}.");

    /// <summary>Runs a job that takes as long as it is given.</summary>
    public Task<T> SearchAsync<T>(HttpContext http, TimeSpan time, Func<CancellationToken, T> work) =>
        RunAsync(searches, http, time, work);

    /// <summary>Runs a job that is usually over in a moment.</summary>
    public Task<T> LookUpAsync<T>(HttpContext http, Func<T> work) =>
        RunAsync(lookUps, http, TimeSpan.Zero, _ => work());

    public void Dispose()
    {
        searches.Dispose();
        lookUps.Dispose();
    }

    private async Task<T> RunAsync<T>(
        SemaphoreSlim places,
        HttpContext http,
        TimeSpan time,
        Func<CancellationToken, T> work
    )
    {
        if (!await EnterAsync(places, http.RequestAborted))
        {
            http.Response.Headers.RetryAfter = "5";
            throw new ProblemException(503, "The server is busy with other analyses. Try again in a few seconds.");
        }
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(
            http.RequestAborted,
            lifetime.ApplicationStopping
        );
        try
        {
            stop.CancelAfter(time + Grace);
            return await Task.Factory.StartNew(
                () => work(stop.Token),
                stop.Token,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        catch (OperationCanceledException) when (!http.RequestAborted.IsCancellationRequested)
        {
            throw new ProblemException(503, "The analysis was stopped: it took too long, or the server is closing.");
        }
        finally
        {
            places.Release();
        }
    }

    private async Task<bool> EnterAsync(SemaphoreSlim places, CancellationToken clientLeft)
    {
        try
        {
            return await places.WaitAsync(
                Interlocked.Increment(ref waiting) <= MaxWaiting ? QueueTimeout : TimeSpan.Zero,
                clientLeft
            );
        }
        finally
        {
            Interlocked.Decrement(ref waiting);
        }
    }
}
