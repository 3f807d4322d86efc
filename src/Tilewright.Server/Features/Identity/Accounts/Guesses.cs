using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>
/// Slows the guessing of passwords. Each client has a count of its own, so a stranger's guesses never keep the owner
/// out. A browser that has signed in before is a client by itself, and any other is known by its address.
/// </summary>
internal sealed class Guesses(Database database, Writer writer, TimeProvider time) : IPeriodicTask
{
    private const int FreeGuesses = 5;

    // When an account has had this many wrong guesses from all sides, a client waits after its first.
    private const int Siege = 30;

    private const string Count = """
        INSERT INTO "Guesses" ("AccountId", "ClientHash", "Count", "LastAt") VALUES ($1, $2, $3, $4)
        ON CONFLICT ("AccountId", "ClientHash") DO UPDATE SET "Count" = $3, "LastAt" = $4
        WHERE "Guesses"."Count" = $3 - 1
        """;

    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan MaxWait = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan Memory = TimeSpan.FromDays(1);

    public TimeSpan Interval => TimeSpan.FromHours(1);

    /// <summary>Counts a guess as wrong before it is checked, so that guesses sent together gain nothing.</summary>
    /// <exception cref="ProblemException">The client must wait.</exception>
    public async Task<GuessRow> CountAsync(string accountId, Device device)
    {
        bool isKnown = await IsKnownAsync(accountId, device);
        string client = isKnown ? device.BrowserHash! : Secret.Hash($"{accountId} {device.Address}");
        while (true)
        {
            var wrong = await database.RowsAsync<GuessRow>("""WHERE "AccountId" = $1""", accountId);
            var own = wrong.Find(guess => guess.ClientHash == client);
            if (own is not null)
                RequireRested(own, free: !isKnown && wrong.Sum(guess => guess.Count) >= Siege ? 1 : FreeGuesses);
            var next = new GuessRow(accountId, client, (own?.Count ?? 0) + 1, time.UtcNow);
            var count = new Statement(Count, accountId, client, next.Count, next.LastAt);
            if (await writer.WriteAsync(new(accountId) { Guard = count }))
                return next;
        }
    }

    public Task ForgiveAsync(GuessRow guess)
    {
        const string Delete = """DELETE FROM "Guesses" WHERE "AccountId" = $1 AND "ClientHash" = $2""";
        return writer.WriteAsync(new(guess.AccountId, new Statement(Delete, guess.AccountId, guess.ClientHash)));
    }

    public Task RunAsync()
    {
        var forget = new Statement("""DELETE FROM "Guesses" WHERE "LastAt" < $1""", time.UtcNow - Memory);
        return writer.WriteAsync(new(nameof(Db.Guesses), forget));
    }

    private void RequireRested(GuessRow own, int free)
    {
        if (own.Count < free)
            return;
        double wait = Math.Min(MaxWait.TotalSeconds, FirstWait.TotalSeconds * Math.Pow(2, own.Count - free));
        int left = (int)Math.Ceiling(wait - (time.UtcNow - own.LastAt).TotalSeconds);
        if (left <= 0)
            return;
        string message = $"Too many wrong passwords. Try again in {Printable.Count(left, "second")}.";
        throw new ProblemException(new Problem(429, message) { RetryAfterSeconds = left });
    }

    private async Task<bool> IsKnownAsync(string accountId, Device device)
    {
        const string Known = """WHERE "AccountId" = $1 AND "BrowserHash" = $2""";
        return device.BrowserHash is { } hash
            && await database.RowsAsync<KnownBrowserRow>(Known, accountId, hash) is [_];
    }
}
