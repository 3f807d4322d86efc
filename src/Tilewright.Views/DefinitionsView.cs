namespace Tilewright.Views;

/// <summary>What a word means. One that is not in the list means nothing.</summary>
internal sealed record DefinitionsView(string Word, bool Valid, IReadOnlyList<DefinitionView> Definitions)
{
    public static DefinitionsView Of(string text, ChosenList list, Func<Word, bool> isValid)
    {
        if (!Tilewright.Word.Read(text, list.Rules.TileSet).TryGetValue(out var word))
            return new(text.ToLowerInvariant(), Valid: false, []);
        return isValid(word)
            ? new(word.Text, Valid: true, [.. list.Define(word).Select(DefinitionView.Of)])
            : new(word.Text, Valid: false, []);
    }
}

internal sealed record DefinitionView(string Headword, string? Part, string Text, string Source)
{
    public static DefinitionView Of(Definition meaning) =>
        new(meaning.Headword, meaning.Part, meaning.Text, meaning.Source);
}
