using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Tilewright.Tests;

/// <summary>
/// A private PostgreSQL cluster on a free loopback port, with the default settings. It is stopped and removed
/// afterwards.
/// </summary>
internal sealed class PostgresCluster : IDisposable
{
    private const string Debian = "/usr/lib/postgresql";

    private static readonly string? Programs = new[] { Environment.GetEnvironmentVariable("POSTGRES_BIN") }
        .Concat(
            Directory.Exists(Debian)
                ? Directory.GetDirectories(Debian).OrderDescending().Select(version => $"{version}/bin")
                : []
        )
        .Concat((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator))
        .FirstOrDefault(folder => folder is not null && File.Exists(Path.Combine(folder, "initdb")));

    private readonly int port = FreePort();
    private readonly string folder;

    /// <param name="parent">The folder to keep its files in; by default the temporary one.</param>
    public PostgresCluster(string? parent = null)
    {
        folder = Directory
            .CreateDirectory(Path.Combine(parent ?? Path.GetTempPath(), $"tilewright-postgres-{Guid.NewGuid():N}"))
            .FullName;
        if (Environment.IsPrivilegedProcess)
            Run(["chown", "postgres", folder]);
        RunOwn(
            "initdb",
            "--username",
            "tilewright",
            "--auth",
            "trust",
            "--encoding",
            "UTF8",
            "--no-locale",
            "--no-sync"
        );
        Start();
    }

    public static bool IsInstalled => Programs is not null;

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    /// <summary>The connection string of a database that does not exist yet.</summary>
    public string NewDatabase() => $"Host=127.0.0.1;Port={port};Username=tilewright;Database=games_{Guid.NewGuid():N}";

    public void Start() =>
        RunOwn("pg_ctl", "start", "--wait", "--log", "log", "--options", $"-h 127.0.0.1 -p {port} -k ''");

    /// <summary>Stops it as a crash would, so that the next start recovers from its log.</summary>
    public void Crash()
    {
        if (File.Exists(Path.Combine(folder, "data", "postmaster.pid")))
            RunOwn("pg_ctl", "stop", "--mode", "immediate");
    }

    public void Dispose()
    {
        Crash();
        Directory.Delete(folder, recursive: true);
    }

    // PostgreSQL refuses to run as root.
    private void RunOwn(string program, params string[] arguments) =>
        Run([
            .. Environment.IsPrivilegedProcess ? (string[])["runuser", "-u", "postgres", "--"] : [],
            Path.Combine(
                Programs
                    ?? throw new InvalidOperationException("PostgreSQL is not installed, and POSTGRES_BIN is not set."),
                program
            ),
            "--pgdata",
            "data",
            .. arguments,
        ]);

    private void Run(string[] command)
    {
        using var process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        string complaint = process.StandardError.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{string.Join(' ', command)} failed: {complaint}");
    }
}
