using System.Collections.Concurrent;
using System.IO.Compression;
using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Words;

/// <summary>
/// A word list and its board, with the name that it is installed under, which the server's own lacks.
/// </summary>
internal sealed record ChosenList(string? Name, Lexicon Lexicon, Layout Layout);

/// <summary>The server's word list, and by its id every list that a stored game was dealt under.</summary>
internal sealed class WordLists(ServerOptions options, Database database, Writer writer, InstalledLists installed)
{
    private readonly ConcurrentDictionary<string, Lazy<Lexicon>> earlier = [];

    /// <summary>The list for look-ups, and for new games that choose no other.</summary>
    public Lexicon Current { get; } = options.OpenLexicon();

    /// <summary>
    /// The list that a new game asks for. It is in the database by then, where every server finds it for good.
    /// </summary>
    /// <exception cref="ProblemException">No list has the name.</exception>
    public async Task<ChosenList> ChooseAsync(string? name)
    {
        if (InstalledLists.MeansDefault(name))
            return new(null, Current, options.OpenLayout());
        var rules = installed.Open(name);
        if (!earlier.ContainsKey(rules.Lexicon.Id))
        {
            await KeepAsync(rules.Lexicon);
            earlier.TryAdd(rules.Lexicon.Id, new(rules.Lexicon));
        }
        return new(name, rules.Lexicon, rules.Layout);
    }

    /// <summary>Stores a list, unless it is stored already.</summary>
    public async Task KeepAsync(Lexicon lexicon)
    {
        await using var db = database.Open();
        string id = lexicon.Id;
        if (await db.WordLists.AnyAsync(list => list.Id == id))
            return;
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            lexicon.WriteTo(gzip);
        await writer.TryInsertAsync(id, new WordListRow(id, lexicon.TileSet.Definition, packed.ToArray()));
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
