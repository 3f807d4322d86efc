using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Talk;

/// <summary>A complaint, as the operator reads it.</summary>
/// <param name="Game">The game that it is about.</param>
/// <param name="MadeAt">When it was made.</param>
/// <param name="By">Who made it.</param>
/// <param name="About">Whom it is about.</param>
/// <param name="Account">Whether that is an account's name, which the operator can act on.</param>
/// <param name="Reason">What the reporter wrote.</param>
/// <param name="Chat">The game's chat until then, with a name before each line.</param>
internal sealed record ReportView(
    string Game,
    DateTime MadeAt,
    string By,
    string About,
    bool Account,
    string Reason,
    IReadOnlyList<string> Chat
);

/// <summary>Players' complaints, which wait for the operator.</summary>
internal sealed class Reports(Database database, Writer writer)
{
    /// <summary>Stores a report, in place of the same player's earlier one about the same seat.</summary>
    public Task AddAsync(ReportRow report)
    {
        const string Earlier = """DELETE FROM "Reports" WHERE "GameId" = $1 AND "Seat" = $2 AND "ReportedSeat" = $3""";
        var forget = new Statement(Earlier, report.GameId, report.Seat, report.ReportedSeat);
        return writer.WriteAsync(new(report.GameId, forget, Statement.Insert(report)));
    }

    /// <summary>The reports that wait, oldest first.</summary>
    public async Task<List<ReportView>> ListAsync()
    {
        var reports = await database.RowsAsync<ReportRow>("""ORDER BY "MadeAt", "GameId", "Seat" """);
        var rows = await database.RowsAsync<SeatRow>("""WHERE "GameId" IN (SELECT "GameId" FROM "Reports")""");
        var seats = rows.ToDictionary(seat => (seat.GameId, seat.Seat));
        return reports.ConvertAll(report =>
        {
            var reported = seats[(report.GameId, report.ReportedSeat)];
            return new ReportView(
                report.GameId,
                report.MadeAt,
                seats[(report.GameId, report.Seat)].Name,
                reported.Name,
                reported.IsAccount,
                report.Reason,
                report.Transcript.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            );
        });
    }

    /// <exception cref="ProblemException">No report is about that game.</exception>
    public async Task DismissAsync(string gameId)
    {
        var dismiss = new Statement("""DELETE FROM "Reports" WHERE "GameId" = $1""", gameId);
        if (!PublicId.IsWellFormed(gameId) || !await writer.WriteAsync(new(gameId) { Guard = dismiss }))
            throw new ProblemException(404, $"No report is about the game {Printable.Quote(gameId)}.");
    }
}
