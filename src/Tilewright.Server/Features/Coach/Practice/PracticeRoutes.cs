using System.ComponentModel;
using Microsoft.AspNetCore.Http.HttpResults;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>The API and page of puzzles, and of turns to try again.</summary>
internal static class PracticeRoutes
{
    public static void MapPractice(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var exercises = api.MapGroup("/exercises").WithTags("Practice");
        exercises
            .MapGet("/next", Next)
            .WithSummary("Get the untried puzzle that best fits your rating")
            .Refuses(400, 404, 503)
            .RequireRateLimiting(ClientLimits.Costly);
        exercises
            .MapGet("/{id}", Show)
            .WithSummary("Get a puzzle, or with the id REVIEW-TURN a turn to try again")
            .Refuses(403, 404, 409);
        exercises
            .MapPost("/{id}/previews", Preview)
            .WithSummary("See what a play would score")
            .Refuses(403, 404, 409, 422);
        exercises.MapPost("/{id}/hints", Hint).WithSummary("Take a hint").Refuses(400, 403, 404, 409);
        exercises
            .MapPost("/{id}/tries", Try)
            .WithSummary("Try a move. In a puzzle the first is rated")
            .Refuses(403, 404, 409, 503)
            .Produces<MoveProblem>(422, Problem.ContentType)
            .RequireRateLimiting(ClientLimits.Costly);
        exercises.MapPost("/{id}/answer", GiveUp).WithSummary("Give up, and see the answer").Refuses(403, 404, 409);
        exercises
            .MapPost("/{id}/games", StartGame)
            .WithSummary("Play on against the computer from a review's turn, with any move given as your first")
            .Refuses(400, 403, 404, 409, 422)
            .RequireRateLimiting(ClientLimits.Costly);
        pages.MapGet("/practice", ShowPage);
        pages.MapGet("/practice/{id}", ShowPage);
    }

    private static async Task<ExerciseView> Next(
        [Description("bingo, best, block or endgame; by default any.")] string? theme,
        HttpContext http,
        Exercises exercises,
        PuzzleStock stock
    )
    {
        string playerId = await Exercises.PlayerIdOf(http);
        var row = await stock.NextAsync(playerId, Input.Choice<PuzzleTheme>("theme", theme), http.RequestAborted);
        return await exercises.Pose(row, playerId).ShowAsync();
    }

    private static async Task<ExerciseView> Show(string id, HttpContext http, Exercises exercises) =>
        await (await exercises.OpenAsync(id, http)).ShowAsync();

    private static async Task<PreviewView> Preview(
        string id,
        MoveRequest request,
        HttpContext http,
        Exercises exercises
    ) => PreviewView.Of((await exercises.OpenAsync(id, http)).Judge(request));

    private static async Task<CueView> Hint(string id, CueRequest request, HttpContext http, Exercises exercises) =>
        request.Number is >= 1 and <= Poser.MaxHints and int number
            ? await (await exercises.OpenAsync(id, http)).HintAsync(number)
            : throw new ProblemException(400, $"'number' is 1 to {Poser.MaxHints}.");

    private static async Task<TryView> Try(string id, MoveRequest request, HttpContext http, Exercises exercises)
    {
        var poser = await exercises.OpenAsync(id, http);
        return await poser.TryAsync(poser.Read(request));
    }

    private static async Task<TryView> GiveUp(string id, HttpContext http, Exercises exercises) =>
        await (await exercises.OpenAsync(id, http)).GiveUpAsync();

    private static async Task<Created<GameView>> StartGame(
        string id,
        PlayOnRequest request,
        Newcomer player,
        HttpContext http,
        Exercises exercises,
        PlayOn playOn,
        GameViews views
    )
    {
        if (await exercises.OpenAsync(id, http) is not Retry retry)
            throw new ProblemException(409, "A puzzle has no game to go on with.");
        var game = await playOn.StartAsync(retry, request, player);
        return TypedResults.Created(GameRoutes.PathOf(game.Id), views.For(player, game));
    }

    private static Page<PracticePage> ShowPage(HttpContext http)
    {
        Caller.RememberBrowser(http);
        return new();
    }
}
