using System.Net;
using Tilewright.League;
using Tilewright.Work.Nats;

namespace Tilewright.Server.Hosting;

/// <summary>How a server is set up.</summary>
/// <param name="DataFolder">
/// Where the SQLite database, installed word lists and trained leave values live. It is made if it is missing.
/// </param>
internal sealed record ServerOptions(string DataFolder)
{
    public const string DefaultUrl = "http://127.0.0.1:5000";

    public const int DefaultRateLimit = 1200;

    public static readonly TimeSpan DefaultThinkingTime = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Opens the word list for new games and look-ups. It is called once, when the data folder has proved usable.
    /// </summary>
    public Func<Lexicon> OpenLexicon { get; init; } = () => Lexicon.English;

    /// <summary>Gives the board, the name and the meanings that go with that list.</summary>
    public Func<Lexicon, ChosenList> DescribeList { get; init; } = ChosenList.Bundled;

    /// <summary>Where the compiled word lists of older games are kept.</summary>
    public string CacheFolder { get; init; } = Path.Combine(DataFolder, "cache");

    /// <summary>The addresses to listen on, separated by semicolons. Port 0 takes any free port.</summary>
    public string Urls { get; init; } = DefaultUrl;

    /// <summary>The address that people reach the server by, when a proxy stands in front of it.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>The requests that one client may make in a minute, or 0 for no limit.</summary>
    public int RateLimit { get; init; } = DefaultRateLimit;

    /// <summary>The proxies whose X-Forwarded-For says who the client is. Nobody else's is believed.</summary>
    public IReadOnlyList<IPNetwork> TrustedProxies { get; init; } = [];

    /// <summary>How many event streams may be open at once, for all clients together.</summary>
    public int MaxStreams { get; init; } = 10_000;

    /// <summary>A PostgreSQL connection string, in place of SQLite in the data folder.</summary>
    public string? Database { get; init; }

    /// <summary>How long the master level thinks about a move.</summary>
    public TimeSpan ThinkingTime { get; init; } = DefaultThinkingTime;

    /// <summary>The queue whose workers make reviews and puzzles, in place of this process.</summary>
    public QueueAddress? WorkQueue { get; init; }

    /// <summary>The rollouts for each turn of a review that is kept.</summary>
    public int ReviewEffort { get; init; } = ReviewPlan.DefaultEffort;

    /// <summary>How many reviews may wait to be made. The last fifth is for those that are asked for.</summary>
    public int MaxQueuedReviews { get; init; } = 5000;

    /// <summary>Whether each entry of the log is a line of JSON.</summary>
    public bool JsonLog { get; init; }

    /// <summary>Whether the log has each request, beside warnings and errors.</summary>
    public bool LogRequests { get; init; }

    /// <summary>The OpenTelemetry collector to send metrics to, by OTLP over HTTP.</summary>
    public Uri? MetricsEndpoint { get; init; }

    /// <summary>Whether anyone may make an account.</summary>
    public bool AllowsSignUp { get; init; } = true;

    /// <summary>The push services that it may post to, beside the browsers' own.</summary>
    public IReadOnlyList<Uri> PushServices { get; init; } = [];

    /// <summary>The bearer token that may add and remove words from anywhere.</summary>
    public string? AdminToken { get; init; }

    /// <summary>
    /// Where /league gets its rosters. With null it fetches nothing, so a server calls out only if it was told where.
    /// </summary>
    public NhlOptions? Nhl { get; init; }

    /// <summary>Adds services of a test's own, such as a reader of the outbox.</summary>
    public Action<IServiceCollection>? AddServices { get; init; }

    /// <summary>Is given the routes before the first request, so that tests can compile them just once.</summary>
    public Action<IEndpointRouteBuilder, ServerOptions>? OnRoutesMapped { get; init; }

    /// <summary>The clock, which decides what "today" is.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;
}
