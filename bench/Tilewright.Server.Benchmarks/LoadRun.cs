namespace Tilewright.Server.Benchmarks;

/// <summary>Measures turns under <see cref="Traffic"/>.</summary>
internal sealed class LoadRun(Site site, int games, int firstRate, TimeSpan duration)
{
    private const int MaxDelayMs = 100;
    private const int RateStep = 500;
    private const int SqliteTarget = 2500;
    private const int PostgresTarget = 1500;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(25);
    private static readonly TimeSpan LockTime = TimeSpan.FromSeconds(10);

    /// <summary>Raises the rate until 99% of turns are no longer seen within 100 ms.</summary>
    /// <returns>Whether the last rate that held meets the target.</returns>
    public async Task<bool> RaiseAsync(CancellationToken stop)
    {
        var traffic = await BeginAsync(stop);
        int held = 0;
        for (; ; traffic.Rate += RateStep)
        {
            var measured = await traffic.MeasureAsync(duration, stop);
            Console.WriteLine(
                $"  {traffic.Rate:N0} asked for: {measured}; {site.Servers.Sum(server => server.Megabytes):N0} MB"
            );
            if (measured.SlowMs > MaxDelayMs || measured.PerSecond < 0.97 * traffic.Rate)
                break;
            held = traffic.Rate;
        }
        await traffic.StopAsync(stop);
        int target = site.Cluster is null ? SqliteTarget : PostgresTarget;
        Console.WriteLine(
            $"  It held at {held:N0} turns a second (target: {target:N0}), and stored {site.Count("Games"):N0} games."
        );
        return held >= target;
    }

    /// <summary>Locks one game's row in PostgreSQL for ten seconds, while its player keeps trying to move.</summary>
    /// <returns>Whether the other games kept their speed, and that one went on afterwards.</returns>
    public async Task<bool> LockAsync(CancellationToken stop)
    {
        var traffic = await BeginAsync(stop);
        var server = site.Servers[0];
        var stuck = await Api.CallAsync<View>(server, "", null, new { mode = "solitaire" }, stop);

        // This client's first use of the database would hold up its own turns, and be counted against the server.
        site.LockGame(stuck.Id).Dispose();
        await traffic.MeasureAsync(TimeSpan.FromSeconds(1), stop);
        Console.WriteLine($"  before: {await traffic.MeasureAsync(LockTime, stop)}");

        Measurement locked;
        List<int> statuses = [];
        using (site.LockGame(stuck.Id))
        {
            var measuring = traffic.MeasureAsync(LockTime, stop);
            while (!measuring.IsCompleted)
                statuses.AddRange(await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => PassAsync())));
            locked = await measuring;
        }
        int afterwards = await PassAsync();
        await traffic.StopAsync(stop);
        Console.WriteLine($"  locked: {locked}");
        Console.WriteLine(
            $"  The locked game got {statuses.Count} answers, all "
                + $"{string.Join(" or ", statuses.Distinct())}, and then {afterwards}."
        );
        return locked.SlowMs <= MaxDelayMs && statuses.TrueForAll(status => status == 503) && afterwards == 200;

        async Task<int> PassAsync()
        {
            using var answer = await Api.SendAsync(
                server,
                $"/games/{stuck.Id}/turns",
                stuck.Token,
                new { turn = 0, move = "-" },
                stop
            );
            return (int)answer.StatusCode;
        }
    }

    private async Task<Traffic> BeginAsync(CancellationToken stop)
    {
        await site.StartAsync(stop);
        Console.WriteLine($"{site.Name}: {games:N0} games at once, with {2 * games:N0} streams");
        var traffic = new Traffic(site, games);
        await traffic.WarmUpAsync(firstRate, WarmUp, stop);
        return traffic;
    }
}
