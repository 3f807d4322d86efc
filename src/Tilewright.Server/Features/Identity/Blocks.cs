using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity;

internal sealed record BlockView(string Id, string Name);

/// <summary>Who wants nothing to do with whom. A block keeps two players apart both ways, and is never told.</summary>
internal sealed class Blocks(Database database, Writer writer) : IPlayerExport
{
    private const int MaxBlocks = 1000;

    public string Key => "blocks";

    /// <summary>The players whom this one has blocked, or is blocked by.</summary>
    public async Task<HashSet<string>> ApartFromAsync(string? playerId)
    {
        if (playerId is null)
            return [];
        var blocks = await database.RowsAsync<BlockRow>("""WHERE "PlayerId" = $1 OR "BlockedId" = $1""", playerId);
        return [.. blocks.Select(block => block.PlayerId == playerId ? block.BlockedId : block.PlayerId)];
    }

    public async Task<List<BlockView>> ListAsync(string playerId)
    {
        var blocks = await database.RowsAsync<BlockRow>("""WHERE "PlayerId" = $1 ORDER BY "Name", "Id" """, playerId);
        return blocks.ConvertAll(block => new BlockView(block.Id, block.Name));
    }

    public async Task AddAsync(string playerId, string blockedId, string name)
    {
        if (playerId == blockedId)
            throw new ProblemException(400, "You can't block yourself.");
        if ((await ListAsync(playerId)).Count >= MaxBlocks)
            throw new ProblemException(409, $"You can block at most {MaxBlocks:N0} players.");
        await writer.TryInsertAsync(playerId, new BlockRow(playerId, blockedId, PublicId.New(), name));
    }

    public async Task RemoveAsync(string playerId, string id)
    {
        var remove = new Statement("""DELETE FROM "Blocks" WHERE "PlayerId" = $1 AND "Id" = $2""", playerId, id);
        if (!PublicId.IsWellFormed(id) || !await writer.WriteAsync(new(playerId) { Guard = remove }))
            throw new ProblemException(404, $"You have no block {Printable.Quote(id)}.");
    }

    async Task<object> IPlayerExport.ExportAsync(string accountId) => await ListAsync(accountId);
}

internal sealed class BlockRows : IPlayerRows
{
    // A guest who was blocked stays so under their new name.
    public IEnumerable<Statement> Adopt(string guestId, SignedIn account) =>
        [
            new(
                """
                UPDATE "Blocks" SET "PlayerId" = $2 WHERE "PlayerId" = $1 AND "BlockedId" <> $2
                    AND "BlockedId" NOT IN (SELECT "BlockedId" FROM "Blocks" WHERE "PlayerId" = $2)
                """,
                guestId,
                account.AccountId
            ),
            new(
                """
                UPDATE "Blocks" SET "BlockedId" = $2 WHERE "BlockedId" = $1 AND "PlayerId" <> $2
                    AND "PlayerId" NOT IN (SELECT "PlayerId" FROM "Blocks" WHERE "BlockedId" = $2)
                """,
                guestId,
                account.AccountId
            ),
        ];

    public IEnumerable<Statement> Rename(string accountId, string name) =>
        [new("""UPDATE "Blocks" SET "Name" = $2 WHERE "BlockedId" = $1""", accountId, name)];

    public IEnumerable<Statement> Erase(string accountId) =>
        [new("""DELETE FROM "Blocks" WHERE "PlayerId" = $1 OR "BlockedId" = $1""", accountId)];
}
