using System.Collections.Concurrent;
using Tilewright.Club.Matches;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Features.Games.Store;

/// <summary>
/// The newest revision that this server has seen of each game in play, which spares reading and replaying it.
/// </summary>
internal sealed class GameCache : IPeriodicTask
{
    private const int MaxKept = 6000;
    private const long KeptWhilePlayedMs = 10 * 60_000;
    private const long KeptOnceFinishedMs = 3000;

    private readonly ConcurrentDictionary<string, Entry> entries = [];
    private int count;

    public TimeSpan Interval => TimeSpan.FromSeconds(2);

    public StoredGame? Find(string id)
    {
        if (!entries.TryGetValue(id, out var entry))
            return null;
        entry.UsedAtMs = Environment.TickCount64;
        return entry.Game;
    }

    /// <summary>Keeps a game, unless a later revision of it is kept already.</summary>
    public StoredGame Keep(StoredGame game)
    {
        if (entries.TryGetValue(game.Id, out var entry))
            entry.Offer(game);
        else if (Volatile.Read(ref count) < 2 * MaxKept && entries.TryAdd(game.Id, new(game)))
            Interlocked.Increment(ref count);
        return game;
    }

    /// <summary>Forgets the games that are idle, and the least recently used of those beyond its room.</summary>
    public Task RunAsync()
    {
        long now = Environment.TickCount64;
        foreach (var (id, entry) in entries)
        {
            bool isFinished = entry.Game.Match.Status == GameStatus.Finished;
            if (now - entry.UsedAtMs > (isFinished ? KeptOnceFinishedMs : KeptWhilePlayedMs))
                Forget(id);
        }
        if (count > MaxKept)
        {
            foreach (var (id, _) in entries.ToArray().OrderByDescending(entry => entry.Value.UsedAtMs).Skip(MaxKept))
                Forget(id);
        }
        return Task.CompletedTask;
    }

    private void Forget(string id)
    {
        if (entries.TryRemove(id, out _))
            Interlocked.Decrement(ref count);
    }

    private sealed class Entry(StoredGame game)
    {
        private readonly Lock offering = new();

        public StoredGame Game { get; private set; } = game;

        public long UsedAtMs { get; set; } = Environment.TickCount64;

        public void Offer(StoredGame other)
        {
            lock (offering)
            {
                if (other.Revision >= Game.Revision)
                    Game = other;
            }
        }
    }
}
