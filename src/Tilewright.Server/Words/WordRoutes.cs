using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Tilewright.Server;

/// <summary>Scores, look-ups, added words and searches.</summary>
internal static class WordRoutes
{
    private const int MaxPageSize = 10_000;

    public static void MapWords(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var words = api.MapGroup("").WithTags("Words");
        words.MapGet("/score/{l}", Score).WithSummary("Score any text").Refuses(400);
        words.MapGet("/score", Score).WithSummary("Score any text, given in the query").Refuses(400);
        words.MapGet("/matches/{letters}", Match).WithSummary("Find the words that some of the letters spell").ProducesMatches();
        words.MapGet("/matches", Match).WithSummary("Find words by letters, a pattern or both").ProducesMatches();
        MapWord(words.MapGroup("/words/{word}"));
        MapWord(words.MapGroup("/word/{word}").ExcludeFromDescription());

        pages.MapGet("/words", () => new Page<FinderPage>());
    }

    private static void MapWord(RouteGroupBuilder word)
    {
        word.MapGet("", LookUp).WithSummary("Look a word up").Refuses(404);
        word.MapPost("", Add).WithSummary("Add a word").Refuses(400, 401, 403).AddEndpointFilter<WordAdminFilter>();
        word.MapDelete("", Remove).WithSummary("Take an added word back").Refuses(400, 401, 403, 404, 409).AddEndpointFilter<WordAdminFilter>();
    }

    private static void ProducesMatches(this RouteHandlerBuilder route) => route.Produces<WordView[]>().Refuses(400)
        .WithDescription("By score from high to low, then alphabetically. X-Total-Count has the number of matches on all pages.");

    private static LettersView Score([Description("The text. Case is ignored, and accents fold to their letter.")] string? l, Vocabulary vocabulary)
    {
        var letters = vocabulary.TileSet.LettersIn(l);
        return letters.Length > 0
            ? new([.. letters.Order().Select(tile => tile.Letter!.LowerText)], letters.Score)
            : throw new ProblemException(400, $"Give some letters to score, as in {Api.Prefix}/score/quiz.");
    }

    private static Results<Ok<WordView>, Problem> LookUp(string word, Vocabulary vocabulary) =>
        Word.Read(word, vocabulary.TileSet).TryGetValue(out var read) && vocabulary.Contains(read)
            ? TypedResults.Ok(WordView.Of(read))
            : new Problem(404, $"{Printable.Quote(word)} is not in the word list.");

    private static async Task<Results<Created<WordView>, Ok<WordView>>> Add(string word, Vocabulary vocabulary)
    {
        var read = ReadWord(word, vocabulary);
        return await vocabulary.AddAsync(read)
            ? TypedResults.Created($"{Api.Prefix}/words/{Uri.EscapeDataString(read.Text)}", WordView.Of(read))
            : TypedResults.Ok(WordView.Of(read));
    }

    private static async Task<Results<NoContent, Problem>> Remove(string word, Vocabulary vocabulary)
    {
        var read = ReadWord(word, vocabulary);
        return await vocabulary.RemoveAsync(read) ? TypedResults.NoContent()
            : vocabulary.Listed.Contains(read) ? new Problem(409, $"{Printable.Quote(word)} is in the word list itself. Only added words can be taken back.")
            : new Problem(404, $"{Printable.Quote(word)} is not an added word.");
    }

    private static Word ReadWord(string text, Vocabulary vocabulary) =>
        Word.Read(text, vocabulary.TileSet).OrRefuse() is { Length: > 0 and <= Lexicon.MaxWordLength } word
            ? word
            : throw new ProblemException(400, $"A word has 1 to {Lexicon.MaxWordLength} letters.");

    private static MatchesResult Match(
        [Description("Up to 64 letters, with _ or ? for a blank.")] string? letters,
        [Description("The whole word's shape: ? or . is one letter, * any run, [AEIOU] one of those.")] string? pattern,
        [Description("true for only the words that use every letter.")] string? anagrams,
        [Description("The most words to give, up to 10000.")] string? limit,
        [Description("How many words to skip.")] string? offset,
        Vocabulary vocabulary)
    {
        var tiles = Rack.Read(letters ?? "", vocabulary.TileSet).OrRefuse();
        var shape = string.IsNullOrWhiteSpace(pattern) ? null : Pattern.Read(pattern, vocabulary.TileSet).OrRefuse();
        var (skipped, most) = (Input.Count("offset", offset) ?? 0, Math.Min(Input.Count("limit", limit) ?? MaxPageSize, MaxPageSize));
        Func<Lexicon, IReadOnlyList<ScoredWord>> search = tiles.Count switch
        {
            0 when shape is null => throw new ProblemException(400, "Give some letters or a pattern."),
            0 => lexicon => lexicon.Find(shape),
            > Lexicon.MaxWordLength => throw new ProblemException(400, $"A search takes at most {Lexicon.MaxWordLength} letters, not {tiles.Count:N0}."),
            _ when Input.Flag("anagrams", anagrams) => lexicon => lexicon.Anagrams(tiles, shape),
            _ => lexicon => lexicon.Find(tiles, shape),
        };
        return new(vocabulary.Search(search), skipped, most);
    }
}

internal sealed record WordView(string Word, int Score)
{
    public static WordView Of(Word word) => new(word.Text, word.Score);
}

internal sealed record LettersView(IReadOnlyList<string> Letters, int Score);
