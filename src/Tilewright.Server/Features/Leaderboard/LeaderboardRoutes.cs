using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Live;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Leaderboard;

internal static class LeaderboardRoutes
{
    private const int DefaultLimit = 100;
    private const int MaxLimit = 1000;

    public static void MapLeaderboard(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var leaderboard = api.MapGroup("/leaderboard")
            .WithTags("Leaderboard")
            .WithDescription(
                "`period` is all or today (UTC). `mode` is solitaire or daily. "
                    + "`lexicon` is a word list's id, as a game's "
                    + "view gives it. By default: the best 100 games of all "
                    + "time and both modes, on the server's own list."
            );
        leaderboard.MapGet("", Read).WithSummary("List finished ranked games, best first").Refuses(400).Compressed();
        leaderboard
            .MapGet("/events", Follow)
            .WithSummary("Follow the leaderboard by server-sent events")
            .StreamsEvents()
            .Refuses(400);

        pages.MapGet("/leaderboard", (string? show, string? lexicon) =>
            new Page<LeaderboardPage>
            {
                [nameof(LeaderboardPage.Show)] = show,
                [nameof(LeaderboardPage.WordListId)] = new Query(null, null, lexicon, null).ToFilter().WordListId,
            }
        );
    }

    private static async Task<IReadOnlyList<Standing>> Read(
        [AsParameters] Query query,
        Caller caller,
        Rankings rankings,
        TimeProvider time
    ) => (await rankings.ReadAsync(query.ToFilter(), time.Today)).SeenBy(caller);

    private static async Task Follow(
        [AsParameters] Query query,
        Caller caller,
        Rankings rankings,
        Topics topics,
        TimeProvider time,
        HttpContext http
    )
    {
        var filter = query.ToFilter();
        using var watcher = topics.Watch(GameStore.RankedTopic, http.RequestAborted);
        IReadOnlyList<Standing>? sent = null;
        await EventStream.ServeAsync(http, watcher, async stream =>
        {
            // Midnight changes today's list with no game ending, which the next heartbeat notices.
            var today = time.Today;
            var ranking = await watcher.Topic.ReadOnceAsync((filter, today), () => rankings.ReadAsync(filter, today));
            var standings = ranking.SeenBy(caller);
            if (sent?.SequenceEqual(standings) != true)
                stream.Send("state"u8, JsonSerializer.SerializeToUtf8Bytes(standings, Api.Json));
            sent = standings;
        });
    }

    internal sealed record Query(
        [FromQuery(Name = "period")] string? Period,
        [FromQuery(Name = "mode")] string? Mode,
        [FromQuery(Name = "lexicon")] string? Lexicon,
        [FromQuery(Name = "limit")] string? Limit
    )
    {
        public LeaderboardFilter ToFilter() =>
            new(
                Input.Choice<Period>("period", Period) ?? Leaderboard.Period.All,
                Input.Choice<GameMode>("mode", Mode),
                Input.ListId("lexicon", Lexicon),
                Math.Min(Input.Count("limit", Limit) ?? DefaultLimit, MaxLimit)
            );
    }
}
