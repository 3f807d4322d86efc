using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Tilewright.Pages.Benchmarks;

/// <summary>One <c>tilewright serve</c> on a free loopback port, with a data folder of its own.</summary>
internal sealed partial class LocalServer(Process process, TempFolder data, string url) : IDisposable
{
    public string Url => url;

    public static async Task<LocalServer> StartAsync(string program, CancellationToken stop)
    {
        var data = new TempFolder();
        string[] arguments = ["serve", "--urls", "http://127.0.0.1:0", "--rate-limit", "0", "--data", data.Path];
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        start.Environment.Remove("TILEWRIGHT_DATABASE");
        var process = Process.Start(start)!;
        string ready = await process.StandardOutput.ReadLineAsync(stop)
            ?? throw new InvalidOperationException("The server did not start.");
        return new(process, data, Address().Match(ready).Value);
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        data.Dispose();
    }

    [GeneratedRegex(@"http://[\d.:]+\d")]
    private static partial Regex Address();
}
