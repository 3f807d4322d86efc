using System.Text.Json;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Progress;

/// <summary>One player's side of a reviewed game. Its costs are in points, by the cause of the mistakes.</summary>
internal sealed record LessonView(
    string Id,
    DateTime PlayedAt,
    double Accuracy,
    int MissedBingos,
    double? EndgameLost,
    double? Luck,
    IReadOnlyDictionary<MistakeCause, double> Costs
);

/// <summary>Reviewed games, oldest first, and what to practise next.</summary>
internal sealed record ProgressView(IReadOnlyList<LessonView> Games, AdviceView? Advice, double? PuzzleRating);

internal static class ProgressRoutes
{
    private const int GamesShown = 200;

    public static void MapProgress(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        api.MapGet("/me/progress", Show)
            .WithTags("Coach")
            .WithSummary("See how your reviewed games went, and what to practise")
            .Refuses(401);
        pages.MapGet("/progress", (HttpContext http) =>
        {
            Caller.RememberBrowser(http);
            return new Page<ProgressPage>();
        });
    }

    /// <summary>A player's latest games, oldest first.</summary>
    public static async Task<List<LessonView>> GamesOfAsync(Database database, string playerId, int limit)
    {
        const string Latest = """WHERE "PlayerId" = $1 ORDER BY "PlayedAt" DESC, "ReviewId" LIMIT $2""";
        var rows = await database.RowsAsync<LessonRow>(Latest, playerId, limit);
        rows.Reverse();
        return rows.ConvertAll(row => new LessonView(
            row.ReviewId,
            row.PlayedAt,
            row.Accuracy,
            row.MissedBingos,
            row.EndgameLost,
            row.Luck,
            JsonSerializer.Deserialize<Dictionary<MistakeCause, double>>(row.Costs, Api.Json)!
        ));
    }

    private static async Task<ProgressView> Show(Caller caller, Database database)
    {
        string playerId = caller.RequirePlayer();
        var games = await GamesOfAsync(database, playerId, GamesShown);
        var solver = (await database.RowsAsync<SolverRow>("""WHERE "PlayerId" = $1""", playerId)).SingleOrDefault();
        return new(games, AdviceView.For(games), solver is null ? null : Math.Round(solver.Rating));
    }
}
