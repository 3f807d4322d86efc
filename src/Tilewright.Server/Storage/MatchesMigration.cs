using Microsoft.EntityFrameworkCore.Migrations;

namespace Tilewright.Server.Storage;

/// <summary>
/// What the migration <c>Matches</c> carries over from the first release's tables, in both databases. Scores and
/// results need the engine, so the games are only marked for that.
/// </summary>
internal static class MatchesMigration
{
    public static void CarryOver(MigrationBuilder migration)
    {
        migration.Sql(
            """
            UPDATE "Games" SET "NeedsUpgrade" = TRUE, "ClockSeconds" = 60 * "ClockMinutes", "BeganAt" = (
                SELECT CASE WHEN COUNT("SatAt") = "Games"."SeatCount" THEN MAX("SatAt") END
                FROM "Seats" WHERE "GameId" = "Games"."Id");
            """
        );

        // A seat goes to a browser that opens it, or else to its token.
        migration.Sql(
            """
            UPDATE "Seats" SET "PlayerId" = (
                SELECT "Hash" FROM "SeatKeys" WHERE "GameId" = "Seats"."GameId" AND "Seat" = "Seats"."Seat"
                ORDER BY "Kind" <> 'Browser', "Kind" <> 'Token', "Hash" LIMIT 1);
            """
        );

        // EF would rebuild a SQLite table to drop a column, partly outside the migration's transaction.
        migration.Sql("""ALTER TABLE "Games" DROP COLUMN "ClockMinutes";""");
        migration.Sql("""ALTER TABLE "Games" DROP COLUMN "ComputerSince";""");
    }
}
