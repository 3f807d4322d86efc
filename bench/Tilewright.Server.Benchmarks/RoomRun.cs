using System.Diagnostics;
using System.Net.ServerSentEvents;
using System.Text.Json;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Fills a room of Duplicate with players who each follow its stream, and times each turn's result until the last of
/// them has it. Every other turn is closed by its clock, and the rest by their last play.
/// </summary>
internal sealed class RoomRun(Site site, int count, int turnSeconds)
{
    private const int Turns = 8;
    private static readonly TimeSpan Target = TimeSpan.FromSeconds(1);

    private readonly Guest[] players =
    [
        .. Enumerable.Range(0, count).Select(index => new Guest(site.Servers[index % site.Servers.Length])),
    ];
    private readonly int[] informed = new int[Turns];
    private readonly TaskCompletionSource<long>[] allInformedAt =
    [
        .. Enumerable
            .Range(0, Turns)
            .Select(_ => new TaskCompletionSource<long>(TaskCreationOptions.RunContinuationsAsynchronously)),
    ];
    private string path = "";

    public async Task<bool> RunAsync(CancellationToken stop)
    {
        await site.StartAsync(stop);
        var rules = new
        {
            turnSeconds,
            PauseSeconds = 600,
            Turns,
        };
        path = $"/rooms/{(await players[0].CallAsync("POST", "/rooms", rules, stop)).GetProperty("id")}";
        await Task.WhenAll(players.Select(player => player.CallAsync("POST", $"{path}/players", new { }, stop)));
        var streams = await Task.WhenAll(
            players.Select(player => player.OpenAsync("GET", $"{path}/events", null, stop))
        );
        var following = Task.WhenAll(streams.Select(stream => FollowAsync(stream, stop)));

        List<TimeSpan> delays = [];
        for (int turn = 0; turn < Turns; turn++)
            delays.Add(await PlayAsync(turn, stop));
        await following;

        var results = await players[0].CallAsync("GET", $"{path}/results", null, stop);
        int perfect = results
            .GetProperty("ranking")
            .EnumerateArray()
            .Count(place => place.GetProperty("share").GetDouble() == 100);
        Console.WriteLine(
            $"{site.Name}: the last of {count} players had a turn's result within {Longest(0):F0} ms of its deadline, "
                + $"and within {Longest(1):F0} ms of its last play. {perfect} of {count - 1} have every play counted."
        );
        return delays.Max() <= Target && perfect == count - 1;

        double Longest(int parity) => delays.Where((_, turn) => turn % 2 == parity).Max().TotalMilliseconds;
    }

    private async Task<TimeSpan> PlayAsync(int turn, CancellationToken stop)
    {
        // The server starts its clock after this, so the deadline is taken a little early, never late.
        long closed = Stopwatch.GetTimestamp() + turnSeconds * Stopwatch.Frequency;
        var step = new { turn, Status = turn == 0 ? "waiting" : "between" };
        var view = await players[0].CallAsync("POST", $"{path}/steps", step, stop);
        long asked = Stopwatch.GetTimestamp();
        long leftMs = (await players[0].CallAsync("GET", path, null, stop)).GetProperty("clock_ms").GetInt64();
        closed = Math.Max(closed, asked + leftMs * Stopwatch.Frequency / 1000);

        string rack = string.Concat(view.GetProperty("rack").EnumerateArray());
        var play = new
        {
            turn,
            Move = new View("", null, "", turn, null, $"{view.GetProperty("board")}", rack).ChooseMove(),
        };
        await Task.WhenAll(players[1..].Select(player => player.CallAsync("POST", $"{path}/plays", play, stop)));
        if (turn % 2 == 1)
        {
            closed = Stopwatch.GetTimestamp();
            await players[0].CallAsync("POST", $"{path}/plays", play, stop);
        }
        return Stopwatch.GetElapsedTime(
            closed,
            await allInformedAt[turn].Task.WaitAsync(TimeSpan.FromMinutes(1), stop)
        );
    }

    private async Task FollowAsync(HttpResponseMessage response, CancellationToken stop)
    {
        using (response)
        {
            int seen = 0;
            var events = SseParser.Create(await response.Content.ReadAsStreamAsync(stop), ClosedTurnsIn);
            await foreach (var item in events.EnumerateAsync(stop))
            {
                for (; seen < item.Data; seen++)
                {
                    if (Interlocked.Increment(ref informed[seen]) == count)
                        allInformedAt[seen].SetResult(Stopwatch.GetTimestamp());
                }
                if (seen == Turns)
                    return;
            }
        }
    }

    private static int ClosedTurnsIn(string type, ReadOnlySpan<byte> data) =>
        type == "state" ? JsonElement.Parse(data).GetProperty("turn").GetInt32() : 0;
}
