using System.Globalization;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>The daily puzzle's API and page.</summary>
internal static class PuzzleRoutes
{
    public const string PagePath = "/puzzle";

    public static void AddPuzzles(this IServiceCollection services) =>
        services
            .AddSingleton<DailyPuzzles>()
            .AddSingleton<PuzzleEntries>()
            .AddSingleton<PuzzleViews>()
            .AddSingleton<IPlayerExport, PuzzleExport>();

    public static void MapPuzzles(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var puzzles = api.MapGroup("/puzzles/{day}").WithTags("Daily puzzle");
        puzzles
            .MapGet("", Show)
            .WithSummary("See a day's puzzle as far as you have played it. The day is 'today' or a date")
            .Refuses(400, 404);
        puzzles
            .MapPost("/turns", TakeTurn)
            .WithSummary("Make your play, or pass, and see the top play")
            .Refuses(400, 404, 409)
            .Produces<MoveProblem>(422, Problem.ContentType);
        puzzles.MapPost("/previews", Preview).WithSummary("See what a play would score").Refuses(400, 404, 409, 422);
        pages.MapGet(PagePath, ShowPage);
    }

    /// <summary>A guest is known by their browser, which is given its cookie here if it has none.</summary>
    private static async Task<string> PlayerIdOf(HttpContext http)
    {
        var caller = await Caller.RememberAsync(http);
        return caller.Account?.AccountId ?? caller.BrowserHash!;
    }

    private static Task<Puzzle> Find(string day, DailyPuzzles puzzles)
    {
        if (day == "today")
            return puzzles.TodayAsync();
        return DateOnly.TryParseExact(day, Puzzle.DayFormat, CultureInfo.InvariantCulture, default, out var date)
            ? puzzles.OfAsync(date)
            : throw new ProblemException(400, $"{Printable.Quote(day)} is not 'today' or a date such as 2030-05-17.");
    }

    private static async Task<PuzzleView> Show(
        string day,
        HttpContext http,
        DailyPuzzles puzzles,
        PuzzleEntries entries,
        PuzzleViews views
    ) => await views.ForAsync(await entries.LoadAsync(await Find(day, puzzles), await PlayerIdOf(http)), http.Request);

    private static async Task<PuzzleView> TakeTurn(
        string day,
        TurnRequest request,
        HttpContext http,
        DailyPuzzles puzzles,
        PuzzleEntries entries,
        PuzzleViews views
    )
    {
        var entry = await entries.AnswerAsync(await Find(day, puzzles), await PlayerIdOf(http), request);
        return await views.ForAsync(entry, http.Request);
    }

    private static async Task<PreviewView> Preview(
        string day,
        MoveRequest request,
        HttpContext http,
        DailyPuzzles puzzles,
        PuzzleEntries entries,
        TimeProvider time
    )
    {
        var entry = await entries.LoadAsync(await Find(day, puzzles), await PlayerIdOf(http));
        return PuzzleAnswer.Preview(entry.RequireTurn(time.UtcNow), request);
    }

    private static async Task<Page<PuzzlePage>> ShowPage(
        HttpContext http,
        DailyPuzzles puzzles,
        PuzzleEntries entries,
        PuzzleViews views
    )
    {
        var puzzle = await puzzles.TodayAsync();
        var entry = await entries.LoadAsync(puzzle, await PlayerIdOf(http));
        var rules = puzzle.Game.Rules;
        return new()
        {
            [nameof(PuzzlePage.ViewJson)] = Api.Serialize(await views.ForAsync(entry, http.Request)),
            [nameof(PuzzlePage.EquipmentJson)] = Api.Serialize(EquipmentView.Of(rules.Layout, rules.TileSet)),
        };
    }
}
