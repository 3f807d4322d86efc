using System.Collections.Concurrent;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Words;

/// <summary>A word list with its board, under the name that a page can ask for it by again.</summary>
internal sealed record PickedList(string Name, ChosenList List)
{
    public GameRules Rules => List.Rules;

    /// <summary>The name, unless it is the server's own list.</summary>
    public string? InstalledName => Name == LexiconLibrary.DefaultName ? null : Name;
}

/// <summary>
/// Finds the list for a game, a look-up or an analysis: the one asked for, or else the one that its position or record
/// names, or the server's own.
/// </summary>
internal sealed class ListPicker(InstalledLists installed, WordLists stored)
{
    private const int IdLength = 32;

    private readonly ConcurrentDictionary<string, (DateTime Saved, object Value)> trained = [];

    /// <param name="asked">An installed list's name, or the id that a game's view gives its list.</param>
    /// <param name="naming">What the position or the record says.</param>
    public PickedList Pick(string? asked, Naming naming = default)
    {
        if (asked is { Length: IdLength } && asked.All(char.IsAsciiHexDigitLower))
            return OnStandardBoard(ById(asked));
        if (!string.IsNullOrWhiteSpace(asked))
            return Picked(InstalledLists.MeansDefault(asked) ? stored.Own : installed.Open(asked));
        return Picked(installed.Choose(naming, stored.Own));
    }

    /// <summary>What to tell the user if the list in use is not the one that was named.</summary>
    public static string? Substitution(PickedList list, Naming naming) =>
        list.Name.Length == IdLength ? null : list.List.Substitution(naming);

    /// <summary>
    /// The values that <c>train</c> left in the data folder for a list, or null for the engine's choice.
    /// </summary>
    public Leaves? LeavesFor(Lexicon lexicon) => LoadTrained(installed.Catalog.FindLeaves(lexicon), Leaves.Load);

    /// <summary>The same for <c>train --judgement</c>.</summary>
    public Judgement? JudgementFor(Lexicon lexicon) =>
        LoadTrained(installed.Catalog.FindJudgement(lexicon), Judgement.Load);

    private T? LoadTrained<T>(string? path, Func<string, T> load)
        where T : class
    {
        if (path is null)
            return null;
        var saved = File.GetLastWriteTimeUtc(path);
        if (trained.TryGetValue(path, out var known) && known.Saved == saved)
            return (T)known.Value;
        try
        {
            var loaded = load(path);
            trained[path] = (saved, loaded);
            return loaded;
        }
        catch (InvalidDataException problem)
        {
            throw new ProblemException(503, problem.Message);
        }
    }

    // An id is of the words alone. A game's record and positions spell out its board, unless that is the standard one.
    private static PickedList OnStandardBoard(PickedList picked) =>
        picked with
        {
            List = picked.List with { Rules = new(picked.Rules.Lexicon) },
        };

    private PickedList Picked(ChosenList list) =>
        new(ReferenceEquals(list, stored.Own) ? LexiconLibrary.DefaultName : list.Name, list);

    private PickedList ById(string id)
    {
        if (id == stored.Current.Id)
            return Picked(stored.Own);
        if (installed.All.FirstOrDefault(list => list.Id == id) is { } current)
            return Picked(installed.Open(current.Name));
        try
        {
            return new(id, new(id, id, new(stored.ById(id))));
        }
        catch (InvalidOperationException)
        {
            // No game here was dealt under an earlier edition of the server's list, but an address may still name it.
            return stored.Own.Ids.Contains(id)
                ? Picked(stored.Own)
                : throw new ProblemException(400, $"No word list has the id {id}.");
        }
    }
}
