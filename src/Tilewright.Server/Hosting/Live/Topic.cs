using System.Collections.Immutable;

namespace Tilewright.Server.Hosting.Live;

/// <summary>Something that streams watch, with what they have read of it since it last changed.</summary>
internal sealed class Topic(string name)
{
    private const int MaxServedAtOnce = 4;

    private readonly Lock state = new();
    private Dictionary<object, Task>? reads;

    public string Name => name;

    public ImmutableArray<Watcher> Watchers { get; set; } = [];

    /// <summary>The highest revision that has been announced.</summary>
    public int Revision { get; private set; }

    public void Announce(int? revision)
    {
        lock (state)
        {
            if (revision <= Revision)
                return;
            Revision = revision ?? Revision;
            reads = null;
        }

        // A table's few streams are served while its game is still in this processor's cache. A crowd is left to the
        // pool.
        var watchers = Watchers;
        foreach (var watcher in watchers)
            watcher.Wake(onThisThread: revision is not null && watchers.Length <= MaxServedAtOnce);
    }

    public void Wake()
    {
        foreach (var watcher in Watchers)
            watcher.Wake();
    }

    /// <summary>Reads once for all the streams that want the same, until the next change.</summary>
    /// <param name="key">What is read.</param>
    /// <param name="read">Reads it.</param>
    public Task<T> ReadOnceAsync<T>(object key, Func<Task<T>> read)
    {
        lock (state)
        {
            reads ??= [];
            if (!reads.TryGetValue(key, out var shared) || shared.IsFaulted)
                shared = reads[key] = Task.Run(read);
            return (Task<T>)shared;
        }
    }
}
