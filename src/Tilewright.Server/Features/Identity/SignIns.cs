using System.Collections.Concurrent;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity;

/// <summary>Finds the account that a token is signed in to.</summary>
internal sealed class SignIns(Database database)
{
    private const int MaxRemembered = 20_000;

    private const string Select = """
        SELECT a."Id", a."Name", s."Id" FROM "SignIns" s JOIN "Accounts" a ON a."Id" = s."AccountId"
        WHERE s."TokenHash" = $1
        """;

    private readonly ConcurrentDictionary<string, SignedIn> remembered = [];
    private int additions;

    public async Task<SignedIn?> FindAsync(string token)
    {
        string hash = Secret.Hash(token);
        var found = await database.QueryAsync(new(Select, hash), row => new SignedIn(
            row.GetString(0),
            row.GetString(1),
            row.GetString(2)
        ));
        if (found is not [var signedIn])
        {
            remembered.TryRemove(hash, out _);
            return null;
        }
        if (remembered.TryAdd(hash, signedIn) && Interlocked.Increment(ref additions) % MaxRemembered == 0)
            remembered.Clear();
        return signedIn;
    }

    /// <summary>
    /// The caller as they were last found, with no query. The sign-in may have ended since, so this is only for a write
    /// that checks it.
    /// </summary>
    public Caller? Recall(HttpContext http)
    {
        if (Credentials.SignInTokenOf(http.Request) is not { } token)
            return null;
        string hash = Secret.Hash(token);
        return remembered.TryGetValue(hash, out var signedIn) ? new(hash, null) { Account = signedIn } : null;
    }

    public async Task<bool> HasEndedAsync(string signInId) =>
        await database.RowsAsync<SignInRow>("""WHERE "Id" = $1""", signInId) is [];
}
