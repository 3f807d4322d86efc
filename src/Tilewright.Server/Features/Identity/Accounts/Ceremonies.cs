using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>Keeps each WebAuthn challenge until it is answered, on any server, and lets it be answered once.</summary>
internal sealed class Ceremonies(Database database, Writer writer, TimeProvider time) : IPeriodicTask
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(5);

    public TimeSpan Interval => Lifetime;

    /// <returns>The secret that the answer must come with.</returns>
    public async Task<string> BeginAsync(string? state)
    {
        string secret = Secret.New();
        var row = new CeremonyRow(Secret.Hash(secret), state ?? "", time.UtcNow + Lifetime);
        await writer.TryInsertAsync(row.Id, row);
        return secret;
    }

    /// <returns>The state that it began with, or null if it is unknown, used or too old.</returns>
    public async Task<string?> EndAsync(string? secret)
    {
        const string Current = """WHERE "Id" = $1 AND "ExpiresAt" > $2""";
        if (await database.RowsAsync<CeremonyRow>(Current, Secret.Hash(secret ?? ""), time.UtcNow) is not [var row])
            return null;
        var use = new Statement("""DELETE FROM "Ceremonies" WHERE "Id" = $1""", row.Id);
        return await writer.WriteAsync(new(row.Id) { Guard = use }) ? row.State : null;
    }

    public Task RunAsync()
    {
        var forget = new Statement("""DELETE FROM "Ceremonies" WHERE "ExpiresAt" <= $1""", time.UtcNow);
        return writer.WriteAsync(new(nameof(Db.Ceremonies), forget));
    }
}
