namespace Tilewright;

/// <summary>What was left out when a word list was read.</summary>
/// <param name="Unspellable">How many entries the tiles can't spell.</param>
/// <param name="FirstUnspellable">The first of them and its line, as in <c>'r2d2' on line 7</c>.</param>
/// <param name="Title">The first line, if it was taken for a title.</param>
public sealed record WordListReport(int Unspellable = 0, string? FirstUnspellable = null, string? Title = null)
{
    /// <summary>
    /// How many entries look like names, abbreviations or phrases. Only <see cref="Lexicon.LoadDictionary"/> leaves
    /// them out.
    /// </summary>
    public int Names { get; init; }
}
