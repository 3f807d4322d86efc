using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Hosting;

namespace Tilewright.Server;

/// <summary>
/// Wakes event streams when what they show has changed. A wake-up carries no data: each stream reads the database again,
/// so several can merge into one and none can arrive out of order.
/// </summary>
internal sealed class Changes(IHostApplicationLifetime lifetime, TimeProvider time)
{
    /// <summary>Proxies close a stream that is silent for much longer.</summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(25);

    private readonly Dictionary<string, Topic> watched = [];

    /// <summary>What a stream sends on a heartbeat when it has no news.</summary>
    public static SseItem<object> Ping => new("", "ping");

    public void Announce(string topic)
    {
        lock (watched) watched.GetValueOrDefault(topic)?.Wake();
    }

    /// <summary>Yields true at once and after each change, and false on a heartbeat, until the client leaves or the server stops.</summary>
    public async IAsyncEnumerable<bool> Watch(string topic, [EnumeratorCancellation] CancellationToken clientLeft)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(clientLeft, lifetime.ApplicationStopping);
        var joined = Join(topic);
        try
        {
            for (Task? awaited = null; !ending.IsCancellationRequested;)
            {
                // Taken before the stream reads, so that a change during the read wakes it again.
                var next = joined.NextChange;
                yield return next != awaited;
                awaited = next;
                await next.WaitAsync(Heartbeat, time, ending.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        finally
        {
            Leave(topic);
        }
    }

    private Topic Join(string topic)
    {
        lock (watched)
        {
            if (!watched.TryGetValue(topic, out var joined)) watched[topic] = joined = new();
            joined.Watchers++;
            return joined;
        }
    }

    private void Leave(string topic)
    {
        lock (watched)
        {
            if (--watched[topic].Watchers == 0) watched.Remove(topic);
        }
    }

    private sealed class Topic
    {
        private TaskCompletionSource next = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public int Watchers { get; set; }

        public Task NextChange => Volatile.Read(ref next).Task;

        public void Wake() => Interlocked.Exchange(ref next, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
    }
}
