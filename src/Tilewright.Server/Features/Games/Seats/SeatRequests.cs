using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Games.Seats;

/// <summary>What marks a request for a seat as a repeat of another. Both parts are hashes.</summary>
internal sealed record RequestKey(string KeyHash, string BodyHash)
{
    public const string Header = "Idempotency-Key";

    // The key opens the seat to whoever repeats it, so a short one could be guessed.
    private const int MinLength = 20;

    /// <returns>Null if the request has no key that counts.</returns>
    public static RequestKey? Of(string? key, HttpRequest request, object body, SignedIn? account) =>
        key is { Length: >= MinLength }
            ? new(
                Secret.Hash(account is null ? key : $"{account.AccountId}\n{key}"),
                Secret.Hash($"{request.Path} {Api.Serialize(body)}")
            )
            : null;
}

/// <summary>
/// Remembers for ten minutes which seat each request took, so that a retry takes the same one and not another.
/// </summary>
internal sealed class SeatRequests(Database database, Writer writer, TimeProvider time) : IPeriodicTask
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(10);

    public TimeSpan Interval => Lifetime;

    private DateTime Expiry => time.UtcNow - Lifetime;

    /// <summary>
    /// Notes the request along with the seat that it takes. If its key is taken by then, the change is not made.
    /// </summary>
    public void Note(GameChange change, RequestKey? key, int seat)
    {
        if (key is null)
            return;
        change.Statements.Add(
            new("""DELETE FROM "SeatRequests" WHERE "KeyHash" = $1 AND "MadeAt" <= $2""", key.KeyHash, Expiry)
        );
        change.Statements.Add(
            Statement.Insert(new SeatRequestRow(key.KeyHash, key.BodyHash, change.Id, seat, change.Now.Utc))
        );
    }

    /// <summary>The earlier request that had this key, if there was one.</summary>
    /// <exception cref="ProblemException">It was not the same request.</exception>
    public async Task<SeatRequestRow?> FindAsync(RequestKey? key)
    {
        const string Recent = """WHERE "KeyHash" = $1 AND "MadeAt" > $2""";
        if (key is null || await database.RowsAsync<SeatRequestRow>(Recent, key.KeyHash, Expiry) is not [var first])
            return null;
        if (first.BodyHash != key.BodyHash)
            throw new ProblemException(
                422,
                $"This {RequestKey.Header} came with another request. Use a new key for each."
            );
        return first;
    }

    public Task RunAsync() =>
        writer.WriteAsync(
            new(nameof(Db.SeatRequests), new Statement("""DELETE FROM "SeatRequests" WHERE "MadeAt" <= $1""", Expiry))
        );
}
