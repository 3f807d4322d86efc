using System.Diagnostics.CodeAnalysis;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Words;

/// <summary>
/// The lists that <c>lexicon add</c> installed, for games and pages to choose by name. The folder is read each time, so
/// a list that is added or replaced shows without a restart. Whoever must keep a list through such a change keeps its
/// id, not its name.
/// </summary>
internal sealed class InstalledLists(ServerOptions options)
{
    private readonly LexiconLibrary library = LexiconLibrary.In(options.DataFolder, new(options.CacheFolder));
    private readonly Dictionary<string, Lazy<GameRules>> opened = [];

    /// <summary>Each list's name, size, tiles and board, by name.</summary>
    public IReadOnlyList<InstalledLexicon> All => library.List();

    public IReadOnlyList<string> Names => [.. All.Select(list => list.Name)];

    /// <summary>Whether a request's choice of list means the server's own.</summary>
    public static bool MeansDefault([NotNullWhen(false)] string? name) =>
        string.IsNullOrWhiteSpace(name) || name.Equals(LexiconLibrary.DefaultName, StringComparison.OrdinalIgnoreCase);

    /// <summary>The lexicon and the layout that go by a name now.</summary>
    /// <exception cref="ProblemException">400 if no list has the name, and 503 if its file is damaged.</exception>
    public GameRules Open(string name) =>
        Guarded(() => library.Find(name.Trim()) is { } list ? Open(list) : null)
        ?? throw new ProblemException(
            400,
            $"No word list is installed as {Printable.Quote(name)}. "
                + (
                    Names is { Count: > 0 } names
                        ? $"There is {Rejection.List(names)}."
                        : "Install one with 'tilewright lexicon add'."
                )
        );

    /// <summary>The name of the list that suits a position or a record, if one does.</summary>
    public string? NameFor(Naming naming) => Guarded(() => library.FindFor(naming.Lexicon, naming.TileSet)?.Name);

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (WordListException problem)
        {
            throw new ProblemException(503, problem.Message);
        }
    }

    private GameRules Open(InstalledLexicon list)
    {
        Lazy<GameRules>? rules;
        lock (opened)
        {
            if (!opened.TryGetValue(list.Name, out rules) || (rules.IsValueCreated && !IsCurrent(rules.Value, list)))
                rules = opened[list.Name] = new(() => library.Open(list.Name));
        }
        try
        {
            return rules.Value;
        }
        catch
        {
            // A Lazy would remember the failure, though the list may be installed again.
            lock (opened)
                opened.Remove(list.Name);
            throw;
        }
    }

    private static bool IsCurrent(GameRules rules, InstalledLexicon list) =>
        rules.Lexicon.Id == list.Id && rules.Layout.Equals(list.Layout);
}
