using System.Diagnostics;

namespace Tilewright.Server.Benchmarks;

/// <summary>One <c>tilewright serve</c>, which keeps its port through kills. Its heap is capped.</summary>
internal sealed class ServerProcess(string program, string[] options) : IDisposable
{
    private const int MaxHeapBytes = 1 << 30;

    private Process? process;

    /// <summary>What the next start runs.</summary>
    public string Program { get; set; } = program;

    public int Port { get; } = PostgresCluster.FreePort();

    public string Url => $"http://127.0.0.1:{Port}";

    public TimeSpan ProcessorTime => Refreshed.TotalProcessorTime;

    public long Megabytes => Refreshed.WorkingSet64 >> 20;

    private Process Refreshed
    {
        get
        {
            process!.Refresh();
            return process;
        }
    }

    /// <summary>Starts it, and returns once it says that it is ready. Its log goes to our standard error.</summary>
    public async Task StartAsync(CancellationToken stop)
    {
        var start = new ProcessStartInfo(Program, ["serve", "--urls", Url, "--rate-limit", "0", .. options])
        {
            RedirectStandardOutput = true,
        };
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{MaxHeapBytes:X}";
        start.Environment.Remove("TILEWRIGHT_DATABASE");
        start.Environment.Remove("OTEL_EXPORTER_OTLP_ENDPOINT");
        process = Process.Start(start)!;
        _ = await process.StandardOutput.ReadLineAsync(stop)
            ?? throw new InvalidOperationException("The server did not start.");
    }

    /// <summary>Kills it with no chance to clean up.</summary>
    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }
}
