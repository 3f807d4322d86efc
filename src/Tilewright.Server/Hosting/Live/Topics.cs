using System.Collections.Concurrent;
using Microsoft.Extensions.Hosting;

namespace Tilewright.Server.Hosting.Live;

/// <summary>
/// Wakes event streams when what they show has changed. A topic is a name, such as a game's id. A wake-up carries no
/// data: a stream sends the newest state, so several can merge into one and none can arrive out of order.
/// </summary>
internal sealed class Topics : IDisposable
{
    /// <summary>
    /// What the standard for event streams advises, as proxies close one that is silent for much longer.
    /// </summary>
    public const int HeartbeatSeconds = 15;

    private readonly ConcurrentDictionary<string, Topic> watched = [];
    private readonly Lock membership = new();
    private readonly int maxWatchers;
    private readonly Metrics metrics;
    private readonly ITimer ticker;
    private readonly CancellationToken stopping;
    private int watchers;

    public Topics(IHostApplicationLifetime lifetime, TimeProvider time, ServerOptions options, Metrics metrics)
    {
        this.metrics = metrics;
        maxWatchers = options.MaxStreams;
        stopping = lifetime.ApplicationStopping;
        ticker = time.CreateTimer(_ => Tick(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(1));
    }

    public IEnumerable<string> Watched => watched.Select(topic => topic.Key);

    /// <summary>What tells other servers of a change, as a notice of its write.</summary>
    public static string NoticeOf(string topic, int? revision = null) => $"{topic} {revision}";

    /// <summary>Wakes a topic's streams, unless they have heard of this revision already.</summary>
    public void Announce(string topic, int? revision = null) => watched.GetValueOrDefault(topic)?.Announce(revision);

    /// <summary>Wakes a topic's streams for something that is not in the database.</summary>
    public void Nudge(string topic) => watched.GetValueOrDefault(topic)?.Wake();

    /// <summary>Watches a topic until the client leaves or the server stops.</summary>
    /// <exception cref="ProblemException">The server has all the streams that it takes.</exception>
    public Watcher Watch(string name, CancellationToken clientLeft)
    {
        lock (membership)
        {
            if (watchers >= maxWatchers)
                throw new ProblemException(
                    503,
                    $"This server has all of its {maxWatchers:N0} event streams open. Try again shortly."
                );
            var topic = watched.GetOrAdd(name, _ => new(name));
            var watcher = new Watcher(topic, Leave, clientLeft, stopping);
            topic.Watchers = topic.Watchers.Add(watcher);
            watchers++;
            metrics.Streams.Add(1);
            return watcher;
        }
    }

    public void Dispose() => ticker.Dispose();

    private void Leave(Watcher watcher)
    {
        lock (membership)
        {
            var topic = watcher.Topic;
            topic.Watchers = topic.Watchers.Remove(watcher);
            if (topic.Watchers.IsEmpty)
                watched.TryRemove(topic.Name, out _);
            watchers--;
            metrics.Streams.Add(-1);
        }
    }

    // One timer serves every stream.
    private void Tick()
    {
        foreach (var (_, topic) in watched)
        {
            foreach (var watcher in topic.Watchers)
                watcher.Tick();
        }
    }
}
