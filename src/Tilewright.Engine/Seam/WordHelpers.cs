namespace Tilewright.Seam;

/// <summary>What the product asks of words and searches beyond their public members.</summary>
internal static class WordHelpers
{
    /// <summary>Text that reads back as the same tiles, which the plain spelling may not.</summary>
    public static string ToNotation(this Word word) => word.Notation;

    /// <summary>Writes it in lower case without making a string.</summary>
    public static bool TryWriteText(this Word word, Span<byte> utf8, out int bytesWritten) =>
        word.TryWriteUtf8(utf8, out bytesWritten);

    /// <summary>Where a lettered tile stands in <see cref="TileSet.Letters"/>; -1 for a blank on a rack.</summary>
    public static int LetterIndex(this Tile tile) => TileCode.LetterOf(tile.Code) - 1;

    /// <summary>The words of a play, however a person has separated them.</summary>
    public static string[] SplitWords(string text) => WordJudge.Split(text);

    /// <summary>Runs a search on a list and on some more words. Probabilities and ranks are the list's.</summary>
    /// <param name="query">The search.</param>
    /// <param name="lexicon">The list.</param>
    /// <param name="gatherAll">Runs the first step of a search on all the words, and merges what it finds.</param>
    public static IReadOnlyList<ScoredWord> RunAcross(
        this WordQuery query,
        Lexicon lexicon,
        Func<Func<Lexicon, IReadOnlyList<ScoredWord>>, IReadOnlyList<ScoredWord>> gatherAll
    ) => query.Refine(gatherAll(query.Gather), lexicon);
}
