using System.Security.Cryptography;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Reviews;

/// <summary>A record among a player's games. Its review has the same id.</summary>
internal sealed record UploadView(string Id, string File, string Title, DateTime UploadedAt, int? Seat);

/// <summary>The records that players have brought.</summary>
internal sealed class Uploads(
    Database database,
    Writer writer,
    ListPicker picker,
    WordLists lists,
    ReviewStore reviews,
    TimeProvider time
)
{
    private const int MaxPerPlayer = 2000;
    private const int MaxNameLength = 100;

    private const string Select = """
        SELECT "Id", "FileName", "Title", "UploadedAt", "Seat" FROM "Uploads" WHERE "PlayerId" = $1
        """;

    public Task<List<UploadView>> ListAsync(string playerId) =>
        SelectAsync("""ORDER BY "UploadedAt" DESC, "Id" """, playerId);

    /// <summary>Keeps a record, unless the player has it already.</summary>
    /// <exception cref="ProblemException">It can't be followed, or they have too many.</exception>
    public async Task<UploadView> AddAsync(Caller caller, byte[] content, string? fileName, string? lexicon)
    {
        string playerId = caller.RequirePlayer();
        var document = RecordFile.Read(content).OrRefuse();
        var list = picker.Pick(lexicon, document.Naming);
        var words = list.Rules.Lexicon;
        var record = document.Follow(words, list.Rules.Layout).OrRefuse();
        string hash = words.Id + Convert.ToHexStringLower(SHA256.HashData(content));
        if (await SelectAsync("""AND "Hash" = $2""", playerId, hash) is [var same, ..])
            return same;
        if ((await ListAsync(playerId)).Count >= MaxPerPlayer)
            throw new ProblemException(409, $"A player can keep {MaxPerPlayer:N0} records. Remove some first.");

        await lists.KeepAsync(words);
        string name = Shortened(string.IsNullOrWhiteSpace(fileName) ? "record.gcg" : fileName);
        var row = new UploadRow(PublicId.New(), playerId, hash, name, time.UtcNow)
        {
            WordListId = words.Id,
            Layout = record.Board.Layout.ToString(),
            Title = string.Join(", ", record.Players.Select(player => $"{Shortened(player.Name)} {player.Score}")),
            Notice = ListPicker.Substitution(list, document.Naming),
            Seat = SeatOf(caller.Account?.Name, record),
            Record = content,
        };
        await writer.TryInsertAsync(playerId, row);
        return new(row.Id, row.FileName, row.Title, row.UploadedAt, row.Seat);
    }

    /// <summary>Says which of a record's players its owner is, so that their own mistakes are studied.</summary>
    /// <exception cref="ProblemException">It has no such seat, or another was chosen.</exception>
    public async Task ClaimAsync(ReviewSource source, int? seat)
    {
        int seats = source.Record.Players.Count;
        if (seat is not >= 0 || seat >= seats)
            throw new ProblemException(400, $"'seat' is 0 to {seats - 1}.");
        const string Claim = """UPDATE "Uploads" SET "Seat" = $2 WHERE "Id" = $1 AND COALESCE("Seat", $2) = $2""";
        if (!await reviews.WriteAndTellAsync(source.Id, version: 1, new(Claim, source.Id, seat), []))
            throw new ProblemException(409, "Another player is marked as you. Remove the record, and bring it again.");
    }

    /// <summary>Removes it with its review, its part in the player's progress, and its puzzles.</summary>
    public Task RemoveAsync(string id) =>
        writer.WriteAsync(
            new(
                id,
                [
                    new("""DELETE FROM "Reviews" WHERE "Id" = $1""", id),
                    new("""DELETE FROM "Uploads" WHERE "Id" = $1""", id),
                    .. ReviewQueue.Leave(id),
                ]
            )
        );

    private static string Shortened(string text) =>
        Printable.Escape(string.Concat(text.EnumerateRunes().Take(MaxNameLength)));

    private static int? SeatOf(string? name, GameRecord record)
    {
        bool IsCalled(string written) => written.Equals(name, StringComparison.OrdinalIgnoreCase);
        var players = record.Players.Index();
        return
            players
                .Where(seat => record.Players.Count == 1 || IsCalled(seat.Item.Name) || IsCalled(seat.Item.Nickname))
                .ToList()
                is [var only]
            ? only.Index
            : null;
    }

    private Task<List<UploadView>> SelectAsync(string rest, params object?[] values) =>
        database.QueryAsync(new($"{Select} {rest}", values), row => new UploadView(
            row.GetString(0),
            row.GetString(1),
            row.GetString(2),
            DateTime.SpecifyKind(row.GetDateTime(3), DateTimeKind.Utc),
            row.IsDBNull(4) ? null : row.GetInt32(4)
        ));
}
