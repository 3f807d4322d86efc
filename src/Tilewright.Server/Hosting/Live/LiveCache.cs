using System.Collections.Concurrent;
using System.Text.Json;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Hosting.Live;

/// <summary>One revision of something that is stored in a row with an Id and a Revision.</summary>
internal interface IRevised
{
    string Id { get; }

    int Revision { get; }
}

/// <summary>
/// The newest revision of things that a crowd watches, such as tournaments. However many ask for one, it is read once
/// for each change. Every second it also wakes the streams of those that have changed with no announcement.
/// </summary>
/// <param name="database">The database.</param>
/// <param name="topics">The streams' topics.</param>
/// <param name="table">The table of their rows.</param>
/// <param name="noun">What to call one in a message.</param>
internal abstract class LiveCache<T>(Database database, Topics topics, string table, string noun) : IPeriodicTask
    where T : class, IRevised
{
    private const long KeepMs = 10 * 60_000;

    private readonly ConcurrentDictionary<string, (T Value, long UsedMs)> kept = [];
    private readonly KeyedGate reading = new();

    public TimeSpan Interval => TimeSpan.FromSeconds(1);

    /// <summary>It as this server last saw it, if it has.</summary>
    public T? Recall(string id) => kept.TryGetValue(id, out var known) ? known.Value : null;

    /// <exception cref="ProblemException">There is no such thing.</exception>
    public async Task<T> LoadAsync(string id)
    {
        int revision = await RevisionOfAsync(id);
        if (Recall(id) is { } known && known.Revision >= revision)
            return Keep(known);
        return await reading.RunAsync(id, async () =>
            Recall(id) is { } meanwhile && meanwhile.Revision >= revision
                ? meanwhile
                : Keep(await ReadAsync(id, Recall(id)))
        );
    }

    /// <returns>The newest revision that is known.</returns>
    public T Keep(T value)
    {
        long nowMs = Environment.TickCount64;
        return kept.AddOrUpdate(value.Id, (value, nowMs), (_, known) =>
            (known.Value.Revision > value.Revision ? known.Value : value, nowMs)
        ).Value;
    }

    /// <summary>What tells other servers of a change, as a notice of its write.</summary>
    public string[] NoticesOf(string id) => database.IsShared ? [Topics.NoticeOf(TopicOf(id))] : [];

    public void Announce(string id) => topics.Announce(TopicOf(id));

    /// <summary>Answers with a <c>state</c> event for each revision, or for the newest of several.</summary>
    /// <param name="http">The request.</param>
    /// <param name="id">What to follow.</param>
    /// <param name="viewOf">The caller's view.</param>
    public async Task ServeAsync(HttpContext http, string id, Func<T, object> viewOf)
    {
        await RevisionOfAsync(id);
        using var watcher = topics.Watch(TopicOf(id), http.RequestAborted);
        int? sent = null;
        long restUntilMs = 0;
        await EventStream.ServeAsync(http, watcher, async stream =>
        {
            if (restUntilMs - Environment.TickCount64 is > 0 and var restMs)
                await Task.Delay((int)restMs, http.RequestAborted);
            var value = await (sent is null ? LoadAsync(id) : watcher.Topic.ReadOnceAsync(id, () => LoadAsync(id)));
            if (value.Revision <= sent)
                return;
            sent = value.Revision;
            restUntilMs = Environment.TickCount64 + RestMsAfter(value);
            stream.Send("state"u8, JsonSerializer.SerializeToUtf8Bytes(viewOf(value), Api.Json));
        });
    }

    public async Task RunAsync()
    {
        const int AtOnce = 500;
        string prefix = TopicOf("");
        var watched = topics.Watched.Where(topic => topic.StartsWith(prefix, StringComparison.Ordinal));
        foreach (string[] ids in watched.Select(topic => topic[prefix.Length..]).Chunk(AtOnce))
        {
            foreach (var (id, revision) in await RevisionsOfAsync($"IN ({PublicId.SqlListOf(ids)})"))
                topics.Announce(TopicOf(id), revision);
        }
        foreach (var idle in kept.Where(entry => Environment.TickCount64 - entry.Value.UsedMs > KeepMs))
            kept.TryRemove(idle);
    }

    /// <summary>Reads it as it stands now.</summary>
    /// <param name="id">Which one.</param>
    /// <param name="earlier">An earlier revision, with parts that need not be read again.</param>
    protected abstract Task<T> ReadAsync(string id, T? earlier);

    /// <summary>How long a stream lets changes gather after it has sent this.</summary>
    protected virtual int RestMsAfter(T value) => 0;

    protected async Task<int> RevisionOfAsync(string id) =>
        PublicId.IsWellFormed(id) && await RevisionsOfAsync("= $1", id) is [var found]
            ? found.Revision
            : throw new ProblemException(404, $"There is no {noun} {Printable.Quote(id)}.");

    private Task<List<(string Id, int Revision)>> RevisionsOfAsync(string condition, params object?[] values) =>
        database.QueryAsync(new($"""SELECT "Id", "Revision" FROM "{table}" WHERE "Id" {condition}""", values), row =>
            (row.GetString(0), row.GetInt32(1))
        );

    private string TopicOf(string id) => $"{noun}/{id}";
}
