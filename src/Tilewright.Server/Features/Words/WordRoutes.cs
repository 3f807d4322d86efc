using System.ComponentModel;
using System.Globalization;
using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Server.Features.Words.Study;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Words;

/// <summary>Scores, look-ups, added words and searches.</summary>
internal static class WordRoutes
{
    private const int MaxPageSize = 10_000;

    public static void MapWords(this RouteGroupBuilder api)
    {
        var words = api.MapGroup("").WithTags("Words");
        words.MapGet("/score/{l}", Score).WithSummary("Score any text").Refuses(400);
        words.MapGet("/score", Score).WithSummary("Score any text, given in the query").Refuses(400);
        words
            .MapGet("/matches/{letters}", Match)
            .WithSummary("Find the words that some of the letters spell")
            .ProducesMatches();
        words
            .MapGet("/matches", Match)
            .WithSummary("Find words by letters, pattern, length or probability")
            .ProducesMatches();
        words.MapGet("/definitions/{word}", Define).WithSummary("Say what a word means").Refuses(400, 503);
        MapWord(words.MapGroup("/words/{word}"));
        MapWord(words.MapGroup("/word/{word}").ExcludeFromDescription());
    }

    private static void MapWord(RouteGroupBuilder word)
    {
        word.MapGet("", LookUp).WithSummary("Look a word up").Refuses(404);
        word.MapPost("", Add).WithSummary("Add a word").Refuses(400, 401, 403).AddEndpointFilter<WordAdminFilter>();
        word.MapDelete("", Remove)
            .WithSummary("Take an added word back")
            .Refuses(400, 401, 403, 404, 409)
            .AddEndpointFilter<WordAdminFilter>();
    }

    private static void ProducesMatches(this RouteHandlerBuilder route) =>
        route
            .Produces<WordView[]>()
            .Refuses(400, 503)
            .Compressed()
            .WithDescription(
                "By default by score from high to low, then alphabetically. "
                    + "X-Total-Count has the number of matches on all pages."
            );

    private static LettersView Score(
        [Description("The text. Case is ignored, and accents fold to their letter.")] string? l,
        [Description("An installed word list's name, for its tiles.")] string? lexicon,
        ServerWords vocabulary,
        ListPicker lists
    )
    {
        var letters = StudyWords.Of(lexicon, vocabulary, lists).TileSet.LettersIn(l);
        return letters.Length > 0
            ? new([.. letters.Order().Select(tile => tile.Letter!.LowerText)], letters.Score)
            : throw new ProblemException(400, $"Give some letters to score, as in {Api.Prefix}/score/quiz.");
    }

    private static Results<Ok<WordView>, Problem> LookUp(
        string word,
        [Description("An installed word list's name.")] string? lexicon,
        ServerWords vocabulary,
        ListPicker lists
    ) =>
        StudyWords.Of(lexicon, vocabulary, lists).Find(word) is { } found
            ? TypedResults.Ok(WordView.Of(found))
            : new Problem(404, $"{Printable.Quote(word)} is not in the word list.");

    private static DefinitionsView Define(
        string word,
        [Description("An installed word list's name, or the id that a game's view gives its list.")] string? lexicon,
        ServerWords vocabulary,
        ListPicker lists
    )
    {
        var picked = lists.Pick(lexicon);
        return DefinitionsView.Of(
            word,
            picked.List,
            picked.InstalledName is null ? vocabulary.Contains : picked.Rules.Lexicon.Contains
        );
    }

    private static async Task<Results<Created<WordView>, Ok<WordView>>> Add(string word, ServerWords vocabulary)
    {
        var read = ReadWord(word, vocabulary);
        return await vocabulary.AddAsync(read)
            ? TypedResults.Created($"{Api.Prefix}/words/{Uri.EscapeDataString(read.Text)}", WordView.Of(read))
            : TypedResults.Ok(WordView.Of(read));
    }

    private static async Task<Results<NoContent, Problem>> Remove(string word, ServerWords vocabulary)
    {
        var read = ReadWord(word, vocabulary);
        return await vocabulary.RemoveAsync(read) ? TypedResults.NoContent()
            : vocabulary.Listed.Contains(read)
                ? new Problem(
                    409,
                    $"{Printable.Quote(word)} is in the word list itself. Only added words can be taken back."
                )
            : new Problem(404, $"{Printable.Quote(word)} is not an added word.");
    }

    private static Word ReadWord(string text, ServerWords vocabulary) =>
        Word.Read(text, vocabulary.TileSet).OrRefuse() is { Length: > 0 and <= Lexicon.MaxWordLength } word
            ? word
            : throw new ProblemException(400, $"A word has 1 to {Lexicon.MaxWordLength} letters.");

    private static async Task<IResult> Match(
        [Description("Up to 64 letters, with _ or ? for a blank.")] string? letters,
        [AsParameters] SearchFields fields,
        [Description("true to add each word's front and back hooks, its probability and its rank.")] string? hooks,
        [Description("The most words to give, up to 10000.")] string? limit,
        [Description("How many words to skip.")] string? offset,
        HttpContext http,
        ServerWords vocabulary,
        ListPicker lists,
        AnalysisGate gate
    )
    {
        int skipped = Input.Count("offset", offset) ?? 0;
        int most = Math.Min(Input.Count("limit", limit) ?? MaxPageSize, MaxPageSize);
        bool withHooks = Input.Flag("hooks", hooks);
        IResult Search()
        {
            var list = StudyWords.Of(fields.lexicon, vocabulary, lists);
            var found = list.Search(fields.Read(letters, list.TileSet));
            if (!withHooks)
                return new MatchesResult(found, skipped, most);
            http.Response.Headers[MatchesResult.TotalHeader] = found.Count.ToString(CultureInfo.InvariantCulture);
            return TypedResults.Ok(found.Skip(skipped).Take(most).Select(list.Describe).ToArray());
        }

        return fields.IsPlain && !withHooks ? Search() : await gate.LookUpAsync(http, Search);
    }
}

internal sealed record WordView(string Word, int Score)
{
    public static WordView Of(Word word) => new(word.Text, word.Score);
}

internal sealed record LettersView(IReadOnlyList<string> Letters, int Score);
