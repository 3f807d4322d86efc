using System.Diagnostics;

namespace Tilewright.Server.Benchmarks;

/// <summary>Times what the pages of players ask for, one request at a time.</summary>
internal sealed class ProfileRun(Site site, Population population)
{
    private const int WarmUp = 300;
    private const int Requests = 2000;
    private const int MaxSlowMs = 50;

    public async Task<bool> RunAsync(CancellationToken stop)
    {
        await site.StartAsync(stop);
        Console.WriteLine(
            $"{site.Name}: {site.Count("Accounts"):N0} accounts, {site.Count("Games"):N0} games, "
                + $"{site.Count("Turns"):N0} turns"
        );
        double[] slowMs =
        [
            await TimeAsync("profile", () => $"/players/{population.DrawName()}", stop),
            await TimeAsync("history", () => $"/players/{population.DrawName()}/games", stop),
            await TimeAsync("figures", () => $"/players/{population.DrawName()}/figures", stop),
            await TimeAsync("ladder", () => "/ladder", stop),
        ];
        site.Servers[0].Dispose();
        return slowMs.Max() < MaxSlowMs;
    }

    private async Task<double> TimeAsync(string name, Func<string> path, CancellationToken stop)
    {
        List<double> times = [];
        long bytes = 0;
        for (int request = 0; request < WarmUp + Requests; request++)
        {
            long began = Stopwatch.GetTimestamp();
            using var answer = await Api.SendAsync(site.Servers[0], path(), null, null, stop);
            bytes += (await answer.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(stop)).Length;
            times.Add(Stopwatch.GetElapsedTime(began).TotalMilliseconds);
        }
        double[] sorted = [.. times.Skip(WarmUp).Order()];
        double slow = sorted[Requests * 99 / 100];
        Console.WriteLine(
            $"  {name}: half within {sorted[Requests / 2]:N1} ms and 99% within {slow:N1} ms; "
                + $"{bytes / times.Count:N0} bytes each"
        );
        return slow;
    }
}
