using Microsoft.Extensions.Hosting;
using Tilewright.League;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.League;

/// <summary>
/// Fetches a season when someone first asks, and again once it is old. However many ask, and for whichever seasons,
/// there is one fetch at a time. The last good edition stands until there is a better one.
/// </summary>
internal sealed class LeagueFeed(ServerOptions options, IHostApplicationLifetime lifetime) : IDisposable
{
    private const int MaxWaitingSeasons = 4;
    private static readonly TimeSpan PartialLife = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan FailureLife = TimeSpan.FromMinutes(1);

    /// <summary>Long enough to answer from the cache, which spares most visitors the wait.</summary>
    private static readonly TimeSpan FirstAnswerTimeout = TimeSpan.FromSeconds(0.5);

    private readonly LeagueFetcher? fetcher = options.Nhl is { } service
        ? new(service with { CacheFolder = Path.Combine(options.DataFolder, "cache") }, options.Time)
        : null;
    private readonly Dictionary<int, Slot> slots = [];
    private readonly KeyedGate turns = new();

    /// <summary>The seasons that have begun, oldest first, once a fetch has learned them.</summary>
    public IReadOnlyList<Season> Seasons { get; private set; } = [];

    private DateTimeOffset Now => options.Time.GetUtcNow();

    /// <summary>How far a season's fetch is, from 0 to 1, or null if none is under way.</summary>
    public double? ProgressOf(Season? season)
    {
        lock (slots)
            return slots.GetValueOrDefault(KeyOf(season)) is { Fetch.IsCompleted: false } slot ? slot.Done : null;
    }

    /// <param name="season">Null for today's rosters.</param>
    /// <returns>Null while its first fetch runs.</returns>
    /// <exception cref="ProblemException">There is no such season, or it has never been had.</exception>
    public async Task<LeagueEdition?> GetAsync(Season? season)
    {
        var slot = Renewed(season);
        var fetch = slot.Fetch;
        if (!fetch.IsCompleted && (slot.Edition is null || slot.IsJustBegun))
            await Task.WhenAny(fetch, Task.Delay(FirstAnswerTimeout));
        if (fetch.IsFaulted)
            await fetch;
        return slot.Edition
            ?? (fetch.IsCompleted && slot.Failure is { } failure ? throw new ProblemException(failure) : null);
    }

    public void Dispose() => fetcher?.Dispose();

    private static int KeyOf(Season? season) => season?.Id ?? 0;

    private Slot Renewed(Season? season)
    {
        if (fetcher is null)
            throw new ProblemException(503, "This server has no address for the NHL's service.");
        if (Unknown(season) is { } unknown)
            throw new ProblemException(unknown);
        lock (slots)
        {
            var slot = slots.GetValueOrDefault(KeyOf(season)) ?? new();
            if (!slot.Fetch.IsCompleted || slot.RenewAt > Now)
                return slot;
            if (season is not null && slots.Values.Count(other => !other.Fetch.IsCompleted) >= MaxWaitingSeasons)
                return slot.Edition is not null
                    ? slot
                    : throw new ProblemException(503, "Other seasons are being fetched. Try again shortly.");
            slot.Begin(Task.Run(() => turns.RunAsync("", () => FetchAsync(fetcher, season, slot))));
            return slots[KeyOf(season)] = slot;
        }
    }

    private async Task<Slot> FetchAsync(LeagueFetcher source, Season? season, Slot slot)
    {
        var stopping = lifetime.ApplicationStopping;
        slot.RenewAt = Now + FailureLife;
        try
        {
            var edition = await source.FetchAsync(season, share => slot.Done = share, stopping);
            bool isFresh = Now - edition.FetchedAt < LeagueEdition.Life;
            Seasons = await source.ListSeasonsAsync(mayAsk: isFresh, stopping) is { Count: > 0 } listed
                ? listed
                : Seasons;
            slot.Edition = edition;
            slot.RenewAt =
                isFresh && edition.Rosters.SkippedTeams.Count == 0
                    ? edition.FetchedAt + LeagueEdition.Life
                    : Now + PartialLife;
        }
        catch (NhlException problem)
        {
            Seasons = await source.ListSeasonsAsync(mayAsk: false, stopping) is { Count: > 0 } listed
                ? listed
                : Seasons;
            slot.Failure = Unknown(season)
                ?? new(503, problem.Message) { RetryAfterSeconds = (int)FailureLife.TotalSeconds };
            slot.RenewAt = Now + FailureLife;
        }
        return slot;
    }

    private Problem? Unknown(Season? season) =>
        season is { } wanted && Seasons is [.., var latest] known && !known.Contains(wanted)
            ? new(404, $"The NHL lists no season {wanted}. Its seasons run from {known[0]} to {latest}.")
            : null;

    /// <summary>What is known of one season. Only its one fetch changes it.</summary>
    private sealed class Slot
    {
        private long begunMs;

        public Task Fetch { get; private set; } = Task.CompletedTask;

        public double Done { get; set; }

        public LeagueEdition? Edition { get; set; }

        public Problem? Failure { get; set; }

        public DateTimeOffset RenewAt { get; set; }

        /// <summary>Whether the fetch may still prove to be only a read of the cache.</summary>
        public bool IsJustBegun => Environment.TickCount64 - begunMs < FirstAnswerTimeout.TotalMilliseconds;

        public void Begin(Task fetch)
        {
            Done = 0;
            begunMs = Environment.TickCount64;
            Fetch = fetch;
        }
    }
}
