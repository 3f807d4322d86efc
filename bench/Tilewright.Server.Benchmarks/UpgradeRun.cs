using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Has an earlier release store games, multiplies them, and times today's program as it takes them over.
/// </summary>
internal sealed class UpgradeRun(Site site, string program, int total)
{
    private const int Played = 200;

    public async Task<bool> RunAsync(CancellationToken stop)
    {
        await site.StartAsync(stop);
        var server = site.Servers[0];
        var seats = await Task.WhenAll(Enumerable.Range(0, Played).Select(game => PlayAsync(server, game, stop)));
        site.MultiplyGames(total / Played);
        var before = await ReadAllAsync(server, seats, stop);
        long finished = site.Count("Games", """WHERE "FinishedAt" IS NOT NULL""");
        server.Dispose();

        server.Program = program;
        long began = Stopwatch.GetTimestamp();
        await server.StartAsync(stop);
        var took = Stopwatch.GetElapsedTime(began);

        var after = await ReadAllAsync(server, seats, stop);
        int changed = before.Zip(after).Count(answer => !Holds(answer.First, answer.Second));
        long lacking = finished - site.Count("Results", """WHERE "Seat" = 0""");
        var unfinished = seats.Where(seat => !seat.IsOver).ToList();
        foreach (var view in unfinished)
            await MoveAsync(server, view, stop);
        long turns = site.Count("Turns");
        Console.WriteLine(
            $"""
            {site.Name}: {site.Count("Games"):N0} games and {turns:N0} turns, ready in {took.TotalSeconds:N1} s
              {changed} changed of {Played} views and the leaderboard; {lacking} finished games lack a result
              {unfinished.Count} unfinished games played on
            """
        );
        return changed == 0 && lacking == 0;
    }

    /// <summary>A later release may add fields, but not change or drop one.</summary>
    private static bool Holds(JsonNode? then, JsonNode? now) =>
        (then, now) switch
        {
            (JsonObject was, JsonObject @is) => was.All(field =>
                @is.ContainsKey(field.Key) && Holds(field.Value, @is[field.Key])
            ),
            (JsonArray was, JsonArray @is) => was.Count == @is.Count && was.Zip(@is, Holds).All(held => held),
            _ => JsonNode.DeepEquals(then, now),
        };

    private static async Task<List<JsonNode?>> ReadAllAsync(ServerProcess server, View[] seats, CancellationToken stop)
    {
        List<JsonNode?> answers = [];
        foreach (var seat in seats)
            answers.Add(await Api.CallAsync<JsonNode>(server, $"/{seat.Id}", seat.Token, null, stop));
        using var leaderboard = await Api.SendAsync(server, "/leaderboard?limit=1000", null, null, stop);
        answers.Add(JsonNode.Parse(await leaderboard.EnsureSuccessStatusCode().Content.ReadAsStringAsync(stop)));
        return answers;
    }

    /// <summary>Plays a game, of which every third is solitaire and every tenth is left unfinished.</summary>
    /// <returns>The last view of the player to move, with their token.</returns>
    private static async Task<View> PlayAsync(ServerProcess server, int number, CancellationToken stop)
    {
        bool alone = number % 3 == 0;
        var host = await Api.CallAsync<View>(server, "", null, new { mode = alone ? "solitaire" : "friends" }, stop);
        var guest = alone ? host : await Api.CallAsync<View>(server, $"/{host.Id}/seats", null, new { }, stop);
        for (int turn = 0; ; turn++)
        {
            string? token = (turn % 2 == 0 ? host : guest).Token;
            var view = await Api.CallAsync<View>(server, $"/{host.Id}", token, null, stop);
            if (view.IsOver || (number % 10 == 0 && turn == number % 7))
                return view with { Token = token };
            await MoveAsync(server, view with { Token = token }, stop);
        }
    }

    private static async Task MoveAsync(ServerProcess server, View view, CancellationToken stop)
    {
        try
        {
            await SendAsync(view.ChooseMove());
        }
        catch (RefusedException refused) when (refused.Status == 422)
        {
            // The earlier release's list may lack one of today's words.
            await SendAsync("-");
        }

        Task SendAsync(string move) =>
            Api.CallAsync<View>(server, $"/{view.Id}/turns", view.Token, new { turn = view.Turn, move }, stop);
    }
}
