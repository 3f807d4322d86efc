using System.Collections.Concurrent;
using System.Diagnostics;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Plays whole games of two, each seat with its event stream, and replaces each game that ends. Turns are due on a
/// fixed schedule, and a turn's delay runs from when it was due until the opponent's stream has shown it, so a stall
/// counts against every turn that it holds up.
/// </summary>
internal sealed class LoadRun(Site site, int games, int rate, TimeSpan duration)
{
    private const int MinRate = 500;
    private const int MaxDelayMs = 100;
    private const int MoreGames = 10;
    private const int TypicalTurns = 24;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    private readonly ConcurrentQueue<(TimeSpan Due, TimeSpan Seen)> turns = [];
    private readonly TimeSpan interval = TimeSpan.FromSeconds((double)games / rate);

    // The runtime compiles the server's optimised code during the first half-minute of traffic.
    private readonly TimeSpan warmUp = duration * 1.5;
    private readonly TimeSpan end = duration * 2.5;

    /// <returns>Whether the targets were met, at first and with ten times the games stored.</returns>
    public async Task<bool> RunAsync(CancellationToken stop)
    {
        await site.StartAsync(stop);
        bool met = await MeasureAsync(stop);
        site.MultiplyGames(MoreGames);
        return await MeasureAsync(stop) && met;
    }

    private async Task<bool> MeasureAsync(CancellationToken stop)
    {
        turns.Clear();
        long began = Stopwatch.GetTimestamp();
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(stop);
        timeout.CancelAfter(end + Timeout);
        var tables = Task.WhenAll(Enumerable.Range(0, games).Select(table => PlayAsync(table, began, timeout.Token)));

        await Task.Delay(warmUp, stop);
        var before = ServerTime();
        await Task.Delay(duration, stop);
        var used = ServerTime() - before;
        long megabytes = site.Servers.Sum(server => server.Megabytes);
        await tables.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (timeout.IsCancellationRequested)
            throw new TimeoutException(
                $"{site.Name}: the turns fell more than {Timeout.TotalSeconds} seconds behind. Is the machine busy?"
            );
        await tables;

        double[] delays =
        [
            .. turns.Where(turn => turn.Due >= warmUp).Select(turn => (turn.Seen - turn.Due).TotalMilliseconds).Order(),
        ];
        int made = turns.Count(turn => turn.Seen >= warmUp && turn.Seen < end);
        double perSecond = made / duration.TotalSeconds;
        double slow = delays[(int)(delays.Length * 0.99)];
        bool met = perSecond >= MinRate && slow <= MaxDelayMs;
        Console.WriteLine(
            $"""
            {site.Name}: {games:N0} games at once with {2 * games:N0} streams; {site.Count(
                "Games"
            ):N0} games and {site.Count("Turns"):N0} turns stored
              {perSecond:N0} turns a second of {rate:N0} asked for (target: {MinRate})
              seen by the opponent: half within {delays[
                delays.Length / 2
            ]:N1} ms, 99% within {slow:N1} ms (target: {MaxDelayMs})
              the slowest: {delays[^1]:N0} ms
              server: {used.TotalMilliseconds / made:N2} ms of processor time a turn, {megabytes:N0} MB
              {(met ? "met" : "MISSED")}
            """
        );
        return met;
    }

    private TimeSpan ServerTime() => TimeSpan.FromTicks(site.Servers.Sum(server => server.ProcessorTime.Ticks));

    private async Task PlayAsync(int table, long began, CancellationToken stop)
    {
        // Tables open over the first three quarters of the warm-up, and keep evenly apart.
        var due = interval * (Math.Floor(warmUp * 0.75 / interval * (table * 0.618 % 1)) + (double)table / games);
        await WaitAsync();

        // A table's first game is cut short, so that games don't all begin and end together.
        for (int maxTurns = 1 + table % TypicalTurns; due < end; maxTurns = int.MaxValue)
        {
            var home = site.Servers[table % site.Servers.Length];
            var away = site.Servers[(table + 1) % site.Servers.Length];
            var opening = await Api.CallAsync<View>(home, "", null, new { mode = "friends", name = "Host" }, stop);
            using var host = new FollowedSeat(home, opening);
            using var guest = new FollowedSeat(
                away,
                await Api.CallAsync<View>(away, $"/{opening.Id}/seats", null, new { name = "Guest" }, stop)
            );
            await guest.SeeAsync(0, stop);
            for (
                var (view, _) = await host.SeeAsync(0, stop);
                !view.IsOver && view.Turn < maxTurns && (due += interval) < end;

            )
            {
                var (mover, opponent) = view.ToMove == 0 ? (host, guest) : (guest, host);
                var request = new { turn = view.Turn, move = view.ChooseMove() };
                await WaitAsync();
                using (var answer = await Api.OpenAsync(mover.Server, $"/{view.Id}/turns", mover.Token, request, stop))
                    await answer.Content.CopyToAsync(Stream.Null, stop);
                (view, long seenAt) = await opponent.SeeAsync(view.Turn + 1, stop);
                turns.Enqueue((due, Stopwatch.GetElapsedTime(began, seenAt)));
            }
        }

        async Task WaitAsync()
        {
            // A timer can fire a little early, which would flatter the delay.
            while (due - Stopwatch.GetElapsedTime(began) is { Ticks: > 0 } left)
                await Task.Delay((int)Math.Ceiling(left.TotalMilliseconds), stop);
        }
    }
}
