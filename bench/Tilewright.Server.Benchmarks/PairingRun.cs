using System.Diagnostics;
using System.Text.Json;

namespace Tilewright.Server.Benchmarks;

/// <summary>
/// Has the program pair each round of a Swiss tournament from its tsh file, and times the whole process.
/// </summary>
internal static class PairingRun
{
    private const int Rounds = 31;
    private static readonly TimeSpan Target = TimeSpan.FromSeconds(1);

    public static bool Run(string program, int players)
    {
        using var folder = new TempFolder();
        var random = new Random(1);
        var games = Enumerable
            .Range(0, players + 1)
            .Select(_ => new List<(int Opponent, int Score, int Order)>())
            .ToArray();
        List<TimeSpan> times = [];
        for (int round = 0; round < Rounds; round++)
        {
            File.WriteAllLines(
                folder["a.t"],
                games.Index().Skip(1).Select(player => LineOf(player.Index, player.Item))
            );
            long started = Stopwatch.GetTimestamp();
            var paired = Pair(program, folder["a.t"]);
            times.Add(Stopwatch.GetElapsedTime(started));

            foreach (var pair in paired.GetProperty("pairs").EnumerateArray())
            {
                games[pair[0].GetInt32()].Add((pair[1].GetInt32(), random.Next(250, 520), 1));
                games[pair[1].GetInt32()].Add((pair[0].GetInt32(), random.Next(250, 520), 2));
            }
            if (paired.GetProperty("bye") is { ValueKind: JsonValueKind.Number } bye)
                games[bye.GetInt32()].Add((0, 50, 0));
        }

        int repeats = games.Sum(own => own.Count - own.DistinctBy(game => game.Opponent).Count()) / 2;
        int imbalance = games.Max(own =>
            Math.Abs(own.Count(game => game.Order == 1) - own.Count(game => game.Order == 2))
        );
        Console.WriteLine(
            $"{players} players, {Rounds} Swiss rounds: "
                + $"{times.Order().ElementAt(Rounds / 2).TotalMilliseconds:F0} ms at "
                + $"the median and {times.Max().TotalMilliseconds:F0} ms at most, with {repeats} repeats. "
                + $"First and second turns differ by at most {imbalance}."
        );
        return times.Max() <= Target && games.Skip(1).All(own => own.Count == Rounds);
    }

    private static string LineOf(int number, List<(int Opponent, int Score, int Order)> games) =>
        $"Player, No{number}x {2200 - number} {string.Join(' ', games.Select(game => game.Opponent))}; "
        + $"{string.Join(' ', games.Select(game => game.Score))}; "
        + $"p12 {string.Join(' ', games.Select(game => game.Order))}";

    private static JsonElement Pair(string program, string file)
    {
        string[] arguments = ["tournament", "pair", file, "--system", "swiss", "--json"];
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        string answer = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return JsonElement.Parse(answer);
    }
}
