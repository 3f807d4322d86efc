using System.Diagnostics.CodeAnalysis;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Words;

/// <summary>
/// The lists that <c>lexicon add</c> installed, for games and pages to choose by name. One may be replaced at any time,
/// so whoever must keep a list keeps its id, not its name.
/// </summary>
internal sealed class InstalledLists(ServerOptions options)
{
    public ListCatalog Catalog { get; } = new(options.DataFolder, options.CacheFolder);

    /// <summary>Each list's name, size, tiles and board, by name.</summary>
    public IReadOnlyList<InstalledLexicon> All => Catalog.Library.List();

    public IReadOnlyList<string> Names => [.. All.Select(list => list.Name)];

    /// <summary>Whether a request's choice of list means the server's own.</summary>
    public static bool MeansDefault([NotNullWhen(false)] string? name) =>
        string.IsNullOrWhiteSpace(name) || name.Equals(LexiconLibrary.DefaultName, StringComparison.OrdinalIgnoreCase);

    /// <summary>The list that goes by a name now.</summary>
    /// <exception cref="ProblemException">400 if no list has the name, and 503 if its file is damaged.</exception>
    public ChosenList Open(string name)
    {
        if (Guarded(() => Catalog.Library.Find(name.Trim()) is { } list ? Catalog.Open(list) : null) is { } found)
            return found;
        string advice = Names is { Count: > 0 } names
            ? $"There is {Printable.List(names)}."
            : "Install one with 'tilewright lexicon add'.";
        throw new ProblemException(400, $"No word list is installed as {Printable.Quote(name)}. {advice}");
    }

    /// <summary>The list that suits a position or a record, which may be the server's own.</summary>
    /// <exception cref="ProblemException">400 if none does, and 503 if its file is damaged.</exception>
    public ChosenList Choose(Naming naming, ChosenList own) =>
        Guarded(() => Catalog.Choose(naming, own.Rules.TileSet, () => own))
        ?? throw new ProblemException(400, $"This server has no word list in {naming.TileSet} tiles.");

    private static ChosenList? Guarded(Func<ChosenList?> open)
    {
        try
        {
            return open();
        }
        catch (WordListException problem)
        {
            throw new ProblemException(503, problem.Message);
        }
    }
}
