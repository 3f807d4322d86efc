using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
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
                "`period` is all or today (UTC). `mode` is solitaire or daily. `lexicon` is a word list's id, as a game's view gives it. "
                    + "By default: the best 100 games of all time and both modes, on the server's own list."
            );
        leaderboard.MapGet("", Read).WithSummary("List finished ranked games, best first").Refuses(400);
        leaderboard
            .MapGet("/events", Follow)
            .WithSummary("Follow the leaderboard by server-sent events")
            .Refuses(400)
            .RequireRateLimiting(ClientLimits.Streams);

        pages.MapGet("/leaderboard", (string? show, string? lexicon) =>
            new Page<LeaderboardPage>
            {
                [nameof(LeaderboardPage.Show)] = show,
                [nameof(LeaderboardPage.WordListId)] = new Query(null, null, lexicon, null).ToFilter().WordListId,
            }
        );
    }

    private static Task<IReadOnlyList<Standing>> Read(
        [AsParameters] Query query,
        Caller caller,
        Rankings leaderboard
    ) => leaderboard.ReadAsync(query.ToFilter(), caller);

    private static ServerSentEventsResult<object> Follow(
        [AsParameters] Query query,
        Caller caller,
        Rankings leaderboard,
        Changes changes,
        HttpContext http
    )
    {
        var filter = query.ToFilter();
        return changes.Serve(http.Response, Stream(http.RequestAborted));

        // It reads on heartbeats too, since midnight changes today's list with no game ending.
        async IAsyncEnumerable<SseItem<object>> Stream([EnumeratorCancellation] CancellationToken ending)
        {
            IReadOnlyList<Standing>? sent = null;
            await foreach (bool _ in changes.Watch(Rankings.Topic, ending))
            {
                if (
                    await changes.TryReadAsync(Rankings.Topic, () => leaderboard.ReadAsync(filter, caller))
                    is not { } standings
                )
                    continue;
                yield return sent?.SequenceEqual(standings) == true ? Changes.Ping : new(standings, "state");
                sent = standings;
            }
        }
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
                string.IsNullOrWhiteSpace(Lexicon) ? null
                    : Lexicon.All(char.IsAsciiHexDigit) ? Lexicon
                    : throw new ProblemException(
                        400,
                        $"'lexicon' is a word list's id, as a game's view gives it, not {Printable.Quote(Lexicon)}."
                    ),
                Math.Min(Input.Count("limit", Limit) ?? DefaultLimit, MaxLimit)
            );
    }
}
