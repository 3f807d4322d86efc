using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server;

/// <summary>What look-ups and searches see: the server's word list, and the words added to it.</summary>
internal sealed class Vocabulary(WordLists lists, Database database) : IDisposable
{
    private static readonly Comparer<ScoredWord> BestFirst = Comparer<ScoredWord>.Create((left, right) =>
        left.Score != right.Score ? right.Score - left.Score : Word.Alphabetically.Compare(left.Word, right.Word));

    private readonly SemaphoreSlim loading = new(1);
    private volatile Lexicon added = Lexicon.From(Array.Empty<Word>(), lists.Current.TileSet);

    public Lexicon Listed => lists.Current;

    /// <summary>The added words that the list lacks.</summary>
    public Lexicon Added => added;

    public TileSet TileSet => Listed.TileSet;

    public bool Contains(Word word) => Listed.Contains(word) || Added.Contains(word);

    /// <summary>Runs one search on the list and on the added words, and merges what it finds, best first.</summary>
    public IReadOnlyList<ScoredWord> Search(Func<Lexicon, IReadOnlyList<ScoredWord>> search)
    {
        var listed = search(Listed);
        return Added is { Count: > 0 } extra && search(extra) is { Count: > 0 } more ? [.. listed.Concat(more).Order(BestFirst)] : listed;
    }

    /// <returns>Whether the word is new.</returns>
    public async Task<bool> AddAsync(Word word)
    {
        if (Listed.Contains(word)) return false;
        await using var db = database.Open();
        db.Add(new AddedWordRow(word.Notation));
        bool isNew = await db.TrySaveAsync();
        await LoadAsync();
        return isNew;
    }

    /// <returns>Whether the word had been added.</returns>
    public async Task<bool> RemoveAsync(Word word)
    {
        await using var db = database.Open();
        string text = word.Notation;
        bool wasAdded = await db.AddedWords.Where(row => row.Word == text).ExecuteDeleteAsync() > 0;
        await LoadAsync();
        return wasAdded;
    }

    /// <summary>Reads the added words. Loads take turns, so that an older one never replaces a newer.</summary>
    public async Task LoadAsync()
    {
        await loading.WaitAsync();
        try
        {
            await using var db = database.Open();
            var words = (await db.AddedWords.ToListAsync()).Select(row => Word.Read(row.Word, TileSet)).Where(read => read.Success);
            added = Lexicon.From(words.Select(read => read.Value).Where(word => !Listed.Contains(word)), TileSet);
        }
        finally
        {
            loading.Release();
        }
    }

    public void Dispose() => loading.Dispose();
}
