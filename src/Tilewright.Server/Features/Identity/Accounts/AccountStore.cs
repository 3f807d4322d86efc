using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>Reads accounts, and stores each change to one in a single transaction.</summary>
internal sealed class AccountStore(Database database, Writer writer, IEnumerable<IPlayerRows> features)
{
    private const int MaxAttempts = 20;

    private const string Update = """
        UPDATE "Accounts" SET "Revision" = $2 + 1, "Name" = $3, "NameKey" = $4, "Lookalike" = $5, "PasswordHash" = $6,
            "RecoveryHash" = $7, "IsSilenced" = $8, "IsBanned" = $9
        WHERE "Id" = $1 AND "Revision" = $2
        """;

    public async Task<AccountRow?> FindByIdAsync(string id) =>
        (await database.RowsAsync<AccountRow>("""WHERE "Id" = $1""", id)).SingleOrDefault();

    public async Task<AccountRow?> FindByNameAsync(string? name)
    {
        // PostgreSQL would refuse the query for some of these.
        if (name is null || name.Any(character => char.IsControl(character) && !char.IsWhiteSpace(character)))
            return null;
        var found = await database.RowsAsync<AccountRow>("""WHERE "NameKey" = $1""", AccountName.KeyOf(name));
        return found.SingleOrDefault();
    }

    /// <exception cref="ProblemException">There is no such account.</exception>
    public async Task<AccountRow> RequireByNameAsync(string? name) =>
        await FindByNameAsync(name)
        ?? throw new ProblemException(404, $"No account has the name {Printable.Quote(name)}.");

    /// <exception cref="ProblemException">It has been deleted.</exception>
    public async Task<AccountRow> RequireAsync(string id) =>
        await FindByIdAsync(id) ?? throw new ProblemException(401, "This account has been deleted.");

    /// <summary>Its sign-ins, newest first.</summary>
    public Task<List<SignInRow>> SignInsOfAsync(string id) =>
        database.RowsAsync<SignInRow>("""WHERE "AccountId" = $1 ORDER BY "MadeAt" DESC, "Id" """, id);

    /// <exception cref="ProblemException">Another account has that name, or one that looks like it.</exception>
    public async Task RequireFreeAsync(AccountName name, string? forAccount = null)
    {
        const string Alike = """WHERE "NameKey" = $1 OR "Lookalike" = $2""";
        var alike = await database.RowsAsync<AccountRow>(Alike, name.Key, name.Lookalike);
        if (alike.Find(account => account.Id != forAccount) is not { } other)
            return;
        string wanted = Printable.Quote(name.Text);
        throw new ProblemException(
            409,
            other.NameKey == name.Key
                ? $"The name {wanted} is taken. Choose another."
                : $"The name {wanted} looks too much like {Printable.Quote(other.Name)}. Choose another."
        );
    }

    /// <exception cref="ProblemException">Its name or its passkey is taken.</exception>
    public async Task CreateAsync(AccountRow account, Action<AccountChange> complete)
    {
        var change = new AccountChange(account, [], features);
        change.Statements.Add(Statement.Insert(account));
        complete(change);
        if (await writer.WriteAsync(new(account.Id, change.Statements)))
            return;
        await RequireFreeAsync(new(account.Name));
        throw new ProblemException(409, "That passkey belongs to an account already.");
    }

    /// <summary>Changes an account, afresh if another request changes it first.</summary>
    /// <param name="proved">The account as it stood when the caller proved their right to it.</param>
    /// <param name="decide">Makes the change, or throws to refuse.</param>
    public async Task<AccountRow> ChangeAsync(AccountRow proved, Action<AccountChange> decide)
    {
        for (int attempt = 0; attempt < MaxAttempts; attempt++)
        {
            var before = await RequireAsync(proved.Id);
            if (before.PasswordHash != proved.PasswordHash || before.RecoveryHash != proved.RecoveryHash)
                throw new ProblemException(409, "The account's password or recovery code has just been changed.");
            var change = new AccountChange(before, await SignInsOfAsync(before.Id), features);
            decide(change);
            if (change.Account.Name != before.Name)
                await RequireFreeAsync(new(change.Account.Name), before.Id);
            if (await writer.WriteAsync(new(before.Id, change.Statements) { Guard = UpdateOf(change.Account) }))
                return change.Account;
        }
        throw new ProblemException(503, "Too many requests are changing this account at once. Try again in a moment.");
    }

    private static Statement UpdateOf(AccountRow account) =>
        new(
            Update,
            account.Id,
            account.Revision,
            account.Name,
            account.NameKey,
            account.Lookalike,
            account.PasswordHash,
            account.RecoveryHash,
            account.IsSilenced,
            account.IsBanned
        );
}
