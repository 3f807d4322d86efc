using System.Collections.Concurrent;
using System.IO.Compression;
using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server;

/// <summary>The server's word list, and by its id every list that a stored game was dealt under.</summary>
internal sealed class WordLists(ServerOptions options, Database database)
{
    private readonly ConcurrentDictionary<string, Lazy<Lexicon>> earlier = [];

    /// <summary>The list for new games and look-ups.</summary>
    public Lexicon Current { get; } = options.OpenLexicon();

    /// <summary>Stores the current list, unless it is stored already.</summary>
    public async Task KeepCurrentAsync()
    {
        await using var db = database.Open();
        string id = Current.Id;
        if (await db.WordLists.AnyAsync(list => list.Id == id)) return;
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest)) Current.WriteTo(gzip);
        db.Add(new WordListRow(id, Current.TileSet.Definition, packed.ToArray()));
        await db.TrySaveAsync();
    }

    public Lexicon ById(string id)
    {
        if (id == Current.Id) return Current;
        try
        {
            return earlier.GetOrAdd(id, _ => new(() => Load(id))).Value;
        }
        catch
        {
            // A Lazy would remember the failure, though the database may be back for the next request.
            earlier.TryRemove(id, out _);
            throw;
        }
    }

    private Lexicon Load(string id)
    {
        using var db = database.Open();
        var stored = db.WordLists.Single(list => list.Id == id);
        return new LexiconCache(options.CacheFolder).Open(stored.Words, id, TileSet.Parse(stored.TileSet));
    }
}
