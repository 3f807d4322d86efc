using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Goes past each limit that takes a crowd to reach. The excess must be turned away, and the server must go on.
/// </summary>
internal sealed class CrowdRun(Site site)
{
    private const int MaxConnections = 16_000;
    private const int MaxWaitingWrites = 10_000;
    private const int MaxComputerTurns = 1000;
    private const int LeaderboardPage = 1000;
    private const string Position = "15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 AEGNOUV/ 0/10 0";

    private readonly ServerProcess server = site.Servers[0];
    private bool allHeld = true;

    public async Task<bool> RunAsync(CancellationToken stop)
    {
        await site.StartAsync(stop);
        await TryAsync("16,001 connections", 30, ConnectionsAsync, stop);
        await TryAsync("21 browsers for a seat", 5, BrowsersAsync, stop);
        await TryAsync("1,001 games on a leaderboard", 30, LeaderboardAsync, stop);
        await TryAsync("100 searches", 15, SearchesAsync, stop);
        await TryAsync("100 study searches", 15, StudySearchesAsync, stop);
        await TryAsync("1,000 lists of top plays", 15, TopPlaysAsync, stop);
        await TryAsync("10,500 writes on a stalled disk", 60, WritesAsync, stop);
        await TryAsync("1,100 turns for master", 400, ComputerTurnsAsync, stop);
        return allHeld;
    }

    private static Task<T[]> AtOnce<T>(int count, Func<Task<T>> ask) =>
        Task.WhenAll(Enumerable.Range(0, count).Select(_ => ask()));

    /// <summary>Whether some were served, some were turned away, and nothing else happened.</summary>
    private static Finding Split(IEnumerable<int> statuses, int served, int refused)
    {
        var counts = statuses.CountBy(status => status).OrderBy(count => count.Key).ToList();
        return new(
            counts.Select(count => count.Key).SequenceEqual([served, refused]),
            string.Join(", ", counts.Select(count => $"{count.Value:N0} got {count.Key}"))
        );
    }

    private async Task TryAsync(
        string crowd,
        int maxSeconds,
        Func<CancellationToken, Task<Finding>> attempt,
        CancellationToken stop
    )
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(stop);
        timeout.CancelAfter(TimeSpan.FromSeconds(maxSeconds));
        long began = Stopwatch.GetTimestamp();
        var (held, seen) = await attempt(timeout.Token);
        held &= await StatusAsync("/words/cat", null, null, timeout.Token) == 200;
        allHeld &= held;
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        Console.WriteLine(
            $"{crowd, -34}{(held ? "ok" : "FAILED"), -7}{seconds, 6:N1} s {server.Megabytes, 5:N0} MB  {seen}"
        );
    }

    private async Task<Finding> ConnectionsAsync(CancellationToken stop)
    {
        var address = IPEndPoint.Parse(new Uri(server.Url).Authority);
        List<Socket> sockets = [];
        int answered = 0;
        try
        {
            while (answered == sockets.Count && answered <= MaxConnections)
            {
                sockets.Add(new(SocketType.Stream, ProtocolType.Tcp));
                await sockets[^1].ConnectAsync(address, stop);
                await sockets[^1].SendAsync("HEAD /health HTTP/1.1\r\nHost: localhost\r\n\r\n"u8.ToArray(), stop);
                if (await sockets[^1].ReceiveAsync(new byte[1024], stop) > 0)
                    answered++;
            }
        }
        catch (SocketException reset)
            when (reset.SocketErrorCode is SocketError.ConnectionReset or SocketError.Shutdown)
        {
            // The connection past the limit may be closed before or after its request arrives.
        }
        finally
        {
            sockets.ForEach(socket => socket.Dispose());
        }
        await Task.Delay(TimeSpan.FromSeconds(1), stop);
        return new(answered == MaxConnections, $"{answered:N0} answered, and the next closed");
    }

    private async Task<Finding> BrowsersAsync(CancellationToken stop)
    {
        var game = await StartAsync(new { }, stop);
        return Split(
            await AtOnce(20, () => StatusAsync($"/games/{game.Id}/seats/mine/browsers", game.Token, new { }, stop)),
            200,
            409
        );
    }

    private async Task<Finding> LeaderboardAsync(CancellationToken stop)
    {
        await AtOnce(LeaderboardPage + 1, async () => await MoveAsync(await StartAsync(new { }, stop), "-", stop));
        using var page = await Api.SendAsync(server, "/leaderboard?limit=5000", null, null, stop);
        int listed = (await page.Content.ReadFromJsonAsync<JsonElement>(stop)).GetArrayLength();
        return new(listed == LeaderboardPage, $"{listed:N0} listed");
    }

    private async Task<Finding> SearchesAsync(CancellationToken stop) =>
        Split(
            await AtOnce(100, () =>
                StatusAsync("/analysis/simulation", null, new { position = Position, time = 3 }, stop)
            ),
            200,
            503
        );

    private async Task<Finding> StudySearchesAsync(CancellationToken stop) =>
        Split(await AtOnce(100, () => StatusAsync("/matches?pattern=*&hooks=true", null, null, stop)), 200, 503);

    private async Task<Finding> TopPlaysAsync(CancellationToken stop)
    {
        var game = await StartAsync(new { }, stop);
        while (!game.IsOver)
            game = await MoveAsync(game, game.ChooseMove(), stop);
        return Split(
            await AtOnce(1000, () => StatusAsync($"/games/{game.Id}/top-plays", game.Token, null, stop)),
            200,
            503
        );
    }

    private async Task<Finding> WritesAsync(CancellationToken stop)
    {
        long before = site.Count("Games");
        Task<int>[] asked;
        using (site.StallWrites())
        {
            asked =
            [
                .. Enumerable.Range(0, MaxWaitingWrites + 500).Select(_ => StatusAsync("/games", null, new { }, stop)),
            ];
            await Task.WhenAny(asked);
        }
        int[] statuses = await Task.WhenAll(asked);
        var (held, seen) = Split(statuses, 201, 503);
        long stored = site.Count("Games") - before;
        return new(held && stored == statuses.Count(status => status == 201), $"{seen}, {stored:N0} stored");
    }

    private async Task<Finding> ComputerTurnsAsync(CancellationToken stop)
    {
        var games = await AtOnce(MaxComputerTurns + 100, () =>
            StartAsync(new { mode = "computer", level = "master" }, stop)
        );
        long before = site.Count("Turns");
        await Task.WhenAll(games.Select(game => MoveAsync(game, "-", stop)));
        while (site.Count("Turns") - before < 2 * games.Length)
            await Task.Delay(TimeSpan.FromSeconds(1), stop);
        long answers = site.Count("Turns") - before - games.Length;
        return new(answers == games.Length, $"{answers:N0} made");
    }

    private Task<View> StartAsync(object request, CancellationToken stop) =>
        Api.CallAsync<View>(server, "", null, request, stop);

    private async Task<View> MoveAsync(View game, string move, CancellationToken stop) =>
        await Api.CallAsync<View>(server, $"/{game.Id}/turns", game.Token, new { turn = game.Turn, move }, stop) with
        {
            Token = game.Token,
        };

    private async Task<int> StatusAsync(string path, string? token, object? body, CancellationToken stop)
    {
        using var response = await Api.SendAsync(server, path, token, body, stop);
        await response.Content.CopyToAsync(Stream.Null, stop);
        return (int)response.StatusCode;
    }

    private sealed record Finding(bool Held, string Seen);
}
