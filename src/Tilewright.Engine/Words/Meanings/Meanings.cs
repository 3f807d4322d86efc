namespace Tilewright;

/// <summary>A glossary, under the name that <see cref="Definition.Source"/> gives it.</summary>
internal sealed record MeaningSource(string Name, Func<string, List<Sense>> SensesOf);

/// <summary>Looks words up in some glossaries, following inflections to their headwords.</summary>
/// <param name="sources">The glossaries.</param>
/// <param name="isEnglish">Whether endings are those of English.</param>
internal sealed class Meanings(IReadOnlyList<MeaningSource> sources, bool isEnglish)
{
    /// <summary>The meanings in the list's own glossary, or else, for a word of English, the bundled ones.</summary>
    public static IReadOnlyList<Definition> Of(Word word, Glossary own)
    {
        bool isEnglish = !BuiltInTileSets.IsOtherLanguage(word.TileSet);
        var found = new Meanings([new("list", own.SensesOf)], isEnglish).Of(word.Text);
        return found.Count > 0 || !isEnglish ? found : new Meanings(BundledMeanings.Sources, isEnglish).Of(word.Text);
    }

    public List<Definition> Of(string word)
    {
        var found = Entry(word, Sense.UnknownPart);
        bool hasEntry = found.Count > 0;
        var forms = sources.SelectMany(source => source.SensesOf(word)).Where(sense => sense.IsForm).ToList();
        foreach (var form in forms)
            found.AddRange(Entry(form.Text, form.Part));

        // A word in -ER with an entry of its own, such as OFFER, is seldom a comparative.
        string[] parts = hasEntry ? ["n", "v"] : ["n", "v", "adj"];
        foreach (string part in parts.Where(part => isEnglish && !forms.Exists(form => form.MayBe(part))))
            found.AddRange(OfRegularForm(word, part));
        if (found.Count == 0 && isEnglish && word.EndsWith("ings", StringComparison.Ordinal))
            found.AddRange(OfRegularForm(word[..^1], "v"));
        return [.. found.Distinct()];
    }

    private List<Definition> OfRegularForm(string word, string part) =>
        Inflections
            .HeadwordsOf(word, part)
            .Select(headword => Entry(headword, part))
            .FirstOrDefault(entry => entry.Count > 0, []);

    private List<Definition> Entry(string headword, string part) =>
        [
            .. from source in sources
            from sense in source.SensesOf(headword)
            where !sense.IsForm && sense.MayBe(part)
            select new Definition(headword, Sense.NameOf(sense.Part), sense.Text, source.Name),
        ];
}
