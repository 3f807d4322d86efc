using System.Reflection;
using System.Text.RegularExpressions;
using NATS.Client.Core;

namespace Tilewright.Work.Nats;

/// <summary>Where a NATS server is, and what lets us in.</summary>
internal sealed partial record QueueAddress
{
    private readonly string urls;

    private QueueAddress(string urls, string name)
    {
        this.urls = urls;
        Name = name;
    }

    /// <summary>What to call it in a message. It never holds a password.</summary>
    public string Name { get; }

    /// <summary>Reads the settings that the <c>nats</c> command has in its environment, such as NATS_CREDS.</summary>
    public Func<string, string?> Setting { get; init; } = Environment.GetEnvironmentVariable;

    /// <summary>
    /// Whose units a worker takes: the release, and the commit where the build knew it. Another engine might give
    /// another answer.
    /// </summary>
    public string EngineVersion { get; init; } =
        VersionAndShortCommit()
            .Match(
                typeof(Game).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion
            )
            .Value;

    /// <summary>Reads one address, or a cluster's separated by commas. Null if the text is neither.</summary>
    public static QueueAddress? Read(string text)
    {
        List<string> urls = [];
        List<string> names = [];
        foreach (string part in text.Split(',', StringSplitOptions.TrimEntries))
        {
            bool hasScheme = part.Contains("://", StringComparison.Ordinal);

            // A comma inside a password would make a host of its start, which messages would then show.
            if (!hasScheme && urls.Count > 0 && part.Contains('@'))
                return null;
            string written = hasScheme ? part : $"nats://{part}";
            if (
                !Uri.TryCreate(written, UriKind.Absolute, out var url)
                || url is not { Scheme: "nats" or "tls", PathAndQuery: "" or "/", Fragment: "" }
                || url.HostNameType is UriHostNameType.Unknown or UriHostNameType.Basic
                || url.Host.Any(Printable.IsUnsafe)
            )
                return null;
            urls.Add(written);
            names.Add($"{url.Scheme}://{url.Host}:{(url.Port > 0 ? url.Port : 4222)}");
        }
        return new(string.Join(',', urls), string.Join(',', names));
    }

    public override string ToString() => Name;

    /// <exception cref="WorkException">A file that a setting names is missing.</exception>
    public NatsOpts ToOptions() =>
        new()
        {
            Url = urls,
            Name = "tilewright",
            ConnectTimeout = TimeSpan.FromSeconds(10),
            RequestTimeout = TimeSpan.FromSeconds(10),
            PingInterval = TimeSpan.FromSeconds(15),
            PublishTimeoutOnDisconnected = true,
            IgnoreAuthErrorAbort = true,
            AuthOpts = new()
            {
                Username = Given("NATS_USER"),
                Password = Given("NATS_PASSWORD"),
                CredsFile = FileOf("NATS_CREDS"),
            },
            TlsOpts = new()
            {
                CaFile = FileOf("NATS_CA"),
                CertFile = FileOf("NATS_CERT"),
                KeyFile = FileOf("NATS_KEY"),
            },
        };

    private string? Given(string name) => Setting(name) is { Length: > 0 } value ? value : null;

    private string? FileOf(string name) =>
        Given(name) is not { } path ? null
        : File.Exists(path) ? path
        : throw new WorkException($"{name} names the file '{path}', which does not exist.");

    [GeneratedRegex(@"^[^+]*(\+.{1,12})?")]
    private static partial Regex VersionAndShortCommit();
}
