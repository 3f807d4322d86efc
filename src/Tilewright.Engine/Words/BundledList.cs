namespace Tilewright;

/// <summary>
/// The bundled English list has gained words since its first edition, and so has another id. Whatever was kept under
/// the first one, such as a leaderboard or trained leave values, belongs to today's list too.
/// </summary>
internal static class BundledList
{
    /// <summary>Its id in English tiles.</summary>
    public const string Id = "68624b0a7bbfd29f38cfd6076239da03";

    /// <summary>The first edition's id in English tiles.</summary>
    public const string FirstId = "6967940a60c4a9a071ee432ec34e47b6";

    public static ReadOnlySpan<byte> Content => BundledData.Read("english.txt.gz");

    /// <summary>The id that a list had in the first edition, or null if it is not the bundled list.</summary>
    public static string? FirstIdOf(Lexicon lexicon)
    {
        if (lexicon.TileSet.Equals(TileSet.English))
            return lexicon.Id == Id ? FirstId : null;

        // An id depends on the tiles, so that of house tiles has to be worked out.
        var additions = new HashSet<Word>();
        foreach (string text in BundledData.ReadLines("english-additions.txt"))
        {
            if (Word.Read(text, lexicon.TileSet).TryGetValue(out var word))
                additions.Add(word);
        }
        if (additions.Count == 0 || !lexicon.IsSupersetOf(additions))
            return null;
        var words = lexicon.Graph.Words().Where(codes => !additions.Contains(new(lexicon.TileSet, codes)));
        return Lexicon.Fingerprint(lexicon.TileSet, words).Id;
    }
}
