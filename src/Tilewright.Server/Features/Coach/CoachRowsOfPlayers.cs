using Tilewright.Server.Features.Coach.Cards;
using Tilewright.Server.Features.Coach.Progress;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach;

/// <summary>Moves a guest's uploads, lessons, puzzles and cards to their account, and erases them with it.</summary>
internal sealed class CoachRowsOfPlayers : IPlayerRows
{
    private const string SameCard = """
        FROM "Cards" other WHERE other."Kind" = "Cards"."Kind" AND other."Lexicon" = "Cards"."Lexicon"
            AND other."Letters" = "Cards"."Letters"
        """;

    private static readonly string[] Tables = ["Uploads", "Lessons", "ExerciseTries", "Exercises", "Solvers", "Cards"];

    // Of two copies of a card the newer stands. Of two tries at a puzzle, or two ratings, the account's does.
    private static readonly string[] Duplicates =
    [
        $"""
            DELETE FROM "Cards" WHERE "PlayerId" = $2
                AND EXISTS (SELECT 1 {SameCard} AND other."PlayerId" = $1 AND other."ChangedMs" > "Cards"."ChangedMs")
            """,
        $"""DELETE FROM "Cards" WHERE "PlayerId" = $1 AND EXISTS (SELECT 1 {SameCard} AND other."PlayerId" = $2)""",
        """
            DELETE FROM "ExerciseTries" WHERE "PlayerId" = $1
                AND "ExerciseId" IN (SELECT "ExerciseId" FROM "ExerciseTries" WHERE "PlayerId" = $2)
            """,
        """DELETE FROM "Solvers" WHERE "PlayerId" = $1 AND EXISTS (SELECT 1 FROM "Solvers" WHERE "PlayerId" = $2)""",
    ];

    public IEnumerable<Statement> Adopt(string guestId, SignedIn account) =>
        Duplicates
            .Concat(Tables.Select(table => $"""UPDATE "{table}" SET "PlayerId" = $2 WHERE "PlayerId" = $1"""))
            .Select(sql => new Statement(sql, guestId, account.AccountId));

    // A game's review holds no names, and stays for the other players.
    public IEnumerable<Statement> Erase(string accountId) =>
        Tables
            .Select(table => $"""DELETE FROM "{table}" WHERE "PlayerId" = $1""")
            .Prepend("""DELETE FROM "Reviews" WHERE "Id" IN (SELECT "Id" FROM "Uploads" WHERE "PlayerId" = $1)""")
            .Select(sql => new Statement(sql, accountId));
}

internal sealed class CoachExport(Database database, Cardbox cards) : IPlayerExport
{
    private const string OfPlayer = """WHERE "PlayerId" = $1""";

    public string Key => "coach";

    public async Task<object> ExportAsync(string accountId) =>
        new
        {
            Quiz = CardFile.Of(await cards.AllAsync(accountId)),
            Progress = await ProgressRoutes.GamesOfAsync(database, accountId, int.MaxValue),
            Uploads = (await database.RowsAsync<UploadRow>(OfPlayer, accountId)).ConvertAll(upload => new
            {
                upload.Id,
                File = upload.FileName,
                upload.UploadedAt,
                upload.Seat,
                Record = TextDecoder.Decode(upload.Record, GameRecord.MaxBytes),
            }),
            PuzzleRating = (await database.RowsAsync<SolverRow>(OfPlayer, accountId)).SingleOrDefault()?.Rating,
            PuzzleTries = (await database.RowsAsync<ExerciseTryRow>(OfPlayer, accountId)).ConvertAll(go => new
            {
                Id = go.ExerciseId,
                go.Hints,
                go.Points,
            }),
        };
}
