namespace Tilewright.Seam;

/// <summary>A word list with its board and its meanings.</summary>
/// <param name="Label">What to call it in a message.</param>
/// <param name="Name">What a record calls it.</param>
/// <param name="Rules">Its words, tiles and board.</param>
internal sealed record ChosenList(string Label, string Name, GameRules Rules)
{
    /// <summary>The definitions that its file has, which are read when the first is asked for.</summary>
    public Lazy<Glossary>? OwnMeanings { get; init; }

    /// <summary>Its id, and then those that the same list had in earlier releases.</summary>
    public IReadOnlyList<string> Ids => field ??= IdsOf(Rules.Lexicon);

    public static ChosenList Bundled(Lexicon lexicon) => new("the bundled list", ListNames.Bundled, new(lexicon));

    /// <summary>Whether an id is that of some edition of the bundled list.</summary>
    public static bool IsBundled(string id) => id is BundledList.Id or BundledList.FirstId;

    /// <inheritdoc cref="Ids"/>
    public static IReadOnlyList<string> IdsOf(Lexicon lexicon) =>
        BundledList.FirstIdOf(lexicon) is { } first ? [lexicon.Id, first] : [lexicon.Id];

    /// <summary>What a word means, whether or not the list has it.</summary>
    public IReadOnlyList<Definition> Define(Word word) => Meanings.Of(word, OwnMeanings?.Value ?? Glossary.Empty);

    /// <summary>What to tell the user if a position or a record names another list than this.</summary>
    public string? Substitution(Naming naming) =>
        naming.Lexicon is { } named && !named.Equals(Name, StringComparison.OrdinalIgnoreCase)
            ? $"The word list {Printable.Quote(named)} is named; using {Label} instead."
            : null;
}
