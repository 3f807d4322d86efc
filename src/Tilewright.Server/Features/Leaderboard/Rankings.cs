using Microsoft.EntityFrameworkCore;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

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
    bool Mine,
    bool Account
);

/// <summary>A leaderboard as it was read, for any number of viewers.</summary>
/// <param name="Standings">Its places, with none marked as the viewer's.</param>
/// <param name="GamesByKey">The games that each key opens, and each account by its id.</param>
internal sealed record Ranking(IReadOnlyList<Standing> Standings, ILookup<string, string> GamesByKey)
{
    public IReadOnlyList<Standing> SeenBy(Caller caller)
    {
        HashSet<string> own = [.. GamesByKey[caller.Key ?? ""], .. GamesByKey[caller.Account?.AccountId ?? ""]];
        if (own.Count == 0)
            return Standings;
        return [.. Standings.Select(standing => standing with { Mine = own.Contains(standing.Game) })];
    }
}

/// <summary>Finished ranked games, best first and then earliest first.</summary>
internal sealed class Rankings(Database database, WordLists lists)
{
    private int reads;

    /// <summary>How many leaderboards it has read from the database.</summary>
    public int Reads => reads;

    public async Task<Ranking> ReadAsync(LeaderboardFilter filter, DateOnly today)
    {
        Interlocked.Increment(ref reads);
        await using var db = database.Open();
        var found = new List<Row>();

        // A query for each id reads its index in order, which one for all of them could not.
        foreach (string list in IdsOf(filter.WordListId))
            found.AddRange(await BestAsync(db, Narrow(db.Games, list, filter, today), filter.Limit));
        List<Row> rows =
        [
            .. found.OrderByDescending(row => row.RankedScore).ThenBy(row => row.FinishedAt).Take(filter.Limit),
        ];

        var standings = new List<Standing>(rows.Count);
        foreach (var row in rows)
        {
            int rank =
                standings is [.., var above] && above.Score == row.RankedScore ? above.Rank : standings.Count + 1;
            standings.Add(
                new(
                    rank,
                    row.Seat.Name,
                    row.RankedScore!.Value,
                    row.Id,
                    row.Mode,
                    row.FinishedAt!.Value,
                    Mine: false,
                    row.Seat.IsAccount
                )
            );
        }
        string[] ids = [.. rows.Select(row => row.Id)];
        var keys = await db.SeatKeys.Where(key => EF.Parameter(ids).Contains(key.GameId)).ToListAsync();
        var byKey = keys.Select(key => (Owner: key.Hash, key.GameId));
        var byAccount = rows.Where(row => row.Seat.IsAccount)
            .Select(row => (Owner: row.Seat.PlayerId!, GameId: row.Id));
        return new(standings, byKey.Concat(byAccount).ToLookup(held => held.Owner, held => held.GameId));
    }

    private static Task<List<Row>> BestAsync(Db db, IQueryable<GameRow> games, int limit) =>
        games
            .OrderByDescending(game => game.RankedScore)
            .ThenBy(game => game.FinishedAt)
            .ThenBy(game => game.Id)
            .Take(limit)
            .Select(game => new Row(
                game.Id,
                game.Mode,
                game.RankedScore,
                game.FinishedAt,
                db.Seats.First(seat => seat.GameId == game.Id)
            ))
            .ToListAsync();

    private static IQueryable<GameRow> Narrow(
        IQueryable<GameRow> games,
        string list,
        LeaderboardFilter filter,
        DateOnly today
    )
    {
        var midnight = today.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
        games = games.Where(game => game.WordListId == list && game.RankedScore != null);
        if (filter.Mode is { } mode)
            games = games.Where(game => game.Mode == mode);

        // A daily game belongs to the day of its tiles, whenever it is finished.
        return filter.Period == Period.Today
            ? games.Where(game => game.FinishedAt >= midnight && (game.Day == null || game.Day == today))
            : games;
    }

    // The editions of the server's own list share a leaderboard.
    private IReadOnlyList<string> IdsOf(string? id) => id is null || lists.Own.Ids.Contains(id) ? lists.Own.Ids : [id];

    private sealed record Row(string Id, GameMode Mode, int? RankedScore, DateTime? FinishedAt, SeatRow Seat);
}
