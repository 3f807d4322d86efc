namespace Tilewright.Server.Features.Words.Study;

/// <summary>
/// The words that a look-up or a search sees: an installed list, or the server's own with the words added to it.
/// </summary>
internal readonly struct StudyWords(Lexicon listed, ServerWords? own)
{
    public TileSet TileSet => listed.TileSet;

    public static StudyWords Of(string? lexicon, ServerWords vocabulary, ListPicker lists) =>
        InstalledLists.MeansDefault(lexicon)
            ? new(vocabulary.Listed, vocabulary)
            : new(lists.Pick(lexicon).Rules.Lexicon, own: null);

    /// <summary>The word that the text spells, if it is in the list.</summary>
    public Word? Find(string text) =>
        Word.Read(text, TileSet).TryGetValue(out var word) && (own?.Contains(word) ?? listed.Contains(word))
            ? word
            : (Word?)null;

    public IReadOnlyList<ScoredWord> Search(WordQuery query) =>
        own is null ? query.Run(listed) : query.RunAcross(listed, own.Search);

    public StudiedWordView Describe(ScoredWord found)
    {
        var word = found.Word;
        var odds = DrawOdds.For(listed);
        var hooks = Hooks.Of(word, listed);
        var more = own is null ? default : Hooks.Of(word, own.Added);
        static string[] Letters(Rack tiles) => [.. tiles.Select(tile => tile.Letter!.LowerText)];
        return new(
            word.Text,
            found.Score,
            Letters(hooks.Front + more.Front),
            Letters(hooks.Back + more.Back),
            odds.ChanceOf(word),
            odds.RankOf(word)
        );
    }
}

internal sealed record StudiedWordView(
    string Word,
    int Score,
    IReadOnlyList<string> Front,
    IReadOnlyList<string> Back,
    double Probability,
    int Rank
);
