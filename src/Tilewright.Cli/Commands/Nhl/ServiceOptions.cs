using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>How to ask the NHL's service, and what to keep of its answers.</summary>
internal sealed class ServiceOptions
{
    private const int MaxRetries = 10;

    private readonly Option<bool> noCache = NewOption.Flag("--no-cache", "Neither read nor write the cache");
    private readonly Option<bool> clearCache = NewOption.Flag("--clear-cache", "Empty the cache first");
    private readonly Option<bool> offline = NewOption.Flag(
        "--offline",
        "Use the cached answers, however old, and fetch nothing"
    );
    private readonly Option<string?> apiUrl = AddressOption("--api-url", "The service");
    private readonly Option<double?> delay = NewOption.Number(
        "--delay",
        "The pause after each roster request [default: 0.3]",
        0.0,
        600,
        "SECONDS"
    );
    private readonly Option<double?> timeout = NewOption.Number(
        "--timeout",
        "How long one try may take [default: 10]",
        0.01,
        600,
        "SECONDS"
    );

    private readonly Option<int?> retries = NewOption.Number(
        "--retries",
        "How often to try a failed request again [default: 3]",
        0,
        MaxRetries
    );
    private readonly Option<bool> verbose = NewOption.Flag(
        "--verbose",
        "Tell of each request and each cached answer",
        "-v"
    );

    public ServiceOptions(Command command)
    {
        command.AddOptions(noCache, clearCache, offline, apiUrl, delay, timeout, retries, verbose, Quiet);
    }

    public static Option<bool> Quiet { get; } =
        NewOption.Flag("--quiet", "Show no progress, only warnings and errors", "-q");

    public static Option<string?> AddressOption(string name, string description) =>
        new(name) { Description = $"{description} [default: {NhlOptions.DefaultApiUrl}]", HelpName = "URL" };

    public static Uri ReadAddress(Invocation call, Option<string?> option)
    {
        var variable = new NhlVariables(call.Terminal).Address;
        string source = call.Get(option) is null ? variable.Name : option.Name;
        string text = call.Get(option) ?? variable.Value ?? NhlOptions.DefaultApiUrl;
        return Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw new CommandException(
                $"{source} takes an address that starts with http:// or https://, not {Printable.Quote(text)}."
            );
    }

    public static Season? ReadSeason(Invocation call, Option<string?> option)
    {
        if (call.Get(option) is not { } text)
            return null;
        var season = Season.Read(text);
        return season.Success ? season.Value : throw new CommandException($"{option.Name}: {season.Error}");
    }

    public void ClearCacheIfAsked(Invocation call, Look look)
    {
        if (call.Get(clearCache) && look.IsFirst)
            NhlClient.ClearCache(call.CacheFolder);
    }

    /// <summary>Runs work with a client, under a progress bar, until it ends or Ctrl-C stops it.</summary>
    public T Fetch<T>(Invocation call, Look look, Func<NhlClient, Action<double>, CancellationToken, Task<T>> work)
    {
        var options = Read(call, look);
        using var client = new NhlClient(options);
        ClearCacheIfAsked(call, look);
        try
        {
            bool isQuiet = call.Get(Quiet) || options.Log is not null || look.IsInBackground;
            return isQuiet ? Wait(_ => { }) : ProgressBar.Run(call.Terminal, "Fetching rosters", Wait);
        }
        catch (NhlException problem)
        {
            throw new CommandException(
                problem.StaleAge is null || look.Earlier is not null
                    ? problem.Message
                    : $"{problem.Message} Add --offline to use it.",
                ExitCode.Failed
            );
        }
        catch (OperationCanceledException) when (!call.Get(noCache))
        {
            throw new CommandException(
                "Stopped. What was fetched is cached, so the next run goes on from here.",
                ExitCode.Interrupted
            );
        }

        T Wait(Action<double> progress) => work(client, progress, call.Terminal.Interrupted).GetAwaiter().GetResult();
    }

    private NhlOptions Read(Invocation call, Look look)
    {
        if (call.Get(offline) && (call.Get(noCache) || call.Get(clearCache)))
            throw new CommandException("--offline needs the cache, so it can't go with --no-cache or --clear-cache.");
        var variables = new NhlVariables(call.Terminal);
        if (look.IsFirst)
            variables.WarnOfIgnored();
        var defaults = new NhlOptions();
        double? limit = call.Get(timeout) ?? variables.Timeout;
        bool isCached = call.Get(offline) || !(call.Get(noCache) || variables.CacheEnabled == false);
        bool isVerbose = (call.Get(verbose) || variables.Verbose == true) && !look.IsInBackground;
        return new()
        {
            ApiUrl = ReadAddress(call, apiUrl),
            Delay = call.Get(delay) is { } pause ? TimeSpan.FromSeconds(pause) : defaults.Delay,
            Timeout = limit is { } seconds ? TimeSpan.FromSeconds(seconds) : defaults.Timeout,
            Retries = call.Get(retries) ?? variables.Retries(MaxRetries) ?? defaults.Retries,
            CacheFolder = isCached ? call.CacheFolder : null,
            Offline = call.Get(offline) || look.IsOffline,
            MaxAge = look.MaxAge < defaults.MaxAge ? look.MaxAge.Value : defaults.MaxAge,
            Log = isVerbose ? call.Terminal.Complain : null,
        };
    }
}
