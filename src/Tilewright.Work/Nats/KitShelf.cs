using NATS.Client.ObjectStore;

namespace Tilewright.Work.Nats;

/// <summary>A worker's kits. Each is fetched when a unit first names it, and checked against that name.</summary>
internal sealed class KitShelf(LexiconCache cache) : IDisposable
{
    private const int KitsKept = 4;

    private readonly SemaphoreSlim fetching = new(1);

    // The last is the one most recently used.
    private readonly List<(KitName Name, Kit Kit)> kits = [];

    /// <exception cref="InvalidDataException">What the store holds is not what it is named for.</exception>
    public async Task<Kit> GetAsync(KitName name, INatsObjStore store, CancellationToken cancellation)
    {
        await fetching.WaitAsync(cancellation);
        try
        {
            var kit = kits.Find(kept => kept.Name == name).Kit ?? await FetchAsync(name, store, cancellation);
            kits.Remove((name, kit));
            kits.Add((name, kit));
            if (kits.Count > KitsKept)
                kits.RemoveAt(0);
            return kit;
        }
        finally
        {
            fetching.Release();
        }
    }

    public void Dispose() => fetching.Dispose();

    private static void RequireName(string expected, string found)
    {
        if (found != expected)
            throw new InvalidDataException($"The object {expected} has other content than its name says.");
    }

    private async Task<Kit> FetchAsync(KitName name, INatsObjStore store, CancellationToken cancellation)
    {
        // Each pass of training has new leave values for the same words.
        var words = kits.Find(kept => kept.Name.Words == name.Words).Kit?.Rules.Lexicon
            ?? cache.Open(await store.GetBytesAsync(name.Words, cancellation), name.Words, TileSet.Parse(name.Tiles));
        RequireName(name.Words, KitName.NameOf(words));
        var rules = new GameRules(words) { Layout = Layout.Parse(name.Layout) };
        var leaves = name.Leaves is null
            ? null
            : Portable.UnpackLeaves(await store.GetBytesAsync(name.Leaves, cancellation), words.TileSet);
        var judgement = name.Judgement is null
            ? null
            : Portable.UnpackJudgement(await store.GetBytesAsync(name.Judgement, cancellation), name.Judgement);
        if (leaves is not null)
            RequireName(name.Leaves!, KitName.NameOf(leaves));
        if (judgement is not null)
            RequireName(name.Judgement!, KitName.NameOf(judgement));
        return new(rules, leaves) { Judgement = judgement };
    }
}
