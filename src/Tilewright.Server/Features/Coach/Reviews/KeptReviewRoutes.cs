using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Coach.Reviews;

/// <summary>A review that is still growing, with the turns that are judged so far.</summary>
internal sealed record GrowingReviewView(string File, ReviewedGameView Game, IReadOnlyList<TurnReviewView> Reviews);

internal sealed record ClaimRequest(
    [property: Description("Which of the record's players you are, from 0.")] int? Seat
);

/// <summary>The API and pages of kept reviews and uploaded records.</summary>
internal static class KeptReviewRoutes
{
    public static void MapKeptReviews(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var coach = api.MapGroup("").WithTags("Coach");
        Describe(
            coach.MapGet("/games/{id}/review", ShowOfGame),
            "Get a finished game's review, and queue it if it is not made"
        );
        Describe(coach.MapGet("/reviews/{id}", Show), "Get the review of a game or an uploaded record");
        coach.MapGet("/me/uploads", List).WithSummary("List the records that you have brought").Refuses(401);
        coach
            .MapPost("/me/uploads", Add)
            .WithSummary("Keep a GCG file among your games")
            .Accepts<string>("*/*")
            .Refuses(400, 401, 409, 413)
            .RequireRateLimiting(ClientLimits.Costly);
        coach
            .MapPut("/me/uploads/{id}/seat", Claim)
            .WithSummary("Say which player of a record you are")
            .Refuses(400, 401, 404, 409);
        coach.MapDelete("/me/uploads/{id}", Remove).WithSummary("Remove a record, with its review").Refuses(401, 404);
        pages.MapGet("/review", ShowFrontPage);
        pages.MapGet("/reviews/{id}", ShowPage);
    }

    private static void Describe(RouteHandlerBuilder route, string summary) =>
        route
            .WithSummary(summary)
            .Produces<WholeReviewView>()
            .Produces<GrowingReviewView>(202)
            .Refuses(403, 404, 409, 503)
            .Compressed();

    private static async Task<IResult> ShowOfGame(
        string id,
        Caller caller,
        HttpContext http,
        GameReader games,
        ReviewSources sources,
        ReviewStore store,
        ReviewQueue queue
    ) => await Show((await games.LoadAsync(id)).Id, caller, http, sources, store, queue);

    private static async Task<IResult> Show(
        string id,
        Caller caller,
        HttpContext http,
        ReviewSources sources,
        ReviewStore store,
        ReviewQueue queue
    )
    {
        var source = await sources.OpenAsync(id, caller);
        var row = await store.FindAsync(id);
        if (row is { Content: not null })
            return TypedResults.Ok(KeptReview.Unpack(row, source.Names));
        await queue.AskAsync(id, row);
        http.Response.Headers.RetryAfter = "1";
        var growing = new GrowingReviewView(
            source.FileName,
            KeptReview.GameOf(source),
            await store.TurnsSoFarAsync(id)
        );
        return TypedResults.Json(growing, statusCode: StatusCodes.Status202Accepted);
    }

    private static Task<List<UploadView>> List(Caller caller, Uploads uploads) =>
        uploads.ListAsync(caller.RequirePlayer());

    private static async Task<Created<UploadView>> Add(
        [Description("What to call the file.")] string? name,
        [Description("A word list's name; by default the one that the record names, or the server's own.")]
            string? lexicon,
        Caller caller,
        HttpContext http,
        Uploads uploads,
        ReviewQueue queue
    )
    {
        caller.RequirePlayer();
        var upload = await uploads.AddAsync(
            caller,
            await Upload.ReadAsync(http, GameRecord.MaxBytes, "The record"),
            name,
            lexicon
        );
        await queue.OfferAsync(upload.Id);
        return TypedResults.Created($"{Api.Prefix}/reviews/{upload.Id}", upload);
    }

    private static async Task<NoContent> Claim(
        string id,
        ClaimRequest request,
        Caller caller,
        ReviewSources sources,
        Uploads uploads
    )
    {
        await uploads.ClaimAsync(await OwnUploadAsync(id, caller, sources), request.Seat);
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> Remove(string id, Caller caller, ReviewSources sources, Uploads uploads)
    {
        await uploads.RemoveAsync((await OwnUploadAsync(id, caller, sources)).Id);
        return TypedResults.NoContent();
    }

    private static async Task<ReviewSource> OwnUploadAsync(string id, Caller caller, ReviewSources sources)
    {
        caller.RequirePlayer();
        return await sources.FindAsync(id) is { } source && source.IsOwnedBy(caller)
            ? source
            : throw new ProblemException(404, $"You have no record {Printable.Quote(id)}.");
    }

    private static IResult ShowFrontPage(string? game, HttpContext http)
    {
        Caller.RememberBrowser(http);
        return string.IsNullOrEmpty(game)
            ? new Page<ReviewPage>()
            : Results.Redirect($"/reviews/{Uri.EscapeDataString(game)}");
    }

    private static async Task<Page<KeptReviewPage>> ShowPage(string id, HttpContext http, ReviewSources sources)
    {
        var caller = await Caller.RememberAsync(http);
        var source = await sources.OpenAsync(id, caller);
        return new()
        {
            [nameof(KeptReviewPage.Id)] = id,
            [nameof(KeptReviewPage.Seat)] = source.SeatOf(caller),
            [nameof(KeptReviewPage.IsOwnUpload)] = source.IsOwnedBy(caller),
        };
    }
}
