using System.Collections.Concurrent;
using System.IO.Compression;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Words;

/// <summary>The server's word list, and by its id every list that a stored game was dealt under.</summary>
internal sealed class WordLists(ServerOptions options, Database database, Writer writer)
{
    private readonly ConcurrentDictionary<string, Lazy<Lexicon>> earlier = [];

    /// <summary>The list for look-ups, and for new games that choose no other.</summary>
    public Lexicon Current { get; } = options.OpenLexicon();

    /// <summary>That list with its board, its name and its meanings.</summary>
    public ChosenList Own => field ??= options.DescribeList(Current) with { Label = "the default list" };

    /// <summary>What a record calls a list that was the server's own when a game was dealt, if that is known.</summary>
    public string? NameOf(Lexicon lexicon)
    {
        if (Own.Ids.Contains(lexicon.Id))
            return Own.Name;
        return ChosenList.IsBundled(lexicon.Id) ? ChosenList.Bundled(lexicon).Name : null;
    }

    /// <summary>Stores a list, unless it is stored already, so that every server finds it for good.</summary>
    public async Task KeepAsync(Lexicon lexicon)
    {
        string id = lexicon.Id;
        if (earlier.ContainsKey(id))
            return;
        var stored = await database.QueryAsync(new("""SELECT 1 FROM "WordLists" WHERE "Id" = $1""", id), _ => true);
        if (stored.Count == 0)
        {
            using var packed = new MemoryStream();
            using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
                lexicon.WriteTo(gzip);
            await writer.TryInsertAsync(id, new WordListRow(id, lexicon.TileSet.Definition, packed.ToArray()));
        }
        earlier.TryAdd(id, new(lexicon));
    }

    public Lexicon ById(string id)
    {
        if (id == Current.Id)
            return Current;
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
