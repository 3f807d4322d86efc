using Tilewright.Server.Features.Identity;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>Moves a guest's puzzles, and so their streak, to their account.</summary>
internal sealed class PuzzleRowsOfPlayers : IPlayerRows
{
    // Where both have tried a day's puzzle, the account's try stands, unless only the guest finished it.
    public IEnumerable<Statement> Adopt(string guestId, SignedIn account) =>
        [
            new(
                """
                DELETE FROM "PuzzleEntries" WHERE "PlayerId" = $2 AND "FinishedAt" IS NULL
                    AND "Day" IN (SELECT "Day" FROM "PuzzleEntries" WHERE "PlayerId" = $1 AND "FinishedAt" IS NOT NULL)
                """,
                guestId,
                account.AccountId
            ),
            new(
                """
                UPDATE "PuzzleEntries" SET "PlayerId" = $2
                WHERE "PlayerId" = $1 AND "Day" NOT IN (SELECT "Day" FROM "PuzzleEntries" WHERE "PlayerId" = $2)
                """,
                guestId,
                account.AccountId
            ),
        ];

    public IEnumerable<Statement> Erase(string accountId) =>
        [new("""DELETE FROM "PuzzleEntries" WHERE "PlayerId" = $1""", accountId)];
}

internal sealed class PuzzleExport(Database database) : IPlayerExport
{
    public string Key => "puzzles";

    public async Task<object> ExportAsync(string accountId)
    {
        var entries = await database.RowsAsync<PuzzleEntryRow>("""WHERE "PlayerId" = $1 ORDER BY "Day" """, accountId);
        return entries.ConvertAll(entry => new
        {
            entry.Day,
            entry.Score,
            Turns = entry.Turns.Split('\n'),
            entry.FinishedAt,
        });
    }
}
