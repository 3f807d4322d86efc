using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>What a player who is signed in can see of their account, and do to it.</summary>
internal sealed class OwnAccount(
    AccountStore accounts,
    PasskeyStore passkeys,
    Passwords passwords,
    Scheduler scheduler,
    IEnumerable<IPlayerExport> features
)
{
    /// <summary>The outbox's event for an account that has been deleted, with its id as the subject.</summary>
    public const string Erased = "account_erased";

    private const int MaxPasskeys = 20;

    public async Task<AccountView> ShowAsync(SignedIn caller)
    {
        var account = await accounts.RequireAsync(caller.AccountId);
        var keys = await passkeys.RowsOfAsync(account.Id);
        var signIns = await accounts.SignInsOfAsync(account.Id);
        return new(
            account.Name,
            account.CreatedAt,
            HasPassword: account.PasswordHash is not null,
            account.IsSilenced,
            keys.ConvertAll(key => new PasskeyView(key.Id, key.Device, key.MadeAt)),
            signIns.ConvertAll(each => new SignInView(each.Id, each.Device, each.MadeAt, each.Id == caller.SignInId))
        );
    }

    public async Task<Dictionary<string, object>> ExportAsync(SignedIn caller)
    {
        Dictionary<string, object> parts = new() { ["version"] = 1, ["account"] = await ShowAsync(caller) };
        foreach (var feature in features)
            parts[feature.Key] = await feature.ExportAsync(caller.AccountId);
        return parts;
    }

    /// <exception cref="ProblemException">The account has no such sign-in.</exception>
    public async Task EndSignInAsync(SignedIn caller, string id) =>
        await accounts.ChangeAsync(await accounts.RequireAsync(caller.AccountId), change =>
        {
            var signIn = change.SignIns.FirstOrDefault(each => each.Id == id)
                ?? throw new ProblemException(404, $"You have no sign-in {Printable.Quote(id)}.");
            change.End([signIn]);
        });

    /// <summary>Sets the password, and ends every sign-in but the caller's.</summary>
    public async Task SetPasswordAsync(AccountRow account, SignedIn caller, string password)
    {
        string hash = await passwords.HashAsync(account, password);
        await accounts.ChangeAsync(account, change =>
        {
            change.Account = change.Account with { PasswordHash = hash };
            change.End(change.SignIns.Where(signIn => signIn.Id != caller.SignInId));
        });
    }

    public async Task AddPasskeyAsync(AccountRow account, PasskeyRow passkey)
    {
        if (passkey.AccountId != account.Id)
            throw new ProblemException(400, "That passkey was made for another account.");
        if ((await passkeys.RowsOfAsync(account.Id)).Count >= MaxPasskeys)
            throw new ProblemException(409, $"An account has at most {MaxPasskeys} passkeys. Remove one first.");
        await accounts.ChangeAsync(account, change => change.Statements.Add(Statement.InsertIfNew(passkey)));
    }

    public async Task RemovePasskeyAsync(AccountRow account, string id)
    {
        var all = await passkeys.RowsOfAsync(account.Id);
        if (!all.Exists(passkey => passkey.Id == id))
            throw new ProblemException(404, "You have no such passkey.");
        if (all.Count == 1 && account.PasswordHash is null)
            throw new ProblemException(409, "This passkey is your only way in. Set a password first.");
        var remove = new Statement("""DELETE FROM "Passkeys" WHERE "Id" = $1""", id);
        await accounts.ChangeAsync(account, change => change.Statements.Add(remove));
    }

    public async Task EraseAsync(AccountRow account)
    {
        JobRow[] jobs = [.. scheduler.JobsFor(Erased, account.Id, version: 0)];
        await accounts.ChangeAsync(account, change =>
        {
            change.Erase();
            change.Statements.AddRange(jobs.Select(Outbox.Add));
        });
        foreach (var job in jobs)
            scheduler.Start(job);
    }
}
