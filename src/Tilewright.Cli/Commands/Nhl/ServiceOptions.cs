using System.CommandLine;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>How to ask the NHL's service, and what to keep of its answers.</summary>
internal sealed class ServiceOptions
{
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

    public ServiceOptions(Command command)
    {
        command.AddOptions(noCache, clearCache, offline, apiUrl, delay, timeout);
    }

    public static Option<string?> AddressOption(string name, string description) =>
        new(name) { Description = $"{description} [default: {NhlOptions.DefaultApiUrl}]", HelpName = "URL" };

    public static Uri ReadAddress(Invocation call, Option<string?> option)
    {
        string text = call.Get(option) ?? NhlOptions.DefaultApiUrl;
        return Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw new CommandException(
                $"{option.Name} takes an address that starts with http:// or https://, not {Printable.Quote(text)}."
            );
    }

    public static Season? ReadSeason(Invocation call, Option<string?> option)
    {
        if (call.Get(option) is not { } text)
            return null;
        var season = Season.Read(text);
        return season.Success ? season.Value : throw new CommandException($"{option.Name}: {season.Error}");
    }

    public void ClearCacheIfAsked(Invocation call)
    {
        if (call.Get(clearCache))
            NhlClient.ClearCache(call.CacheFolder);
    }

    /// <summary>Runs work with a client, under a progress bar, until it ends or Ctrl-C stops it.</summary>
    public T Fetch<T>(
        Invocation call,
        Destination destination,
        Func<NhlClient, Action<double>, CancellationToken, Task<T>> work
    )
    {
        using var client = new NhlClient(Read(call));
        ClearCacheIfAsked(call);
        try
        {
            return destination.IsQuiet ? Wait(_ => { }) : ProgressBar.Run(call.Terminal, "Fetching rosters", Wait);
        }
        catch (NhlException problem)
        {
            throw new CommandException(
                problem.StaleAge is null ? problem.Message : $"{problem.Message} Add --offline to use it.",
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

    private NhlOptions Read(Invocation call)
    {
        if (call.Get(offline) && (call.Get(noCache) || call.Get(clearCache)))
            throw new CommandException("--offline needs the cache, so it can't go with --no-cache or --clear-cache.");
        var defaults = new NhlOptions();
        return new()
        {
            ApiUrl = ReadAddress(call, apiUrl),
            Delay = call.Get(delay) is { } pause ? TimeSpan.FromSeconds(pause) : defaults.Delay,
            Timeout = call.Get(timeout) is { } limit ? TimeSpan.FromSeconds(limit) : defaults.Timeout,
            CacheFolder = call.Get(noCache) ? null : call.CacheFolder,
            Offline = call.Get(offline),
        };
    }
}
