using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>What the operator can do to an account. Each gives the account as it then is.</summary>
internal sealed class Moderation(AccountStore accounts)
{
    /// <summary>Closes every way in but this recovery code, which the operator hands to the owner.</summary>
    public Task<AccountRow> ResetAsync(string name, string recoveryCode) =>
        ChangeAsync(name, change => change.Reset(recoveryCode));

    public Task<AccountRow> RenameAsync(string name, string newName) =>
        ChangeAsync(name, change => change.Rename(AccountName.Read(newName)));

    public Task<AccountRow> SilenceAsync(string name, bool isSilenced) =>
        ChangeAsync(name, change => change.Account = change.Account with { IsSilenced = isSilenced });

    public Task<AccountRow> BanAsync(string name, bool isBanned) => ChangeAsync(name, change =>
        {
            change.Account = change.Account with { IsBanned = isBanned };
            if (isBanned)
                change.End(change.SignIns);
        });

    private async Task<AccountRow> ChangeAsync(string name, Action<AccountChange> decide) =>
        await accounts.ChangeAsync(await accounts.RequireByNameAsync(name), decide);
}
