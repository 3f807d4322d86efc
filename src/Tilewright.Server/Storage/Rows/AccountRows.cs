using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Storage.Rows;

/// <summary>A player who has a name of their own, and more than one device.</summary>
/// <param name="Id">The player's id, which seats and all else refer to.</param>
/// <param name="Name">The name as they typed it.</param>
/// <param name="NameKey">The name in upper case, to find it by.</param>
/// <param name="Lookalike">What it shares with every name that could be mistaken for it.</param>
/// <param name="RecoveryHash">The hash of its recovery code.</param>
/// <param name="CreatedAt">When they signed up.</param>
internal sealed record AccountRow(
    string Id,
    string Name,
    string NameKey,
    string Lookalike,
    string RecoveryHash,
    DateTime CreatedAt
)
{
    /// <summary>
    /// How many times it or its sign-ins have changed. A change is stored only on top of the one it saw.
    /// </summary>
    public int Revision { get; init; }

    public string? PasswordHash { get; init; }

    public bool IsSilenced { get; init; }

    public bool IsBanned { get; init; }
}

/// <summary>A device or program that is signed in, by the hash of its token.</summary>
internal sealed record SignInRow(string Id, string TokenHash, string AccountId, string Device, DateTime MadeAt);

/// <summary>A WebAuthn credential, by its id in base64url. Its transports are comma-separated.</summary>
internal sealed record PasskeyRow(
    string Id,
    string AccountId,
    string Device,
    byte[] PublicKey,
    long SignCount,
    string Transports,
    bool IsBackupEligible,
    DateTime MadeAt
);

/// <summary>A WebAuthn challenge that has been sent and not yet answered.</summary>
internal sealed record CeremonyRow(string Id, string State, DateTime ExpiresAt);

/// <summary>A browser that has once signed in to an account, and so is no stranger to it.</summary>
internal sealed record KnownBrowserRow(string AccountId, string BrowserHash);

/// <summary>How many passwords in a row one client has got wrong for an account.</summary>
internal sealed record GuessRow(string AccountId, string ClientHash, int Count, DateTime LastAt);

/// <summary>One player wants nothing to do with another, whom they knew by this name.</summary>
internal sealed record BlockRow(string PlayerId, string BlockedId, string Id, string Name);

/// <summary>The keys and indexes of the tables of accounts.</summary>
internal static class AccountTables
{
    public static void Configure(ModelBuilder model)
    {
        var accounts = model.Entity<AccountRow>();
        accounts.HasIndex(account => account.NameKey).IsUnique();
        accounts.HasIndex(account => account.Lookalike).IsUnique();
        accounts.HasMany<SignInRow>().WithOne().HasForeignKey(signIn => signIn.AccountId);
        accounts.HasMany<PasskeyRow>().WithOne().HasForeignKey(passkey => passkey.AccountId);
        accounts.HasMany<KnownBrowserRow>().WithOne().HasForeignKey(browser => browser.AccountId);
        accounts.HasMany<GuessRow>().WithOne().HasForeignKey(guess => guess.AccountId);

        model.Entity<SignInRow>().HasIndex(signIn => signIn.TokenHash).IsUnique();
        model.Entity<KnownBrowserRow>().HasKey(browser => new { browser.AccountId, browser.BrowserHash });
        model.Entity<GuessRow>().HasKey(guess => new { guess.AccountId, guess.ClientHash });
        model.Entity<BlockRow>().HasKey(block => new { block.PlayerId, block.BlockedId });
        model.Entity<BlockRow>().HasIndex(block => block.BlockedId);
    }
}
