using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting;

/// <summary>
/// Wakes event streams when what they show has changed. A topic is a game's id or the leaderboard's name. A wake-up
/// carries no data: each stream reads the newest state, so several can merge into one and none can arrive out of order.
/// </summary>
internal sealed class Changes(
    IHostApplicationLifetime lifetime,
    TimeProvider time,
    ServerOptions options,
    Metrics metrics
)
{
    /// <summary>
    /// What the standard for event streams advises, as proxies close one that is silent for much longer.
    /// </summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(15);

    private readonly Dictionary<string, Topic> watched = [];
    private int streams;

    /// <summary>What a stream sends on a heartbeat when it has no news.</summary>
    public static SseItem<object> Ping => new("", "ping");

    public string[] WatchedTopics()
    {
        lock (watched)
            return [.. watched.Keys];
    }

    /// <summary>Wakes a topic's streams, unless they have heard of this revision already.</summary>
    public void Announce(string topic, int? revision = null)
    {
        lock (watched)
            watched.GetValueOrDefault(topic)?.Wake(revision);
    }

    /// <summary>The highest revision announced since the topic was first watched.</summary>
    public int RevisionOf(string topic)
    {
        lock (watched)
            return watched.GetValueOrDefault(topic)?.Revision ?? 0;
    }

    /// <summary>Answers a request with a stream of events.</summary>
    /// <exception cref="ProblemException">The server has all the streams that it takes.</exception>
    public ServerSentEventsResult<object> Serve(HttpResponse response, IAsyncEnumerable<SseItem<object>> events)
    {
        if (Volatile.Read(ref streams) >= options.MaxStreams)
            throw new ProblemException(
                503,
                $"This server has all of its {options.MaxStreams:N0} event streams open. Try again shortly."
            );

        // Without this, nginx holds events back until its buffer is full.
        response.Headers["X-Accel-Buffering"] = "no";
        return TypedResults.ServerSentEvents(events);
    }

    /// <summary>
    /// Yields true at once and after each change, and false on a heartbeat, until the client leaves or the server
    /// stops.
    /// </summary>
    public async IAsyncEnumerable<bool> Watch(string topic, [EnumeratorCancellation] CancellationToken clientLeft)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(clientLeft, lifetime.ApplicationStopping);
        var joined = Join(topic);
        try
        {
            for (Task? awaited = null; !ending.IsCancellationRequested; )
            {
                // Taken before the stream reads, so that a change during the read wakes it again.
                var next = joined.NextChange;
                yield return next != awaited;
                awaited = next;
                await next.WaitAsync(Heartbeat, time, ending.Token)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        finally
        {
            Leave(topic);
        }
    }

    /// <summary>
    /// Reads for a stream, which outlasts a failure of the database: it gets null, and is woken again in a while.
    /// </summary>
    public async Task<T?> TryReadAsync<T>(string topic, Func<Task<T>> read)
        where T : class
    {
        try
        {
            return await read();
        }
        catch (Exception failure) when (Database.FaultIn(failure) is not null)
        {
            await Task.Delay(TimeSpan.FromSeconds(1));
            Announce(topic);
            return null;
        }
    }

    private Topic Join(string topic)
    {
        metrics.Streams.Add(1);
        lock (watched)
        {
            if (!watched.TryGetValue(topic, out var joined))
                watched[topic] = joined = new();
            joined.Watchers++;
            streams++;
            return joined;
        }
    }

    private void Leave(string topic)
    {
        metrics.Streams.Add(-1);
        lock (watched)
        {
            streams--;
            if (--watched[topic].Watchers == 0)
                watched.Remove(topic);
        }
    }

    private sealed class Topic
    {
        private TaskCompletionSource next = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public int Watchers { get; set; }

        public int Revision { get; private set; }

        public Task NextChange => Volatile.Read(ref next).Task;

        public void Wake(int? revision)
        {
            if (revision <= Revision)
                return;
            Revision = revision ?? Revision;
            Interlocked.Exchange(ref next, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        }
    }
}
