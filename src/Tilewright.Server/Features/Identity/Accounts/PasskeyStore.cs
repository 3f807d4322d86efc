using System.Buffers.Text;
using Microsoft.AspNetCore.Identity;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>
/// Lets ASP.NET Core Identity read accounts and passkeys. It changes nothing but a passkey's counter: the rest goes
/// through <see cref="AccountStore"/>, whose transactions take in the other features' rows.
/// </summary>
internal sealed class PasskeyStore(AccountStore accounts, Database database, Writer writer)
    : IUserPasskeyStore<AccountRow>
{
    public static PasskeyRow RowOf(UserPasskeyInfo passkey, string accountId, Device device, DateTime now) =>
        new(
            Base64Url.EncodeToString(passkey.CredentialId),
            accountId,
            device.Name,
            passkey.PublicKey,
            passkey.SignCount,
            string.Join(',', (passkey.Transports ?? []).Where(name => name.All(char.IsAsciiLetter))),
            passkey.IsBackupEligible,
            now
        );

    public Task<List<PasskeyRow>> RowsOfAsync(string accountId) =>
        database.RowsAsync<PasskeyRow>("""WHERE "AccountId" = $1 ORDER BY "MadeAt", "Id" """, accountId);

    public Task<AccountRow?> FindByIdAsync(string userId, CancellationToken cancellationToken) =>
        accounts.FindByIdAsync(userId);

    public Task<AccountRow?> FindByNameAsync(string normalizedUserName, CancellationToken cancellationToken) =>
        accounts.FindByNameAsync(normalizedUserName);

    public async Task<AccountRow?> FindByPasskeyIdAsync(byte[] credentialId, CancellationToken cancellationToken) =>
        await FindAsync(credentialId) is { } passkey ? await accounts.FindByIdAsync(passkey.AccountId) : null;

    public async Task<UserPasskeyInfo?> FindPasskeyAsync(
        AccountRow user,
        byte[] credentialId,
        CancellationToken cancellationToken
    ) => await FindAsync(credentialId) is { } passkey && passkey.AccountId == user.Id ? InfoOf(passkey) : null;

    public async Task<IList<UserPasskeyInfo>> GetPasskeysAsync(AccountRow user, CancellationToken cancellationToken) =>
        (await RowsOfAsync(user.Id)).ConvertAll(InfoOf);

    public Task AddOrUpdatePasskeyAsync(AccountRow user, UserPasskeyInfo passkey, CancellationToken cancellationToken)
    {
        const string Update = """UPDATE "Passkeys" SET "SignCount" = $2 WHERE "Id" = $1""";
        string id = Base64Url.EncodeToString(passkey.CredentialId);
        return writer.WriteAsync(new(user.Id, new Statement(Update, id, (long)passkey.SignCount)));
    }

    public Task<string> GetUserIdAsync(AccountRow user, CancellationToken cancellationToken) =>
        Task.FromResult(user.Id);

    public Task<string?> GetUserNameAsync(AccountRow user, CancellationToken cancellationToken) =>
        Task.FromResult<string?>(user.Name);

    public Task<string?> GetNormalizedUserNameAsync(AccountRow user, CancellationToken cancellationToken) =>
        Task.FromResult<string?>(user.NameKey);

    public Task RemovePasskeyAsync(AccountRow user, byte[] credentialId, CancellationToken cancellationToken) =>
        throw ReadOnly();

    public Task SetUserNameAsync(AccountRow user, string? userName, CancellationToken cancellationToken) =>
        throw ReadOnly();

    public Task SetNormalizedUserNameAsync(
        AccountRow user,
        string? normalizedName,
        CancellationToken cancellationToken
    ) => throw ReadOnly();

    public Task<IdentityResult> CreateAsync(AccountRow user, CancellationToken cancellationToken) => throw ReadOnly();

    public Task<IdentityResult> UpdateAsync(AccountRow user, CancellationToken cancellationToken) => throw ReadOnly();

    public Task<IdentityResult> DeleteAsync(AccountRow user, CancellationToken cancellationToken) => throw ReadOnly();

    // It owns nothing.
    public void Dispose() { }

    private static NotSupportedException ReadOnly() => new($"Change an account through {nameof(AccountStore)}.");

    private static UserPasskeyInfo InfoOf(PasskeyRow row) =>
        new(
            Base64Url.DecodeFromChars(row.Id),
            row.PublicKey,
            row.MadeAt,
            (uint)row.SignCount,
            row.Transports.Split(',', StringSplitOptions.RemoveEmptyEntries),
            isUserVerified: true,
            row.IsBackupEligible,
            isBackedUp: false,
            attestationObject: [],
            clientDataJson: []
        );

    private async Task<PasskeyRow?> FindAsync(byte[] credentialId)
    {
        var found = await database.RowsAsync<PasskeyRow>("""WHERE "Id" = $1""", Base64Url.EncodeToString(credentialId));
        return found.SingleOrDefault();
    }
}
