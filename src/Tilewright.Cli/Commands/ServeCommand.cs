using System.CommandLine;
using System.Net;
using Tilewright.Server;
using Tilewright.Server.Hosting;

namespace Tilewright.Cli;

/// <summary>
/// Only <see cref="Run"/> and what it calls may use the server's types, or every command would load the web stack.
/// </summary>
internal sealed class ServeCommand : TilewrightCommand
{
    private readonly Option<string?> urls = new("--urls")
    {
        Description =
            "Where to listen; http://0.0.0.0:5000 opens the server to your "
            + $"network [default: {ServerOptions.DefaultUrl}]",
        HelpName = "URL",
    };

    private readonly Option<string?> publicUrl = new("--public-url")
    {
        Description = "The address that people use, when the server runs behind a proxy",
        HelpName = "URL",
    };

    private readonly Option<int?> rateLimit = NewOption.Number(
        "--rate-limit",
        "Requests a minute from each client; 0 turns the limit off [default: 1200]",
        0,
        100_000_000
    );

    private readonly Option<string?> trustedProxies = new("--trusted-proxies")
    {
        Description = "The proxies whose X-Forwarded-For is believed: comma-separated addresses or networks",
        HelpName = "ADDRESSES",
    };

    private readonly Option<double?> thinkingTime = NewOption.Number(
        "--time",
        "The most seconds that the master level thinks about a move [default: 2]",
        0.01,
        60,
        "SECONDS"
    );

    private readonly Option<string?> logFormat = NewOption.Choice(
        "--log-format",
        "How to write the log [default: text]",
        ["text", "json"]
    );

    private readonly Option<bool> logRequests = NewOption.Flag(
        "--log-requests",
        "Log each request, beside warnings and errors"
    );

    private readonly Option<string?> metricsUrl = new("--metrics-url")
    {
        Description =
            "An OpenTelemetry collector to send metrics to over HTTP [default: OTEL_EXPORTER_OTLP_ENDPOINT, or none]",
        HelpName = "URL",
    };

    private readonly Option<bool> noSignUp = NewOption.Flag(
        "--no-sign-up",
        "Take no new accounts; those that exist, and guests, go on playing"
    );

    private readonly Option<string?> pushServices = new("--push-services")
    {
        Description = "Push services to post to, beside the browsers' own: comma-separated addresses with no path",
        HelpName = "URLS",
    };

    private readonly Option<string?> nhlUrl = ServiceOptions.AddressOption(
        "--nhl-api-url",
        "Where /league gets its rosters"
    );

    public ServeCommand()
        : base(
            "serve",
            "Run the game and the word API for a browser",
            "serve",
            "serve --urls http://0.0.0.0:5000 --lexicon words.txt",
            "serve --public-url https://words.example.org --trusted-proxies "
                + "127.0.0.1 --database postgres://words@localhost/words"
        )
    {
        Option[] all =
        [
            urls,
            publicUrl,
            DatabaseCommand.Connection,
            rateLimit,
            trustedProxies,
            thinkingTime,
            QueueOption.Nats,
            noSignUp,
            pushServices,
            logFormat,
            logRequests,
            metricsUrl,
            nhlUrl,
        ];
        foreach (var option in all)
            Add(option);
        CommonOptions.AddListOptions(this, withLayout: true);
    }

    public override int Run(Invocation call)
    {
        var list = new Lazy<ChosenList>(() => call.Lists.Choose());
        var options = new ServerOptions(call.DataFolder)
        {
            OpenLexicon = () => list.Value.Rules.Lexicon,
            DescribeList = _ => list.Value,
            CacheFolder = call.CacheFolder,
            Urls = call.Get(urls) ?? ServerOptions.DefaultUrl,
            PublicUrl = call.Get(publicUrl) is { } address ? ParseOrigin("--public-url", address) : null,
            RateLimit = call.Get(rateLimit) ?? ServerOptions.DefaultRateLimit,
            Database = DatabaseCommand.ConnectionOf(call),
            TrustedProxies = [.. Split(call.Get(trustedProxies)).Select(ParseProxy)],
            AllowsSignUp = !call.Get(noSignUp),
            PushServices = [.. Split(call.Get(pushServices)).Select(text => ParseOrigin("--push-services", text))],
            ThinkingTime = call.Get(thinkingTime) is { } seconds
                ? TimeSpan.FromSeconds(seconds)
                : ServerOptions.DefaultThinkingTime,
            WorkQueue = QueueOption.AddressOf(call),
            JsonLog = call.Get(logFormat) == "json",
            LogRequests = call.Get(logRequests),
            MetricsEndpoint = ParseCollector(
                call.Get(metricsUrl) ?? Environment.GetEnvironmentVariable("OTEL_EXPORTER_OTLP_ENDPOINT")
            ),
            Nhl = new() { ApiUrl = ServiceOptions.ReadAddress(call, nhlUrl) },
            AdminToken = Environment.GetEnvironmentVariable("TILEWRIGHT_ADMIN_TOKEN"),
        };
        try
        {
            ServeAsync(options, call.Terminal).GetAwaiter().GetResult();
            return ExitCode.Success;
        }
        catch (ServerStartException problem)
        {
            throw new CommandException(problem.Message);
        }
    }

    private static async Task ServeAsync(ServerOptions options, Terminal terminal)
    {
        await using var server = await TilewrightServer.StartAsync(options);

        // Compiling and storing the word list leaves tens of megabytes, which an idle server would never give back.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        string address = options.PublicUrl?.ToString()
            ?? server.Urls[0].Replace("//0.0.0.0:", "//127.0.0.1:").Replace("//[::]:", "//localhost:");
        terminal.Output.WriteLine($"Tilewright is ready. Open {address} to play, and press Ctrl-C to stop.");
        terminal.Output.Flush();
        if (options.PublicUrl is null && server.NetworkUrl is { } shared)
            terminal.Error.WriteLine($"Others on your network can open {shared}");
        await server.WaitForShutdownAsync();
    }

    private static string[] Split(string? list) =>
        (list ?? "").Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);

    // IPAddress would also take "10.1" and "8080" for addresses.
    private static IPNetwork ParseProxy(string text)
    {
        string network = text.Contains('/') ? text : text + (text.Contains(':') ? "/128" : "/32");
        return (text.Contains(':') || text.Count('.') == 3) && IPNetwork.TryParse(network, out var read)
            ? read
            : throw new CommandException(
                "--trusted-proxies takes addresses or networks, such as "
                    + $"127.0.0.1,10.0.0.0/8, not {Printable.Quote(text)}."
            );
    }

    private static Uri? ParseCollector(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" ? url
        : throw new CommandException(
            $"The address for metrics is one such as http://127.0.0.1:4318, not {Printable.Quote(text)}."
        );

    private static Uri ParseOrigin(string option, string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", PathAndQuery: "/" }
            ? url
            : throw new CommandException(
                $"{option} takes an address with no path, such as "
                    + $"https://words.example.org, not {Printable.Quote(text)}."
            );
}
