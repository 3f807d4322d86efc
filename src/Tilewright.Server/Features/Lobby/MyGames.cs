using Microsoft.EntityFrameworkCore;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Seats;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Lobby;

/// <summary>What the front page knows of a browser.</summary>
/// <param name="Name">The name that it last played under, if it gave one.</param>
/// <param name="Daily">Its ranked daily game of today, if it has begun one.</param>
internal sealed record Visitor(string? Name, DailyProgress? Daily);

internal sealed record DailyProgress(string Id, bool IsOver, int Score);

/// <summary>Finds the games that a browser, a token or an account has a seat in.</summary>
internal sealed class MyGames(
    Database database,
    GameReader games,
    DailyDeals dailyDeals,
    KnownNames names,
    TimeProvider time
)
{
    private const int MaxUnfinished = 100;
    private const int MaxFinished = 5;

    public async Task<Visitor> GreetAsync(Caller caller)
    {
        string? name = await names.LastUsedAsync(caller);
        if (await dailyDeals.RankedGameOfAsync(caller.RequirePlayer(), time.Today) is not { } id)
            return new(name, null);
        var daily = (await games.LoadAsync(id)).Match;
        return new(name, new(id, daily.IsPlayedOut, daily.ScoreOf(0)));
    }

    /// <summary>
    /// The games that wait for the caller, then their other unfinished ones, then the last few that ended.
    /// </summary>
    public async Task<IReadOnlyList<GameSummary>> ListAsync(Caller caller)
    {
        string hash = caller.Key ?? "";
        string accountId = caller.Account?.AccountId ?? "";
        await using var db = database.Open();
        var byKey = db.SeatKeys.Where(key => key.Hash == hash).Select(key => key.GameId);
        var byAccount = db.Seats.Where(seat => seat.PlayerId == accountId).Select(seat => seat.GameId);
        var mine =
            from id in byKey.Union(byAccount)
            join game in db.Games on id equals game.Id
            select new
            {
                game.Id,
                game.Revision,
                game.StartedAt,
                game.FinishedAt,
            };
        var open = await mine.Where(game => game.FinishedAt == null)
            .OrderByDescending(game => game.StartedAt)
            .Take(MaxUnfinished)
            .ToListAsync();
        var ended = await mine.Where(game => game.FinishedAt != null)
            .OrderByDescending(game => game.FinishedAt)
            .Take(MaxFinished)
            .ToListAsync();

        var summaries = new List<GameSummary>();
        foreach (var game in open.UnionBy(ended, game => game.Id))
        {
            var stored = await games.LoadAsync(game.Id, game.Revision);
            if (!stored.Match.IsCalledOff && stored.SeatOf(caller) is { } seat)
                summaries.Add(GameSummary.Of(stored, seat));
        }
        return
        [
            .. summaries
                .OrderBy(game => (!game.YourTurn, game.Status == GameStatus.Finished))
                .ThenByDescending(game => game.ChangedAt),
        ];
    }
}
