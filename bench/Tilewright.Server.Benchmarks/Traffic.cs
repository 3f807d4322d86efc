using System.Collections.Concurrent;
using System.Diagnostics;

namespace Tilewright.Server.Benchmarks;

/// <summary>How the turns of one stretch of time fared.</summary>
/// <param name="PerSecond">How many were seen a second.</param>
/// <param name="MedianMs">The delay that half kept within.</param>
/// <param name="SlowMs">The delay that 99% kept within.</param>
/// <param name="ServerMicroseconds">The servers' processor time for each.</param>
internal sealed record Measurement(double PerSecond, double MedianMs, double SlowMs, double ServerMicroseconds)
{
    public override string ToString() =>
        $"{PerSecond:N0} turns a second, half seen within {MedianMs:N1} ms and 99% within {SlowMs:N1} ms; "
        + $"{ServerMicroseconds:N0} µs of the server's processor time each";
}

/// <summary>
/// Plays whole games of two, each seat with its event stream, and replaces each game that ends. Turns are due on a
/// fixed schedule, and a turn's delay runs from when it was due until the opponent's stream has shown it, so a stall
/// counts against every turn that it holds up.
/// </summary>
internal sealed class Traffic(Site site, int games)
{
    private const int TypicalTurns = 24;

    private readonly long began = Stopwatch.GetTimestamp();
    private volatile ConcurrentQueue<double> delaysMs = [];
    private volatile bool isStopping;
    private Task tables = Task.CompletedTask;

    /// <summary>How many turns a second are due.</summary>
    public int Rate { get; set; }

    private TimeSpan Now => Stopwatch.GetElapsedTime(began);

    private TimeSpan Interval => TimeSpan.FromSeconds((double)games / Rate);

    /// <summary>
    /// Opens the tables one by one, and plays until the runtime has compiled the server's optimised code.
    /// </summary>
    public async Task WarmUpAsync(int rate, TimeSpan duration, CancellationToken stop)
    {
        Rate = rate;
        tables = Task.WhenAll(Enumerable.Range(0, games).Select(table => PlayAsync(table, duration / 3)));
        await WaitAsync(duration, stop);
    }

    public async Task<Measurement> MeasureAsync(TimeSpan duration, CancellationToken stop)
    {
        var measured = delaysMs = [];
        var before = site.ProcessorTime;
        var start = Now;
        await WaitAsync(duration, stop);
        delaysMs = [];
        double seconds = (Now - start).TotalSeconds;
        var used = site.ProcessorTime - before;
        double[] delays = [.. measured.Order()];
        if (delays.Length == 0)
            throw new TimeoutException("The games have come to a stop.");
        return new(
            delays.Length / seconds,
            delays[delays.Length / 2],
            delays[delays.Length * 99 / 100],
            used.TotalMicroseconds / delays.Length
        );
    }

    public Task StopAsync(CancellationToken stop)
    {
        isStopping = true;
        return tables.WaitAsync(TimeSpan.FromMinutes(1), stop);
    }

    // A table that fails stops the others, and the run with its cause.
    private async Task WaitAsync(TimeSpan duration, CancellationToken stop) =>
        await await Task.WhenAny(tables, Task.Delay(duration, stop));

    private async Task PlayAsync(int table, TimeSpan opening)
    {
        try
        {
            // Tables keep evenly apart.
            await PlayGamesAsync(
                table,
                Interval * (Math.Floor(opening / Interval * (table * 0.618 % 1)) + (double)table / games)
            );
        }
        finally
        {
            isStopping = true;
        }
    }

    private async Task PlayGamesAsync(int table, TimeSpan due)
    {
        await UntilAsync(due);
        var home = site.Servers[table % site.Servers.Length];
        var away = site.Servers[(table + 1) % site.Servers.Length];
        using var hostsWire = await Wire.OpenAsync(home);
        using var guestsWire = await Wire.OpenAsync(away);

        // A table's first game is cut short, so that games don't all begin and end together.
        for (int maxTurns = 1 + table % TypicalTurns; !isStopping; maxTurns = int.MaxValue)
        {
            using var host = await FollowedSeat.SitAsync(home, hostsWire, "", """{"mode":"friends","name":"Host"}""");
            using var guest = await FollowedSeat.SitAsync(
                away,
                guestsWire,
                $"/{host.Id}/seats",
                """{"name":"Guest"}"""
            );
            var view = await host.SeeAsync(0);
            while (!view.IsOver && view.Turn < maxTurns && !isStopping)
            {
                var mover = view.ToMove == 0 ? host : guest;
                var opponent = view.ToMove == 0 ? guest : host;
                string move = view.ChooseMove();
                due += Interval;
                await UntilAsync(due);
                await mover.SendTurnAsync(view.Turn, move);
                await mover.ReadAnswerAsync();
                view = await opponent.SeeAsync(view.Turn + 1);
                delaysMs.Enqueue((Now - due).TotalMilliseconds);
            }
        }
    }

    // A timer can fire a little early, which would flatter the delay.
    private async ValueTask UntilAsync(TimeSpan due)
    {
        while (due - Now is { Ticks: > 0 } left)
            await Task.Delay((int)Math.Ceiling(left.TotalMilliseconds));
    }
}
