using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>A change to one account as it is put together, with what each feature must do about it.</summary>
internal sealed class AccountChange(
    AccountRow account,
    IReadOnlyList<SignInRow> signIns,
    IEnumerable<IPlayerRows> features
)
{
    private const int MaxSignIns = 100;

    public AccountRow Account { get; set; } = account;

    /// <summary>Its sign-ins before the change, newest first.</summary>
    public IReadOnlyList<SignInRow> SignIns => signIns;

    public List<Statement> Statements { get; } = [];

    /// <summary>Signs a device in, and gives the account what that had as a guest.</summary>
    /// <exception cref="ProblemException">The account is banned.</exception>
    public void SignIn(string token, Device device, DateTime now)
    {
        if (Account.IsBanned)
            throw new ProblemException(403, "This server's operator has banned this account.");
        var signIn = new SignInRow(PublicId.New(), Secret.Hash(token), Account.Id, device.Name, now);
        End(signIns.Skip(MaxSignIns - 1));
        Statements.Add(Statement.Insert(signIn));
        if (device.BrowserHash is not { } guestId)
            return;
        var signedIn = new SignedIn(Account.Id, Account.Name, signIn.Id);
        Statements.Add(Statement.InsertIfNew(new KnownBrowserRow(Account.Id, guestId)));
        Statements.AddRange(features.SelectMany(feature => feature.Adopt(guestId, signedIn)));
    }

    public void End(IEnumerable<SignInRow> ending)
    {
        foreach (var signIn in ending)
        {
            Statements.AddRange(features.SelectMany(feature => feature.End(signIn)));
            Statements.Add(new("""DELETE FROM "SignIns" WHERE "Id" = $1""", signIn.Id));
        }
    }

    /// <summary>Closes every way in but a new recovery code.</summary>
    public void Reset(string recoveryCode)
    {
        End(signIns);
        Account = Account with { PasswordHash = null, RecoveryHash = RecoveryCode.Hash(recoveryCode) };
        Statements.Add(new("""DELETE FROM "Passkeys" WHERE "AccountId" = $1""", Account.Id));
        Statements.Add(new("""DELETE FROM "KnownBrowsers" WHERE "AccountId" = $1""", Account.Id));
        Statements.Add(new("""DELETE FROM "Guesses" WHERE "AccountId" = $1""", Account.Id));
    }

    public void Rename(AccountName name)
    {
        Account = Account with { Name = name.Text, NameKey = name.Key, Lookalike = name.Lookalike };
        Statements.AddRange(features.SelectMany(feature => feature.Rename(Account.Id, name.Text)));
    }

    /// <summary>Deletes the account. The tables that refer to it follow by their foreign keys.</summary>
    public void Erase()
    {
        Statements.AddRange(features.SelectMany(feature => feature.Erase(Account.Id)));
        Statements.Add(new("""DELETE FROM "Accounts" WHERE "Id" = $1""", Account.Id));
    }
}
