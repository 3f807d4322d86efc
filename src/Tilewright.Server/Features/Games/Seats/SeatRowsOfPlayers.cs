using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Identity.Accounts;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Seats;

/// <summary>
/// Keeps seats in step with their accounts. Each game that is touched gets a new revision, so that every server reads
/// it afresh.
/// </summary>
internal sealed class SeatRowsOfPlayers : IPlayerRows
{
    private const string Revise = """UPDATE "Games" SET "Revision" = "Revision" + 1 WHERE""";
    private const string SeatsOfPlayer = """SELECT "GameId", "Seat" FROM "Seats" WHERE "PlayerId" = $1""";
    private const string GamesOfPlayer = """SELECT "GameId" FROM "Seats" WHERE "PlayerId" = $1""";
    private const string GuestKeys = """FROM "SeatKeys" WHERE "Hash" = $1 AND "SignInId" IS NULL""";

    // An account holds one seat of a game, and one ranked try at a day's deal.
    public IEnumerable<Statement> Adopt(string guestId, SignedIn account) =>
        [
            new($"""{Revise} "Id" IN (SELECT "GameId" {GuestKeys})""", guestId),
            new(
                $"""
                UPDATE "Seats" SET "PlayerId" = $2, "Name" = $3, "IsAccount" = TRUE
                WHERE ("GameId", "Seat") IN (SELECT "GameId", "Seat" {GuestKeys}) AND NOT "IsAccount"
                    AND "GameId" NOT IN (SELECT "GameId" FROM "Seats" WHERE "PlayerId" = $2)
                """,
                guestId,
                account.AccountId,
                account.Name
            ),
            new(
                $"""
                UPDATE "SeatKeys" SET "SignInId" = $3
                WHERE "Hash" = $2 AND "SignInId" IS NULL AND ("GameId", "Seat") IN ({SeatsOfPlayer})
                """,
                account.AccountId,
                guestId,
                account.SignInId
            ),
            new(
                $"""
                UPDATE "Games" SET "DailyEntrant" = $1 WHERE "Id" IN ({GamesOfPlayer}) AND "DailyEntrant" = $2
                    AND NOT EXISTS (SELECT 1 FROM "Games" own WHERE own."Day" = "Games"."Day"
                        AND own."DailyEntrant" = $1)
                """,
                account.AccountId,
                guestId
            ),
        ];

    // The sign-in may have a stream open on any unfinished game of its account.
    public IEnumerable<Statement> End(SignInRow signIn) =>
        [
            new($"""{Revise} "Id" IN ({GamesOfPlayer}) AND "FinishedAt" IS NULL""", signIn.AccountId),
            new($"""{Revise} "Id" IN (SELECT "GameId" FROM "SeatKeys" WHERE "SignInId" = $1)""", signIn.Id),
            new("""DELETE FROM "SeatKeys" WHERE "SignInId" = $1""", signIn.Id),
        ];

    public IEnumerable<Statement> Rename(string accountId, string name) =>
        [
            new($"""{Revise} "Id" IN ({GamesOfPlayer})""", accountId),
            new("""UPDATE "Seats" SET "Name" = $2 WHERE "PlayerId" = $1""", accountId, name),
        ];

    // The seats keep the id, which now leads nowhere, so that their unfinished games can be found and resigned.
    public IEnumerable<Statement> Erase(string accountId) =>
        [
            .. Rename(accountId, AccountName.Erased),
            new("""UPDATE "Seats" SET "IsAccount" = FALSE WHERE "PlayerId" = $1""", accountId),
            new($"""DELETE FROM "SeatKeys" WHERE ("GameId", "Seat") IN ({SeatsOfPlayer})""", accountId),
            new($"""DELETE FROM "Messages" WHERE ("GameId", "Seat") IN ({SeatsOfPlayer})""", accountId),
            new($"""DELETE FROM "Reports" WHERE "GameId" IN ({GamesOfPlayer})""", accountId),
        ];
}
