using Tilewright.Club.Tournaments;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Tournaments.Store;

/// <summary>Keeps entries, and the right to direct, in step with their accounts.</summary>
internal sealed class TournamentRowsOfPlayers : IPlayerRows
{
    private const string Entered = """SELECT "TournamentId" FROM "Entrants" WHERE "PlayerId" =""";
    private const string Revise =
        $"""UPDATE "Tournaments" SET "Revision" = "Revision" + 1 WHERE "DirectorId" = $1 OR "Id" IN ({Entered} $1)""";

    // An online game's seat bears its account's name, so the entry does too. Over the board the director's list stands.
    public IEnumerable<Statement> Adopt(string guestId, SignedIn account) =>
        [
            new(Revise, guestId),
            new("""UPDATE "Tournaments" SET "DirectorId" = $2 WHERE "DirectorId" = $1""", guestId, account.AccountId),
            new(
                $"""
                UPDATE "Entrants" SET "PlayerId" = $2, "IsAccount" = TRUE,
                    "Name" = CASE WHEN (SELECT "IsOnline" FROM "Tournaments" WHERE "Id" = "TournamentId")
                        THEN $3 ELSE "Name" END
                WHERE "PlayerId" = $1 AND "TournamentId" NOT IN ({Entered} $2)
                """,
                guestId,
                account.AccountId,
                account.Name
            ),
        ];

    public IEnumerable<Statement> Rename(string accountId, string name) =>
        [new(Revise, accountId), new("""UPDATE "Entrants" SET "Name" = $2 WHERE "PlayerId" = $1""", accountId, name)];

    // The entry keeps the id, which now leads nowhere, so that nobody else can claim it.
    public IEnumerable<Statement> Erase(string accountId) =>
        [
            .. Rename(accountId, AccountName.Erased),
            new(
                """UPDATE "Entrants" SET "IsAccount" = FALSE, "AbsentSpread" = $2 WHERE "PlayerId" = $1""",
                accountId,
                -Bye.UsualSpread
            ),
        ];
}
