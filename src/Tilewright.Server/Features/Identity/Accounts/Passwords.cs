using Microsoft.AspNetCore.Identity;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>Hashes and checks passwords, a few at a time, so that a crowd of sign-ins never holds up a turn.</summary>
internal sealed class Passwords(IPasswordHasher<AccountRow> hasher, Guesses guesses) : IDisposable
{
    public const int MinLength = 8;
    public const int MaxLength = 1000;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(20);

    private readonly SemaphoreSlim cores = new(Math.Max(1, Environment.ProcessorCount / 2));

    /// <exception cref="ProblemException">It is too short or too long.</exception>
    public static string Read(string? password) =>
        password?.EnumerateRunes().Count() is >= MinLength and <= MaxLength
            ? password
            : throw new ProblemException(400, $"A password has {MinLength} to {MaxLength:N0} characters.");

    public Task<string> HashAsync(AccountRow account, string password) =>
        OnFreeCoreAsync(() => hasher.HashPassword(account, password));

    /// <exception cref="ProblemException">This device must wait before it guesses again.</exception>
    public async Task<bool> IsRightAsync(AccountRow account, string password, Device device)
    {
        if (account.PasswordHash is not { } hash)
            return false;
        var guess = await guesses.CountAsync(account.Id, device);
        var verdict = await OnFreeCoreAsync(() => hasher.VerifyHashedPassword(account, hash, password));
        if (verdict == PasswordVerificationResult.Failed)
            return false;
        await guesses.ForgiveAsync(guess);
        return true;
    }

    public void Dispose() => cores.Dispose();

    private async Task<T> OnFreeCoreAsync<T>(Func<T> hash)
    {
        if (!await cores.WaitAsync(Timeout))
            throw new ProblemException(503, "Too many people are signing in at once. Try again in a moment.");
        try
        {
            return await Task.Factory.StartNew(hash, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            cores.Release();
        }
    }
}
