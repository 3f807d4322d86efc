using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>The three ways into an account: signing up, signing in, and its recovery code.</summary>
internal sealed class Doorkeeper(
    AccountStore accounts,
    Passwords passwords,
    Passkeys passkeys,
    ServerOptions options,
    TimeProvider time
)
{
    /// <summary>The name that someone wants to sign up with.</summary>
    /// <exception cref="ProblemException">Sign-up is closed, or they can't have that name.</exception>
    public async Task<AccountName> ReadNewNameAsync(string? typed)
    {
        if (!options.AllowsSignUp)
            throw new ProblemException(403, "This server takes no new accounts. You can still play as a guest.");
        var name = AccountName.Read(typed);
        await accounts.RequireFreeAsync(name);
        return name;
    }

    public async Task<NewSignInView> SignUpAsync(SignUpRequest request, Device device, HttpContext http)
    {
        string? password = request is { Password: null, Passkey: not null } ? null : Passwords.Read(request.Password);
        var name = await ReadNewNameAsync(request.Name);
        var passkey = request.Passkey is { } answer ? await passkeys.ReadNewAsync(answer, device, http) : null;

        var told = new NewSignInView(name.Text, Credentials.NewSignInToken(), RecoveryCode.New());
        string id = passkey?.AccountId ?? PublicId.New();
        string recoveryHash = RecoveryCode.Hash(told.RecoveryCode!);
        var account = new AccountRow(id, name.Text, name.Key, name.Lookalike, recoveryHash, time.UtcNow);
        if (password is not null)
            account = account with { PasswordHash = await passwords.HashAsync(account, password) };
        await accounts.CreateAsync(account, change =>
        {
            if (passkey is not null)
                change.Statements.Add(Statement.Insert(passkey));
            change.SignIn(told.Token, device, time.UtcNow);
        });
        return told;
    }

    public async Task<NewSignInView> SignInAsync(SignInRequest request, Device device, HttpContext http)
    {
        var named = await accounts.FindByNameAsync(request.Name);
        var account = await ProvedByAsync(request, named, device, http)
            ?? throw new ProblemException(
                401,
                request.Passkey is null ? "That name or password is wrong." : "That passkey opens no account here."
            );
        string token = Credentials.NewSignInToken();
        await accounts.ChangeAsync(account, change => change.SignIn(token, device, time.UtcNow));
        return new(account.Name, token);
    }

    /// <summary>Sets a new password and recovery code, and closes every other way in, which may be a thief's.</summary>
    public async Task<NewSignInView> RecoverAsync(RecoveryRequest request, Device device)
    {
        string password = Passwords.Read(request.NewPassword);
        var account = await accounts.FindByNameAsync(request.Name);
        if (account is null || account.RecoveryHash != RecoveryCode.Hash(request.RecoveryCode ?? ""))
            throw new ProblemException(401, "That name or recovery code is wrong.");

        var told = new NewSignInView(account.Name, Credentials.NewSignInToken(), RecoveryCode.New());
        string hash = await passwords.HashAsync(account, password);
        await accounts.ChangeAsync(account, change =>
        {
            change.Reset(told.RecoveryCode!);
            change.Account = change.Account with { PasswordHash = hash };
            change.SignIn(told.Token, device, time.UtcNow);
        });
        return told;
    }

    /// <summary>The caller's account, once they have shown again that it is theirs.</summary>
    /// <exception cref="ProblemException">They are not signed in, or the proof is wrong.</exception>
    public async Task<AccountRow> ConfirmAsync(Caller caller, Proof? proof, Device device, HttpContext http)
    {
        var account = await accounts.RequireAsync(caller.RequireAccount().AccountId);
        if (proof is null or { Password: null, Passkey: null })
            throw new ProblemException(400, "Send your 'password', or a 'passkey' in its place.");
        return (await ProvedByAsync(proof, account, device, http))?.Id == account.Id
            ? account
            : throw new ProblemException(403, $"That {(proof.Passkey is null ? "password" : "passkey")} is wrong.");
    }

    private async Task<AccountRow?> ProvedByAsync(Proof proof, AccountRow? named, Device device, HttpContext http)
    {
        if (proof.Passkey is { } answer)
            return await passkeys.OwnerOfAsync(answer, http);
        return named is not null && await passwords.IsRightAsync(named, proof.Password ?? "", device) ? named : null;
    }
}
