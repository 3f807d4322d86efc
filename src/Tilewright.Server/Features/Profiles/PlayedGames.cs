using System.Data.Common;
using Tilewright.Club.Matches;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Profiles;

/// <summary>How a game against others ended for one player.</summary>
internal enum GameOutcome
{
    Win,
    Draw,
    Loss,
}

/// <summary>One player's side of a game that was played to its end. Solitaire has no outcome.</summary>
internal sealed record PlayedGame(
    string Id,
    int Seat,
    GameMode Mode,
    string Lexicon,
    DateTime FinishedAt,
    MatchEnding Ending,
    bool Rated,
    bool Listed,
    GameOutcome? Outcome,
    int Score,
    int Bingos,
    string? BestWord,
    int BestScore,
    IReadOnlyList<OpponentView> Opponents,
    RatingChangeView? Rating
);

internal sealed record OpponentView(string Name, bool Account, Level? Level, int Score);

internal sealed record RatingChangeView(double Before, double After)
{
    public static RatingChangeView Of(RatingChangeRow row) =>
        new(RatingBook.Rounded(row.Before), RatingBook.Rounded(row.After));
}

/// <summary>Which of a player's games to read.</summary>
/// <param name="PlayerId">Whose they are.</param>
/// <param name="IsOwner">Whether they are asking themselves. Others see only the rated and the listed games.</param>
/// <param name="Opponent">What one of the others at the table must be like, if anything.</param>
internal sealed record GameSelection(string PlayerId, bool IsOwner, Func<OpponentView, bool>? Opponent = null);

/// <summary>Reads players' finished games from their stored results, with no replay.</summary>
internal sealed class PlayedGames(Database database)
{
    private const string Select = """
        SELECT g."Id", s."Seat", g."Mode", g."WordListId", g."FinishedAt", g."Ending", g."Rated",
            g."ListedUntil" IS NOT NULL, g."SeatCount", r."IsWinner", r."IsDraw", r."Score", r."Bingos", r."BestWord",
            r."BestScore"
        FROM "Seats" s
        JOIN "Results" r ON r."GameId" = s."GameId" AND r."Seat" = s."Seat"
        JOIN "Games" g ON g."Id" = s."GameId"
        WHERE s."PlayerId" = $1 AND ($2 OR g."Rated" OR g."ListedUntil" IS NOT NULL)
        ORDER BY g."FinishedAt" DESC, g."StartedAt" DESC, g."Id" LIMIT $3 OFFSET $4
        """;

    private const string SelectOpponents = """
        SELECT o."GameId", o."Name", o."IsAccount", o."Level", r."Score"
        FROM "Seats" o JOIN "Results" r ON r."GameId" = o."GameId" AND r."Seat" = o."Seat"
        WHERE COALESCE(o."PlayerId", '') <> $1 AND o."GameId" IN
        """;

    private const string Count = """
        SELECT CAST(COUNT(*) AS INTEGER), CAST(COUNT(CASE WHEN r."IsWinner" AND NOT r."IsDraw" THEN 1 END) AS INTEGER)
        FROM "Seats" s JOIN "Results" r ON r."GameId" = s."GameId" AND r."Seat" = s."Seat" WHERE s."PlayerId" = $1
        """;

    public async Task<(int Games, int Wins)> CountAsync(string playerId) =>
        (await database.QueryAsync(new(Count, playerId), row => (row.GetInt32(0), row.GetInt32(1)))).Single();

    /// <summary>All the games, newest first, without their opponents or ratings.</summary>
    public async Task<List<PlayedGame>> AllAsync(GameSelection selection)
    {
        var games = await ReadAsync(selection, int.MaxValue, offset: 0);
        if (selection.Opponent is not { } isWanted)
            return games;
        // The databases fold the case of other alphabets differently, so names are matched here.
        var opponents = await OpponentsAsync(
            selection.PlayerId,
            """SELECT "GameId" FROM "Seats" WHERE "PlayerId" = $1"""
        );
        return games.FindAll(game => opponents[game.Id].Any(isWanted));
    }

    /// <summary>Some of the games, newest first, with their opponents and what each did to the rating.</summary>
    public async Task<List<PlayedGame>> PageAsync(GameSelection selection, int limit, int offset)
    {
        var page = selection.Opponent is null
            ? await ReadAsync(selection, limit, offset)
            : [.. (await AllAsync(selection)).Skip(offset).Take(limit)];
        if (page.Count == 0)
            return page;

        string ids = PublicId.SqlListOf(page.Select(game => game.Id));
        var opponents = await OpponentsAsync(selection.PlayerId, ids);
        var changes = await database.RowsAsync<RatingChangeRow>($"""WHERE "GameId" IN ({ids})""");
        var ratings = changes.ToDictionary(change => (change.GameId, change.Seat), RatingChangeView.Of);
        return page.ConvertAll(game =>
            game with
            {
                Opponents = [.. opponents[game.Id]],
                Rating = ratings.GetValueOrDefault((game.Id, game.Seat)),
            }
        );
    }

    private static PlayedGame Read(DbDataReader row) =>
        new(
            row.GetString(0),
            row.GetInt32(1),
            Enum.Parse<GameMode>(row.GetString(2)),
            row.GetString(3),
            DateTime.SpecifyKind(row.GetDateTime(4), DateTimeKind.Utc),
            Enum.Parse<MatchEnding>(row.GetString(5)),
            Rated: row.GetBoolean(6),
            Listed: row.GetBoolean(7),
            OutcomeOf(seats: row.GetInt32(8), isWinner: row.GetBoolean(9), isDraw: row.GetBoolean(10)),
            Score: row.GetInt32(11),
            Bingos: row.GetInt32(12),
            BestWord: row.IsDBNull(13) ? null : row.GetString(13),
            BestScore: row.GetInt32(14),
            Opponents: [],
            Rating: null
        );

    private static GameOutcome? OutcomeOf(int seats, bool isWinner, bool isDraw)
    {
        if (seats == 1)
            return null;
        if (isDraw)
            return GameOutcome.Draw;
        return isWinner ? GameOutcome.Win : GameOutcome.Loss;
    }

    private Task<List<PlayedGame>> ReadAsync(GameSelection selection, int limit, int offset) =>
        database.QueryAsync(new(Select, selection.PlayerId, selection.IsOwner, limit, offset), Read);

    private async Task<ILookup<string, OpponentView>> OpponentsAsync(string playerId, string gameIds)
    {
        var query = new Statement($"""{SelectOpponents} ({gameIds}) ORDER BY o."GameId", o."Seat" """, playerId);
        var rows = await database.QueryAsync(query, row =>
        {
            Level? level = row.IsDBNull(3) ? null : Enum.Parse<Level>(row.GetString(3));
            return (
                GameId: row.GetString(0),
                View: new OpponentView(row.GetString(1), row.GetBoolean(2), level, row.GetInt32(4))
            );
        });
        return rows.ToLookup(row => row.GameId, row => row.View);
    }
}
