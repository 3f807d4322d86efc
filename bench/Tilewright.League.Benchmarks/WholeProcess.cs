using System.Diagnostics;

namespace Tilewright.League.Benchmarks;

/// <summary>Times the published program from start to exit.</summary>
internal static class WholeProcess
{
    private const int Teams = 32;

    public static void Measure(string program)
    {
        using var service = new MadeUpNhl(MadeUp.Teams(Teams, playersEach: 32));
        using var folder = new TempFolder();
        string[] analyze = ["nhl", "analyze", "--data", folder.Path, "--api-url", service.Url];

        Console.WriteLine(
            $"uncached, {Teams} teams     {Seconds(program, analyze, runs: 1):F3} s (target: "
                + "the pacing's 10 s plus under 2 s)"
        );
        Console.WriteLine($"cached, text           {Seconds(program, analyze, runs: 9):F3} s (target: under 0.5 s)");
        Console.WriteLine($"cached, json           {Seconds(program, [.. analyze, "--json"], runs: 9):F3} s");
        if (service.Requests.Count != Teams + 1)
            throw new InvalidOperationException("The cached runs asked the service.");

        foreach (int players in (int[])[1_000, 100_000])
        {
            Report.Of(new(new("Made up", MadeUp.Teams(players / 25, playersEach: 25)))).Save(folder["roster.csv"]);
            double seconds = Seconds(program, [.. analyze, "--roster", folder["roster.csv"]], runs: 3);
            Console.WriteLine($"sheet of {players, -14:N0}{seconds:F3} s");
        }
    }

    /// <summary>The median of some runs.</summary>
    private static double Seconds(string program, string[] args, int runs) =>
        Enumerable.Range(0, runs).Select(_ => Time(program, args)).Order().ToList()[runs / 2].TotalSeconds;

    private static TimeSpan Time(string program, string[] args)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true })!;
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        return process.ExitCode == 0
            ? clock.Elapsed
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}.");
    }
}
