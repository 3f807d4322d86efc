using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.League;

internal static class LeagueRoutes
{
    /// <summary>Long enough to answer from the cache, which spares most visitors the progress page.</summary>
    private static readonly TimeSpan FirstAnswerTimeout = TimeSpan.FromSeconds(0.5);

    public static void MapLeague(this IEndpointRouteBuilder pages)
    {
        pages.MapGet("/league", ShowAsync).Compressed();
        pages.MapGet("/league/progress", (LeagueFeed feed, HttpResponse response) =>
        {
            response.Headers.CacheControl = "no-store";
            return Results.Json(new { Progress = feed.Progress ?? 1, Finished = feed.Progress is null });
        });
    }

    private static async Task<IResult> ShowAsync(LeagueFeed feed, HttpResponse response)
    {
        var fetch = feed.GetAsync();
        var edition = await Task.WhenAny(fetch, Task.Delay(FirstAnswerTimeout)) == fetch ? await fetch : null;
        if (edition is { Failure: not null })
            response.StatusCode = StatusCodes.Status503ServiceUnavailable;
        return new Page<LeaguePage>
        {
            [nameof(LeaguePage.Article)] = edition?.Article,
            [nameof(LeaguePage.Failure)] = edition?.Failure,
            [nameof(LeaguePage.Progress)] = feed.Progress ?? 1,
        };
    }
}
