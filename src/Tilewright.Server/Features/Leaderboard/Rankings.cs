using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Leaderboard;

internal enum Period
{
    All,
    Today,
}

/// <summary>Which games a leaderboard lists. Without a word list's id, it lists those on the server's own.</summary>
internal sealed record LeaderboardFilter(Period Period, GameMode? Mode, string? WordListId, int Limit);

/// <summary>A place on a leaderboard. Equal scores share a rank.</summary>
internal sealed record Standing(
    int Rank,
    string Name,
    int Score,
    string Game,
    GameMode Mode,
    DateTime FinishedAt,
    bool Mine
);

/// <summary>Finished ranked games, best first and then earliest first.</summary>
internal sealed class Rankings(Database database, WordLists lists, TimeProvider time)
{
    /// <summary>What <see cref="Changes"/> announces when any leaderboard changes.</summary>
    public const string Topic = "leaderboard";

    public async Task<IReadOnlyList<Standing>> ReadAsync(LeaderboardFilter filter, Caller caller)
    {
        await using var db = database.Open();
        string? key = caller.Key;
        var rows = await Narrow(db.Games, filter)
            .OrderByDescending(game => game.RankedScore)
            .ThenBy(game => game.FinishedAt)
            .ThenBy(game => game.Id)
            .Take(filter.Limit)
            .Select(game => new
            {
                game.Id,
                game.Mode,
                game.RankedScore,
                game.FinishedAt,
                game.Seats.First().Name,
                Mine = game.Keys.Any(held => held.Hash == key),
            })
            .ToListAsync();

        var standings = new List<Standing>(rows.Count);
        foreach (var row in rows)
        {
            int rank =
                standings is [.., var above] && above.Score == row.RankedScore ? above.Rank : standings.Count + 1;
            standings.Add(
                new(rank, row.Name, row.RankedScore!.Value, row.Id, row.Mode, row.FinishedAt!.Value, row.Mine)
            );
        }
        return standings;
    }

    private IQueryable<GameRow> Narrow(IQueryable<GameRow> games, LeaderboardFilter filter)
    {
        string list = filter.WordListId ?? lists.Current.Id;
        var today = time.Today;
        var midnight = today.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
        games = games.Where(game => game.WordListId == list && game.RankedScore != null);
        if (filter.Mode is { } mode)
            games = games.Where(game => game.Mode == mode);

        // A daily game belongs to the day of its tiles, whenever it is finished.
        return filter.Period == Period.Today
            ? games.Where(game => game.FinishedAt >= midnight && (game.Day == null || game.Day == today))
            : games;
    }
}
