using Tilewright.Server.Features.Identity;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Tournaments;

/// <summary>A tournament that a player directs or has entered.</summary>
internal sealed record TournamentSummary(
    string Id,
    string Name,
    bool Online,
    DateTime CreatedAt,
    bool Director,
    string? EnteredAs
);

internal sealed class MyTournaments(Database database) : IPlayerExport
{
    private const string OfPlayer = """
        SELECT t."Id", t."Name", t."IsOnline", t."CreatedAt", t."DirectorId", e."Name"
        FROM "Tournaments" t LEFT JOIN "Entrants" e ON e."TournamentId" = t."Id" AND e."PlayerId" = $1
        WHERE t."Id" IN (
            SELECT "Id" FROM "Tournaments" WHERE "DirectorId" = $1
            UNION SELECT "TournamentId" FROM "Entrants" WHERE "PlayerId" = $1
        )
        ORDER BY t."CreatedAt" DESC
        """;

    public string Key => "tournaments";

    /// <summary>The newest first.</summary>
    public Task<List<TournamentSummary>> ListAsync(string playerId) =>
        database.QueryAsync(new(OfPlayer, playerId), row => new TournamentSummary(
            row.GetString(0),
            row.GetString(1),
            row.GetBoolean(2),
            DateTime.SpecifyKind(row.GetDateTime(3), DateTimeKind.Utc),
            row.GetString(4) == playerId,
            row.IsDBNull(5) ? null : row.GetString(5)
        ));

    public async Task<object> ExportAsync(string accountId) => await ListAsync(accountId);
}
