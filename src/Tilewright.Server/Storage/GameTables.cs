using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Features.Words;

namespace Tilewright.Server.Storage;

/// <summary>
/// A game's revision, its turns from some number on, and the revision of the added words, all at one moment.
/// </summary>
internal sealed record GameNews(int Revision, List<TurnRow> Turns, int WordsRevision);

/// <summary>
/// Reads and writes a game's rows. What every turn runs is plain SQL that suits both databases, and the rest is EF's.
/// </summary>
internal sealed class GameTables(Database database, Writer writer)
{
    private const string SelectNews = $"""
        SELECT g."Revision", (SELECT "Number" FROM "Revisions" WHERE "Name" = '{ServerWords.RevisionName}'),
            t."Number", t."Seat", t."Move", t."Drawn", t."UnknownWords", t."PlayedAt"
        FROM "Games" g LEFT JOIN "Turns" t ON t."GameId" = g."Id" AND t."Number" >= @known
        WHERE g."Id" = @id ORDER BY t."Number"
        """;

    private const string InsertTurn = """
        INSERT INTO "Turns" ("GameId", "Number", "Seat", "Move", "Drawn", "UnknownWords", "PlayedAt")
        VALUES (@id, @number, @seat, @move, @drawn, @unknown, @played)
        """;

    private const string ClaimComputer =
        """UPDATE "Games" SET "ComputerSince" = @now WHERE "Id" = @id AND "ComputerSince" = @since""";

    private readonly string updateGame = $"""
        UPDATE "Games" SET "Revision" = "Revision" + 1, "RematchId" = @rematch,
            "FinishedAt" = @finished, "RankedScore" = @score, "ComputerSince" = @since
        WHERE "Id" = @id AND "Revision" = @revision {database.Notification}
        """;

    /// <summary>
    /// The whole game. Its parts are read one by one, so they may be newer than its revision, but never older.
    /// </summary>
    public async Task<GameRow?> ReadAsync(string id)
    {
        await using var db = database.Open();
        return await db
            .Games.Include(game => game.Seats.OrderBy(seat => seat.Seat))
            .Include(game => game.Turns.OrderBy(turn => turn.Number))
            .Include(game => game.Keys)
            .SingleOrDefaultAsync(game => game.Id == id);
    }

    public async Task<GameNews?> ReadNewsAsync(string id, int knownTurns)
    {
        await using var connection = database.Connect();
        await connection.OpenAsync();
        await using var command = new Statement(SelectNews, ("@id", id), ("@known", knownTurns)).ToCommand(connection);
        await using var row = await command.ExecuteReaderAsync();
        GameNews? news = null;
        while (await row.ReadAsync())
        {
            news ??= new(row.GetInt32(0), [], row.IsDBNull(1) ? 0 : row.GetInt32(1));
            if (row.IsDBNull(2))
                break;
            string? unknownWords = row.IsDBNull(6) ? null : row.GetString(6);
            var playedAt = DateTime.SpecifyKind(row.GetDateTime(7), DateTimeKind.Utc);
            news.Turns.Add(
                new(id, row.GetInt32(2), row.GetInt32(3), row.GetString(4), row.GetString(5), unknownWords, playedAt)
            );
        }
        return news;
    }

    public Task<bool> TryInsertAsync(GameRow game) => writer.TryInsertAsync(game.Id, game);

    /// <summary>
    /// Stores what differs between two revisions, and a new game along with it, or nothing if the first is not the
    /// newest.
    /// </summary>
    public Task<bool> TryUpdateAsync(GameRow before, GameRow after, GameRow? newGame)
    {
        return writer.WriteAsync(
            new(before.Id)
            {
                Guard = new(
                    updateGame,
                    ("@id", before.Id),
                    ("@revision", before.Revision),
                    ("@rematch", after.RematchId),
                    ("@finished", after.FinishedAt),
                    ("@score", after.RankedScore),
                    ("@since", after.ComputerSince)
                ),
                Statements = [.. after.Turns.Skip(before.Turns.Count).Select(Insert)],
                Finish =
                    before.Seats == after.Seats && before.Keys == after.Keys && newGame is null ? null : SaveTheRest,
            }
        );

        bool SaveTheRest(Db db)
        {
            db.AddRange(after.Seats.Skip(before.Seats.Count));
            db.UpdateRange(after.Seats.Take(before.Seats.Count).Except(before.Seats));
            db.RemoveRange(before.Keys.Except(after.Keys));
            db.AddRange(after.Keys.Except(before.Keys));
            if (newGame is not null)
                db.Add(newGame);
            db.Save();
            return true;
        }
    }

    /// <summary>
    /// Takes on a computer's turn that has waited since some time, unless another server has just done so.
    /// </summary>
    public Task<bool> TryClaimComputerAsync(string id, DateTime since, DateTime now) =>
        writer.WriteAsync(new(id) { Guard = new(ClaimComputer, ("@id", id), ("@since", since), ("@now", now)) });

    private static Statement Insert(TurnRow turn) =>
        new(
            InsertTurn,
            ("@id", turn.GameId),
            ("@number", turn.Number),
            ("@seat", turn.Seat),
            ("@move", turn.Move),
            ("@drawn", turn.Drawn),
            ("@unknown", turn.UnknownWords),
            ("@played", turn.PlayedAt)
        );
}
