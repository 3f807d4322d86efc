using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Words;

/// <summary>What look-ups and searches see: the server's word list, and the words added to it.</summary>
internal sealed class ServerWords(WordLists lists, Database database, Writer writer) : IDisposable
{
    private static readonly Comparer<ScoredWord> BestFirst = Comparer<ScoredWord>.Create(
        (left, right) =>
            left.Score != right.Score ? right.Score - left.Score : Word.Alphabetically.Compare(left.Word, right.Word)
    );

    private readonly SemaphoreSlim loading = new(1);
    private volatile Lexicon added = Lexicon.From(Array.Empty<Word>(), lists.Current.TileSet);
    private volatile int revision;

    public Lexicon Listed => lists.Current;

    /// <summary>The added words that the list lacks.</summary>
    public Lexicon Added => added;

    public TileSet TileSet => Listed.TileSet;

    public bool Contains(Word word) => Listed.Contains(word) || Added.Contains(word);

    /// <summary>Runs one search on the list and on the added words, and merges what it finds, best first.</summary>
    public IReadOnlyList<ScoredWord> Search(Func<Lexicon, IReadOnlyList<ScoredWord>> search)
    {
        var listed = search(Listed);
        return Added is { Count: > 0 } extra && search(extra) is { Count: > 0 } more
            ? [.. listed.Concat(more).Order(BestFirst)]
            : listed;
    }

    /// <returns>Whether the word is new.</returns>
    public async Task<bool> AddAsync(Word word) =>
        !Listed.Contains(word) && await ChangeAsync(Statement.InsertIfNew(new AddedWordRow(word.ToNotation())));

    /// <returns>Whether the word had been added.</returns>
    public Task<bool> RemoveAsync(Word word) =>
        ChangeAsync(new("""DELETE FROM "AddedWords" WHERE "Word" = $1""", word.ToNotation()));

    /// <summary>Reads the added words again if any server has changed them.</summary>
    /// <param name="newest">Their revision, if the caller has just read it.</param>
    public async ValueTask CatchUpAsync(int? newest = null)
    {
        if ((newest ?? await ReadRevisionAsync()) == revision)
            return;

        // Loads take turns, so that an older one never replaces a newer.
        await loading.WaitAsync();
        try
        {
            int loaded = await ReadRevisionAsync();
            if (loaded == revision)
                return;
            var words = (await database.RowsAsync<AddedWordRow>(""))
                .Select(row => Word.Read(row.Word, TileSet))
                .Where(read => read.Success);
            added = Lexicon.From(words.Select(read => read.Value).Where(word => !Listed.Contains(word)), TileSet);
            revision = loaded;
        }
        finally
        {
            loading.Release();
        }
    }

    public void Dispose() => loading.Dispose();

    private async Task<int> ReadRevisionAsync() =>
        await database.RowsAsync<RevisionRow>("""WHERE "Name" = $1""", RevisionRow.AddedWords) is [var row]
            ? row.Number
            : 0;

    private async Task<bool> ChangeAsync(Statement change)
    {
        var counted = new Write(RevisionRow.AddedWords, RevisionRow.CountChange(RevisionRow.AddedWords))
        {
            Guard = change,
        };
        bool changed = await writer.WriteAsync(counted);
        await CatchUpAsync();
        return changed;
    }
}
