using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Sockets;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Players who play without pause, send each request until some server answers it, and note each turn that is
/// acknowledged.
/// </summary>
internal sealed class StubbornPlayers(Site site)
{
    private const int Tables = 24;
    private const int TablesPerComputer = 4;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(2);

    private readonly ConcurrentQueue<PlayedGame> games = [];
    private readonly ConcurrentQueue<string> abandoned = [];
    private volatile bool isClosing;
    private Task playing = Task.CompletedTask;
    private int acknowledged;
    private int resent;

    public int Acknowledged => Volatile.Read(ref acknowledged);

    /// <summary>The messages with which turns were refused for the time being.</summary>
    public ConcurrentDictionary<string, int> Refusals { get; } = [];

    public void Start(CancellationToken stop) =>
        playing = Task.WhenAll(
            Enumerable
                .Range(0, Tables)
                .Select(table =>
                    Task.Run(
                        async () =>
                        {
                            while (!isClosing)
                            {
                                await PlayAsync(againstComputer: table % TablesPerComputer == 0, stop);
                                await WalkAwayAsync(stop);
                            }
                        },
                        stop
                    )
                )
        );

    /// <summary>Waits until something holds, and fails if that takes too long.</summary>
    public static async Task UntilAsync(Func<bool> holds, CancellationToken stop)
    {
        for (long began = Stopwatch.GetTimestamp(); !holds(); await Task.Delay(10, stop))
        {
            if (Stopwatch.GetElapsedTime(began) > Timeout)
                throw new TimeoutException("The games have come to a stop.");
        }
    }

    public Task UntilMoreTurnsAsync(int count, CancellationToken stop)
    {
        int goal = Acknowledged + count;
        return UntilAsync(() => Acknowledged >= goal, stop);
    }

    /// <summary>Lets the games end.</summary>
    public Task FinishAsync(CancellationToken stop)
    {
        isClosing = true;
        return playing.WaitAsync(Timeout, stop);
    }

    /// <summary>Compares every game, as the server now has it, with the turns that were acknowledged.</summary>
    /// <returns>Whether they are the same.</returns>
    public async Task<bool> AuditAsync(CancellationToken stop)
    {
        await UntilAsync(() => site.Count("Jobs") == 0, stop);
        int lost = 0;
        int doubled = 0;
        int byComputers = 0;
        foreach (var game in games)
        {
            var history = (await CallAsync<Record>($"/{game.Id}", null, null, stop)).History;
            lost += game.Moves.Count(made => history.ElementAtOrDefault(made.Key)?.Move != made.Value);

            // Seats alternate, so a computer's turn made twice shows as one out of order.
            bool IsComputers(int turn) => game.AgainstComputer && turn % 2 == 1;
            doubled += history
                .Index()
                .Count(turn =>
                    turn.Item.Seat != turn.Index % 2 || !(IsComputers(turn.Index) || game.Moves.ContainsKey(turn.Index))
                );
            byComputers += Enumerable.Range(0, history.Length).Count(IsComputers);
        }
        int missedDeadlines = 0;
        foreach (string id in abandoned)
        {
            if (await CallAsync<Record>($"/{id}", null, null, stop) is not { Ending: "time", History.Length: 1 })
                missedDeadlines++;
        }

        int made = games.Count + abandoned.Count;
        long strayTurns = site.Count("Turns") - Acknowledged - byComputers - abandoned.Count;
        long strayGames = site.Count("Games") - made;
        long strayResults = site.Count("Results") - 2 * made;
        bool isSound = site.IsSound();
        Console.WriteLine(
            $"""
              {games.Count:N0} games played out: {Acknowledged:N0} turns acknowledged, {byComputers:N0} by computers
              {abandoned.Count:N0} games left to their deadlines; {resent:N0} requests sent again
              turns lost: {lost}, doubled: {doubled}; deadlines lost or doubled: {missedDeadlines}
              too many (or few) stored: {strayTurns} turns, {strayGames} games, {strayResults} results
              the database is {(isSound ? "sound" : "DAMAGED")}
            """
        );
        long[] faults = [lost, doubled, missedDeadlines, strayTurns, strayGames, strayResults];
        return isSound && faults.All(count => count == 0);
    }

    private async Task PlayAsync(bool againstComputer, CancellationToken stop)
    {
        var host = await CallAsync<View>("", null, new { mode = againstComputer ? "computer" : "friends" }, stop);
        string? guest = againstComputer
            ? null
            : (await CallAsync<View>($"/{host.Id}/seats", null, new { }, stop)).Token;
        var game = new PlayedGame(host.Id, againstComputer, []);
        games.Enqueue(game);
        for (
            string? token = host.Token;
            await CallAsync<View>($"/{host.Id}", token, null, stop) is { IsOver: false } view;

        )
        {
            if (againstComputer && view.ToMove == 1)
            {
                await Task.Delay(Pause, stop);
                continue;
            }
            string move = view.ChooseMove();
            await CallAsync<View>($"/{host.Id}/turns", token, new { turn = view.Turn, move }, stop);
            if (!game.Moves.TryAdd(view.Turn, move))
                throw new InvalidOperationException($"Game {host.Id} lost turn {view.Turn}.");
            Interlocked.Increment(ref acknowledged);
            token = againstComputer || token == guest ? host.Token : guest;
        }
    }

    /// <summary>Begins a game in which nobody moves, so that only its deadline can end it.</summary>
    private async Task WalkAwayAsync(CancellationToken stop)
    {
        var host = await CallAsync<View>("", null, new { mode = "friends", turn_seconds = 1 }, stop);
        await CallAsync<View>($"/{host.Id}/seats", null, new { }, stop);
        abandoned.Enqueue(host.Id);
    }

    private async Task<T> CallAsync<T>(string path, string? token, object? body, CancellationToken stop)
    {
        string key = Guid.NewGuid().ToString();
        while (true)
        {
            try
            {
                return await Api.CallAsync<T>(
                    site.Servers[Random.Shared.Next(site.Servers.Length)],
                    path,
                    token,
                    body,
                    stop,
                    key
                );
            }
            catch (Exception failure)
                when (failure
                        is HttpRequestException
                            or IOException
                            or SocketException
                            or RefusedException { Status: 503 }
                )
            {
                if (failure is RefusedException && path.EndsWith("/turns", StringComparison.Ordinal))
                    Refusals.AddOrUpdate(failure.Message, 1, (_, count) => count + 1);
                Interlocked.Increment(ref resent);
                await Task.Delay(Pause * 4, stop);
            }
        }
    }

    private sealed record PlayedGame(string Id, bool AgainstComputer, Dictionary<int, string> Moves);

    private sealed record Entry(int Seat, string Move);

    private sealed record Record(Entry[] History, string? Ending);
}
