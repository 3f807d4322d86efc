using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Tilewright.Tests;

/// <summary>A private NATS server on a free loopback port. The test is skipped where none is installed.</summary>
internal sealed class NatsServer : IDisposable
{
    // Debian puts it where an ordinary user's PATH does not look.
    private static readonly string? Program = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Append("/usr/sbin")
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "nats-server.exe" : "nats-server"))
        .FirstOrDefault(File.Exists);

    private readonly TempFolder folder = new();
    private readonly string[] options;
    private Process? process;

    /// <param name="options">More of its command line. It does not run until it is started.</param>
    public NatsServer(params string[] options)
    {
        Assert.SkipWhen(Program is null, "nats-server is not installed.");
        this.options = options;
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        Port = ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    public int Port { get; }

    public string Url => $"nats://127.0.0.1:{Port}";

    /// <param name="store">
    /// The name of its folder for streams: another one is an empty server. Null for no JetStream.
    /// </param>
    public NatsServer Start(string? store = "store")
    {
        string[] jetStream = store is null ? [] : ["-js", "-sd", folder[store]];
        var start = new ProcessStartInfo(Program!, ["-a", "127.0.0.1", "-p", $"{Port}", .. jetStream, .. options])
        {
            RedirectStandardError = true,
        };
        process = Process.Start(start)!;
        string? line;
        do line = process.StandardError.ReadLine() ?? throw new InvalidOperationException("nats-server did not start.");
        while (!line.Contains("Server is ready", StringComparison.Ordinal));
        _ = process.StandardError.ReadToEndAsync();
        return this;
    }

    public void Kill()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        process = null;
    }

    public void Dispose()
    {
        Kill();
        folder.Dispose();
    }
}
