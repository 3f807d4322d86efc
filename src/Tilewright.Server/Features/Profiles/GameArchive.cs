using System.IO.Compression;
using System.Text;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Talk;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Features.Profiles;

/// <summary>A player's games whole, to take away.</summary>
internal sealed class GameArchive(Database database, GameReader reader, WordLists lists, Chat chat) : IPlayerExport
{
    private const string Select = """
        SELECT s."GameId", s."Seat" FROM "Seats" s JOIN "Games" g ON g."Id" = s."GameId"
        WHERE s."PlayerId" = $1 AND g."BeganAt" IS NOT NULL ORDER BY g."StartedAt", g."Id"
        """;

    public string Key => "games";

    /// <summary>A zip file with the GCG of each game that is over, as programs expect one game to a file.</summary>
    public async Task<byte[]> ZipAsync(string playerId, CancellationToken clientLeft)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (id, _) in await SeatsOfAsync(playerId))
            {
                clientLeft.ThrowIfCancellationRequested();
                var game = await reader.LoadAsync(id);
                if (game.Match.Result is not { } result)
                    continue;
                using var file = zip.CreateEntry($"{result.At:yyyy-MM-dd}-{id}.gcg").Open();
                file.Write(Encoding.UTF8.GetBytes(GameRecords.Of(game, lists)));
            }
        }
        return bytes.ToArray();
    }

    public async Task<object> ExportAsync(string accountId)
    {
        List<ExportedGame> games = [];
        foreach (var (id, seat) in await SeatsOfAsync(accountId))
        {
            var game = await reader.LoadAsync(id);
            var lines = game.Header.MessageCount == 0 ? [] : await chat.AllOfAsync(id);
            games.Add(
                new(
                    id,
                    seat,
                    game.Match.Rules.Mode,
                    game.Match.Rules.Rated,
                    game.Header.StartedAt,
                    game.Match.Result?.At,
                    GameRecords.Of(game, lists),
                    [.. lines.Where(line => line.Seat == seat).Select(MessageView.Of)]
                )
            );
        }
        return games;
    }

    private Task<List<(string Id, int Seat)>> SeatsOfAsync(string playerId) =>
        database.QueryAsync(new(Select, playerId), row => (row.GetString(0), row.GetInt32(1)));

    private sealed record ExportedGame(
        string Id,
        int Seat,
        GameMode Mode,
        bool Rated,
        DateTime StartedAt,
        DateTime? FinishedAt,
        string Record,
        IReadOnlyList<MessageView> Messages
    );
}
