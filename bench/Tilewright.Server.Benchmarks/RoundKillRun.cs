using System.Diagnostics;
using System.Text.Json;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Kills the server at moments spread over the start of an online round, starts it again, has the director ask once
/// more, and counts the games.
/// </summary>
internal static class RoundKillRun
{
    private const int Players = 100;

    public static async Task<bool> RunAsync(Site site, int kills, CancellationToken stop)
    {
        await site.StartAsync(stop);
        var server = site.Servers[0];
        var director = new Guest(server);
        var window = TimeSpan.Zero;
        int stored = 0;
        int faults = 0;

        // The first round is not killed: it shows how long a start takes.
        for (int kill = -1; kill < kills; kill++)
        {
            string id = await PairedTournamentAsync(server, director, stop);
            string start = $"/tournaments/{id}/rounds/1/start";
            long asked = Stopwatch.GetTimestamp();
            var starting = director.CallAsync("POST", start, null, stop);
            if (kill < 0)
            {
                await starting;
                window = 1.5 * Stopwatch.GetElapsedTime(asked);
                continue;
            }

            await Task.Delay(window * kill / kills, stop);
            server.Dispose();
            await ((Task)starting).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await server.StartAsync(stop);
            long afterKill = GamesOf(site, id);
            var round = (await director.CallAsync("POST", start, null, stop)).GetProperty("round");
            stored += afterKill > 0 ? 1 : 0;
            faults += afterKill is 0 or Players / 2 && HasEachGameOnce(site, id, round) ? 0 : 1;
        }

        Console.WriteLine(
            $"{site.Name}: of {kills} kills within {window.TotalMilliseconds:F0} ms of a round's start, "
                + $"{kills - stored} "
                + $"came before its {Players / 2} games were stored and {stored} after. "
                + $"{faults} left a game lost or doubled."
        );
        return faults == 0 && site.IsSound();
    }

    private static async Task<string> PairedTournamentAsync(
        ServerProcess server,
        Guest director,
        CancellationToken stop
    )
    {
        var rules = new
        {
            Online = true,
            BreakSeconds = 3600,
            ShowUpSeconds = 3600,
        };
        string id = $"{(await director.CallAsync("POST", "/tournaments", rules, stop)).GetProperty("id")}";
        for (int player = 0; player < Players; player++)
            await new Guest(server).CallAsync("POST", $"/tournaments/{id}/players", new { Name = $"P{player}" }, stop);
        await director.CallAsync("PUT", $"/tournaments/{id}/rounds/1", null, stop);
        return id;
    }

    private static long GamesOf(Site site, string id, string more = "") =>
        site.Count("Games", $"WHERE \"TournamentId\" = '{id}' {more}");

    private static bool HasEachGameOnce(Site site, string id, JsonElement round)
    {
        var named = round.GetProperty("tables").EnumerateArray().Select(table => $"'{table.GetProperty("game")}'");
        return GamesOf(site, id) == Players / 2
            && GamesOf(site, id, $"AND \"Id\" IN ({string.Join(',', named)})") == Players / 2;
    }
}
