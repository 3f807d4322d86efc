using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting.Live;

/// <summary>
/// Who has a stream open on a topic, on any server. Nothing of it is stored: servers tell each other who comes and
/// goes, and forget the visitors of one that falls silent.
/// </summary>
internal sealed class Presence(Topics topics, Database database, Writer writer) : IPeriodicTask
{
    /// <summary>The first word of its notices.</summary>
    public const string Subject = "presence";

    private const string ThisServer = "";
    private const long SilenceMs = 7000;

    private readonly ConcurrentDictionary<string, ImmutableArray<Visitor>> visitors = [];
    private readonly Dictionary<string, long> lastHeardMs = [];
    private readonly Lock changing = new();
    private volatile bool mayBeMisinformed;

    public TimeSpan Interval => TimeSpan.FromSeconds(2);

    /// <summary>
    /// A bit for each of a topic's members, such as a game's seats, that is set while they are there.
    /// </summary>
    public int MaskOf(string topic)
    {
        int mask = 0;
        foreach (var visitor in visitors.GetValueOrDefault(topic, []))
            mask |= 1 << visitor.Member;
        return mask;
    }

    public bool IsThere(string topic, int member) => (MaskOf(topic) >> member & 1) != 0;

    /// <summary>Counts a member as there, until the result is disposed of.</summary>
    public IDisposable Enter(string topic, int member)
    {
        lock (changing)
        {
            Change(topic, here => here.Add(new(ThisServer, member)));
            Tell($"came {topic} {member}");
        }
        return new Visit(this, topic, member);
    }

    /// <summary>Takes another server's notice.</summary>
    public void Hear(string server, ReadOnlySpan<string> words)
    {
        lock (changing)
        {
            bool isKnown = lastHeardMs.ContainsKey(server);
            lastHeardMs[server] = Environment.TickCount64;
            switch (words)
            {
                case ["came", var topic, var member]:
                    Change(topic, here => here.Add(new(server, int.Parse(member, CultureInfo.InvariantCulture))));
                    break;
                case ["went", var topic, var member]:
                    Change(topic, here => here.Remove(new(server, int.Parse(member, CultureInfo.InvariantCulture))));
                    break;
                case ["reset"]:
                    Forget(server);
                    return;
                case ["who"]:
                    TellAll();
                    break;
            }
            if (!isKnown)
                Tell("who");
        }
    }

    /// <summary>Starts afresh with the other servers, after notices may have been missed.</summary>
    public void Resynchronise()
    {
        lock (changing)
        {
            mayBeMisinformed = false;
            TellAll();
            Tell("who");
        }
    }

    public Task RunAsync()
    {
        if (mayBeMisinformed)
            Resynchronise();
        lock (changing)
        {
            Tell("alive");
            foreach (var (server, heardMs) in lastHeardMs)
            {
                if (Environment.TickCount64 - heardMs < SilenceMs)
                    continue;
                lastHeardMs.Remove(server);
                Forget(server);
            }
        }
        return Task.CompletedTask;
    }

    private void Leave(string topic, int member)
    {
        lock (changing)
        {
            Change(topic, here => here.Remove(new(ThisServer, member)));
            Tell($"went {topic} {member}");
        }
    }

    private void Change(string topic, Func<ImmutableArray<Visitor>, ImmutableArray<Visitor>> change)
    {
        var after = change(visitors.GetValueOrDefault(topic, []));
        if (after.IsEmpty)
            visitors.TryRemove(topic, out _);
        else
            visitors[topic] = after;
        topics.Nudge(topic);
    }

    private void Forget(string server)
    {
        foreach (var (topic, _) in visitors.Where(topic => topic.Value.Any(visitor => visitor.Server == server)))
            Change(topic, here => here.RemoveAll(visitor => visitor.Server == server));
    }

    private void TellAll()
    {
        var own =
            from topic in visitors
            from visitor in topic.Value
            where visitor.Server == ThisServer
            select $"came {topic.Key} {visitor.Member}";
        Tell(["reset", .. own]);
    }

    private void Tell(params string[] notices)
    {
        if (!database.IsShared)
            return;
        var write = new Write(Subject) { Notices = Array.ConvertAll(notices, notice => $"{Subject} {notice}") };
        writer
            .WriteAsync(write)
            .ContinueWith(
                _ => mayBeMisinformed = true,
                CancellationToken.None,
                TaskContinuationOptions.OnlyOnFaulted,
                TaskScheduler.Default
            );
    }

    private readonly record struct Visitor(string Server, int Member);

    private sealed class Visit(Presence presence, string topic, int member) : IDisposable
    {
        public void Dispose() => presence.Leave(topic, member);
    }
}
