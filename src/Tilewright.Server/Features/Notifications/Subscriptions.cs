using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text.Json.Serialization;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Notifications;

/// <summary>A browser's PushSubscription, in its JSON form.</summary>
internal sealed record SubscriptionRequest(string? Endpoint = null, SubscriptionKeys? Keys = null);

internal sealed record SubscriptionKeys([property: JsonPropertyName("p256dh")] string? PublicKey, string? Auth);

/// <summary>The browsers that have asked to be told when it is their player's turn.</summary>
internal sealed class Subscriptions(Database database, Writer writer, PushServices services, TimeProvider time)
    : IPlayerExport
{
    private const int MaxPerPlayer = 10;
    private const int MaxEndpointLength = 2000;
    private const int AuthBytes = 16;
    private const int CoordinateBytes = 32;
    private const string Delete = """DELETE FROM "PushSubscriptions" WHERE "EndpointHash" = $1""";

    public string Key => "push_subscriptions";

    /// <summary>A player's subscriptions, newest first.</summary>
    public Task<List<PushSubscriptionRow>> OfAsync(string playerId) =>
        database.RowsAsync<PushSubscriptionRow>("""WHERE "PlayerId" = $1 ORDER BY "MadeAt" DESC""", playerId);

    /// <exception cref="ProblemException">It is no subscription, or not of a push service that may be used.</exception>
    public async Task AddAsync(SubscriptionRequest request, Caller caller)
    {
        string playerId = caller.RequirePlayer();
        if (
            request.Endpoint is not { Length: <= MaxEndpointLength } endpoint
            || endpoint.Any(char.IsControl)
            || !services.Allows(endpoint)
        )
            throw new ProblemException(400, "'endpoint' is not of a push service that this server posts to.");
        if (request.Keys is not ({ } key, { } auth) || !IsPublicKey(key) || BytesOf(auth).Length != AuthBytes)
            throw new ProblemException(400, "'keys' needs the browser's 'p256dh' and 'auth', in base64url.");

        var row = new PushSubscriptionRow(
            Secret.Hash(endpoint),
            playerId,
            caller.Account?.SignInId,
            endpoint,
            key,
            auth,
            time.UtcNow
        );
        var others = (await OfAsync(playerId)).Where(other => other.EndpointHash != row.EndpointHash);
        var replaced = others.Skip(MaxPerPlayer - 1).Append(row).Select(old => new Statement(Delete, old.EndpointHash));
        await writer.WriteAsync(new(playerId, [.. replaced, Statement.Insert(row)]));
    }

    public Task RemoveAsync(string playerId, string? endpoint) =>
        writer.WriteAsync(
            new(playerId, new Statement($"""{Delete} AND "PlayerId" = $2""", Secret.Hash(endpoint ?? ""), playerId))
        );

    async Task<object> IPlayerExport.ExportAsync(string accountId) =>
        (await OfAsync(accountId)).ConvertAll(row => new { Service = new Uri(row.Endpoint).Host, row.MadeAt });

    private static byte[] BytesOf(string text) => Base64Url.IsValid(text) ? Base64Url.DecodeFromChars(text) : [];

    private static bool IsPublicKey(string text)
    {
        if (BytesOf(text) is not [4, .. { Length: 2 * CoordinateBytes } both])
            return false;
        try
        {
            var point = new ECPoint { X = both[..CoordinateBytes], Y = both[CoordinateBytes..] };
            ECDiffieHellman.Create(new ECParameters { Curve = ECCurve.NamedCurves.nistP256, Q = point }).Dispose();
            return true;
        }
        catch (Exception offCurve) when (offCurve is CryptographicException or PlatformNotSupportedException)
        {
            return false;
        }
    }
}

internal sealed class SubscriptionRows : IPlayerRows
{
    public IEnumerable<Statement> Adopt(string guestId, SignedIn account)
    {
        const string Update =
            """UPDATE "PushSubscriptions" SET "PlayerId" = $2, "SignInId" = $3 WHERE "PlayerId" = $1""";
        return [new(Update, guestId, account.AccountId, account.SignInId)];
    }

    public IEnumerable<Statement> End(SignInRow signIn) =>
        [
            new(
                """DELETE FROM "PushSubscriptions" WHERE "PlayerId" = $1 AND "SignInId" = $2""",
                signIn.AccountId,
                signIn.Id
            ),
        ];

    public IEnumerable<Statement> Erase(string accountId) =>
        [new("""DELETE FROM "PushSubscriptions" WHERE "PlayerId" = $1""", accountId)];
}
