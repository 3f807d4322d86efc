using System.Collections.Concurrent;
using NATS.Client.ObjectStore;

namespace Tilewright.Work.Nats;

/// <summary>Sees that the object store has a kit's large parts, asking at most once a day for each.</summary>
internal sealed class KitSender(INatsObjStore store)
{
    private static readonly TimeSpan Renewal = TimeSpan.FromDays(1);

    private readonly ConcurrentDictionary<(string Name, DateTime Day), Lazy<Task>> sent = [];

    public async Task SendAsync(Kit kit)
    {
        await OnceAsync(KitName.NameOf(kit.Rules.Lexicon), () => TextOf(kit.Rules.Lexicon));
        if (kit.Leaves is { } leaves)
            await OnceAsync(KitName.NameOf(leaves), () => Portable.Pack(leaves));
        if (kit.Judgement is { } judgement)
            await OnceAsync(KitName.NameOf(judgement), () => Portable.Pack(judgement));
    }

    private static byte[] TextOf(Lexicon words)
    {
        using var text = new MemoryStream();
        words.WriteTo(text);
        return text.ToArray();
    }

    private async Task OnceAsync(string name, Func<byte[]> content)
    {
        var key = (name, DateTime.UtcNow.Date);
        var sending = sent.GetOrAdd(key, _ => new(() => PutAsync(name, content)));
        try
        {
            await sending.Value;
        }
        catch
        {
            sent.TryRemove(KeyValuePair.Create(key, sending));
            throw;
        }
    }

    private async Task PutAsync(string name, Func<byte[]> content)
    {
        try
        {
            if (DateTimeOffset.UtcNow - (await store.GetInfoAsync(name)).MTime < Renewal)
                return;
        }
        catch (NatsObjNotFoundException)
        {
            // It is new to the store, or has expired there.
        }
        await store.PutAsync(name, content());
    }
}
