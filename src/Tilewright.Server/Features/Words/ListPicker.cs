using System.Collections.Concurrent;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Words;

/// <summary>A word list with its board, under the name that a page can ask for it by again.</summary>
internal sealed record PickedList(string Name, GameRules Rules)
{
    /// <summary>The name, unless it is the server's own list.</summary>
    public string? InstalledName => Name == LexiconLibrary.DefaultName ? null : Name;
}

/// <summary>
/// Finds the list for a game, a look-up or an analysis: the one asked for, or else the one that its position or record
/// names, or the server's own.
/// </summary>
internal sealed class ListPicker(InstalledLists installed, WordLists stored, ServerOptions options)
{
    private const int IdLength = 32;

    private readonly ConcurrentDictionary<string, (DateTime Saved, Leaves? Values)> trained = [];

    /// <param name="asked">An installed list's name, or the id that a game's view gives its list.</param>
    /// <param name="naming">What the position or the record says.</param>
    public PickedList Pick(string? asked, Naming naming = default)
    {
        var own = new PickedList(LexiconLibrary.DefaultName, new(stored.Current) { Layout = options.OpenLayout() });
        if (asked is { Length: IdLength } && asked.All(char.IsAsciiHexDigitLower))
            return ById(asked);
        if (!string.IsNullOrWhiteSpace(asked))
            return InstalledLists.MeansDefault(asked) ? own : Named(asked);
        bool ownFits = naming.TileSet?.Equals(stored.Current.TileSet) != false;
        string? match = installed.NameFor(naming);
        if (match is not null && (!ownFits || match.Equals(naming.Lexicon, StringComparison.OrdinalIgnoreCase)))
            return Named(match);
        return ownFits
            ? own
            : throw new ProblemException(400, $"This server has no word list in {naming.TileSet} tiles.");
    }

    /// <summary>What to tell the user if the list in use is not the one that was named.</summary>
    public static string? Substitution(PickedList list, Naming naming) =>
        naming.Lexicon is { } name
        && !name.Equals(list.Name, StringComparison.OrdinalIgnoreCase)
        && list.Name.Length != IdLength
            ? $"The word list {Printable.Quote(name)} is named; using the {list.Name} list instead."
            : null;

    /// <summary>
    /// The values that <c>train</c> left in the data folder for a list, or null for the engine's choice.
    /// </summary>
    public Leaves? LeavesFor(Lexicon lexicon)
    {
        var file = new FileInfo(Path.Combine(options.DataFolder, "leaves", $"{lexicon.Id}.leaves"));
        if (!file.Exists)
            return null;
        if (trained.TryGetValue(lexicon.Id, out var known) && known.Saved == file.LastWriteTimeUtc)
            return known.Values;
        try
        {
            return (trained[lexicon.Id] = (file.LastWriteTimeUtc, Leaves.Load(file.FullName))).Values;
        }
        catch (InvalidDataException problem)
        {
            throw new ProblemException(503, problem.Message);
        }
    }

    private PickedList Named(string name) => new(name.Trim().ToLowerInvariant(), installed.Open(name));

    // An id is of the words alone. A game's record and positions spell out its board, unless that is the standard one.
    private PickedList ById(string id)
    {
        if (id == stored.Current.Id)
            return new(LexiconLibrary.DefaultName, new(stored.Current));
        if (installed.All.FirstOrDefault(list => list.Id == id) is { } current)
            return new(current.Name, new(installed.Open(current.Name).Lexicon));
        try
        {
            return new(id, new(stored.ById(id)));
        }
        catch (InvalidOperationException)
        {
            throw new ProblemException(400, $"No word list has the id {id}.");
        }
    }
}
