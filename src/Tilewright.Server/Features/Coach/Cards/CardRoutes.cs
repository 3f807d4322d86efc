using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Club.Study;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Coach.Cards;

internal sealed record NewCardsRequest(
    [property: Description("anagrams (the default), hooks or twos.")] string? Kind = null,
    [property: Description("How many tiles, such as 7 or 7-8.")] string? Length = null,
    [property: Description("Places by probability, such as 1-100.")] string? Rank = null,
    [property: Description("An installed word list's name.")] string? Lexicon = null
);

internal sealed record CardAnswerRequest(
    string? Kind,
    string? Lexicon,
    string? Letters,
    [property: Description("again, hard, good or easy.")] string? Recall,
    [property: Description("The card's 'changed', which makes a repeat harmless.")] long? Changed = null
);

/// <summary>The card to ask, if there is any, and the seconds until it is due.</summary>
internal sealed record QuizView(TallyView Tally, QuestionView? Question, long DueInSeconds);

internal sealed record ScheduledView(TallyView Tally, long DueInSeconds);

/// <summary>How many cards were offered, how many were new or newer, and how many could not be spelled.</summary>
internal sealed record AddedCardsView(int Found, int Added, int LeftOut);

/// <summary>The API of a player's cards.</summary>
internal static class CardRoutes
{
    public static void MapCards(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var cards = api.MapGroup("/me/cards").WithTags("Study");
        cards.MapGet("", Export).WithSummary("Export your cards").Refuses(401).Compressed();
        cards
            .MapPost("", Add)
            .WithSummary("Add cards by length and rank")
            .Refuses(400, 401, 409, 503)
            .RequireRateLimiting(ClientLimits.Costly);
        cards.MapDelete("", Remove).WithSummary("Remove a card").Refuses(400, 401);
        cards.MapGet("/next", Next).WithSummary("Get the card to study, with its answers").Refuses(401);
        cards.MapPost("/answers", Answer).WithSummary("Say how a card went, and so schedule it").Refuses(400, 401, 404);
        cards
            .MapPost("/imports", Import)
            .WithSummary("Merge in an export of this quiz, or a Zyzzyva cardbox")
            .Accepts<string>("*/*")
            .Refuses(400, 401, 409, 413, 503)
            .RequireRateLimiting(ClientLimits.Costly);
        pages.MapGet("/quiz", (HttpContext http) =>
        {
            Caller.RememberBrowser(http);
            return new Page<QuizPage>();
        });
    }

    private static async Task<CardFile> Export(Caller caller, Cardbox box) =>
        CardFile.Of(await box.AllAsync(caller.RequirePlayer()));

    private static async Task<AddedCardsView> Add(
        NewCardsRequest request,
        Caller caller,
        HttpContext http,
        Cardbox box,
        CardQuestions questions,
        AnalysisGate gate
    )
    {
        string playerId = caller.RequirePlayer();
        var cards = await gate.LookUpAsync(http, () => questions.Make(request));
        return new(cards.Count, await box.MergeAsync(playerId, cards), 0);
    }

    private static async Task<NoContent> Remove(
        string? kind,
        string? lexicon,
        string? letters,
        Caller caller,
        Cardbox box
    )
    {
        await box.RemoveAsync(caller.RequirePlayer(), KeyOf(kind, lexicon, letters));
        return TypedResults.NoContent();
    }

    private static async Task<QuizView> Next(Caller caller, Cardbox box, CardQuestions questions)
    {
        string playerId = caller.RequirePlayer();
        var card = await box.NextAsync(playerId);
        return new(
            await box.TallyAsync(playerId),
            card is null ? null : questions.Ask(card),
            SecondsUntil(card?.Due ?? 0, box)
        );
    }

    private static async Task<ScheduledView> Answer(CardAnswerRequest request, Caller caller, Cardbox box)
    {
        string playerId = caller.RequirePlayer();
        var recall = Input.Choice<Recall>("recall", request.Recall)
            ?? throw new ProblemException(400, "Send a 'recall'.");
        var card = await box.FindAsync(playerId, KeyOf(request.Kind, request.Lexicon, request.Letters))
            ?? throw new ProblemException(404, "You have no such card.");
        if ((request.Changed ?? card.Changed) == card.Changed)
        {
            card = card.Answered(recall, box.NowMs);
            await box.SaveAsync(playerId, card);
        }
        return new(await box.TallyAsync(playerId), SecondsUntil(card.Due, box));
    }

    private static async Task<AddedCardsView> Import(
        [Description("What to call the file in a message.")] string? name,
        [Description("For a Zyzzyva cardbox: the installed list that its cards are for.")] string? lexicon,
        Caller caller,
        HttpContext http,
        Cardbox box,
        ListPicker lists,
        AnalysisGate gate
    )
    {
        string playerId = caller.RequirePlayer();
        string label = string.IsNullOrWhiteSpace(name) ? "The file" : Printable.Escape(name);
        byte[] content = await Upload.ReadAsync(http, CardFile.MaxBytes, label);
        var (cards, leftOut) = await gate.LookUpAsync(http, () =>
        {
            if (!ZyzzyvaCardbox.Resembles(content))
                return (CardFile.Read(content, label), 0);
            var list = lists.Pick(lexicon);
            return ZyzzyvaCardbox.Read(content, label, list.Name, list.Rules.TileSet);
        });
        return new(cards.Count, await box.MergeAsync(playerId, cards), leftOut);
    }

    private static Card KeyOf(string? kind, string? lexicon, string? letters) =>
        CardFile.IsText(lexicon) && CardFile.IsText(letters)
            ? new(Input.Choice<CardKind>("kind", kind) ?? CardKind.Anagrams, lexicon!, letters!)
            : throw new ProblemException(400, "Name the card by its 'kind', 'lexicon' and 'letters'.");

    private static long SecondsUntil(long dueMs, Cardbox box) => (Math.Max(0, dueMs - box.NowMs) + 999) / 1000;
}
