using System.ComponentModel;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Words.Study;

/// <summary>The query string of a word search.</summary>
internal readonly record struct SearchFields(
    [property: Description("The whole word's shape: ? or . is one letter, * any run, [AEIOU] one of those.")]
        string? pattern,
    [property: Description("true for only the words that use every letter.")] string? anagrams,
    [property: Description("How many tiles: 7, 7-8 or 9-.")] string? length,
    [property: Description("Places by the chance of being drawn, among words of the same length: 1-100.")] string? rank,
    [property: Description("score (the default), probability, length or alphabet.")] string? sort,
    [property: Description("An installed word list's name.")] string? lexicon
)
{
    /// <summary>
    /// Whether the word graph of the server's own list answers it alone, which takes no time worth bounding.
    /// </summary>
    public bool IsPlain => length is null && rank is null && sort is null && lexicon is null;

    public WordQuery Read(string? letters, TileSet tileSet)
    {
        var query = new WordQuery
        {
            Letters = Rack.Read(letters ?? "", tileSet).OrRefuse(),
            UseEveryLetter = Input.Flag("anagrams", anagrams),
            Pattern = string.IsNullOrWhiteSpace(pattern) ? null : Pattern.Read(pattern, tileSet).OrRefuse(),
            Length = ReadRange("length", length),
            Rank = ReadRange("rank", rank),
            Order = Input.Choice<WordOrder>("sort", sort)
                ?? (string.IsNullOrWhiteSpace(rank) ? WordOrder.Score : WordOrder.Probability),
        };
        return query.IsEmpty ? throw new ProblemException(400, "Give some letters, a pattern, a length or a rank.")
            : query.Letters.Count <= Lexicon.MaxWordLength ? query
            : throw new ProblemException(
                400,
                $"A search takes at most {Lexicon.MaxWordLength} letters, not {query.Letters.Count:N0}."
            );
    }

    private static NumberRange? ReadRange(string field, string? text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : NumberRange.Read(text) is var range && range.Success ? range.Value
        : throw new ProblemException(400, $"In '{field}': {range.Error}");
}
