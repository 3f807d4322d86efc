namespace Tilewright;

/// <summary>How a word list was read, and what was left out.</summary>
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

    /// <summary>Where the words were found, as in <c>column 2 ('Word')</c>. Null for a word on each line.</summary>
    public string? Source { get; init; }

    /// <summary>
    /// How many lines, the title aside, were no entries: headings, notes and the ends of definitions.
    /// </summary>
    public int LinesLeftOut { get; init; }

    /// <summary>The first three of them, each with its line.</summary>
    public string? FirstLinesLeftOut { get; init; }
}
