using Tilewright.League;

namespace Tilewright.Server;

/// <summary>How a server is set up.</summary>
/// <param name="DataFolder">Where the database lives. It is made if it is missing.</param>
public sealed record ServerOptions(string DataFolder)
{
    public const string DefaultUrl = "http://127.0.0.1:5000";

    public const int DefaultRateLimit = 1200;

    /// <summary>Opens the word list for new games and look-ups. It is called once, when the data folder has proved usable.</summary>
    public Func<Lexicon> OpenLexicon { get; init; } = () => Lexicon.English;

    /// <summary>Where the compiled word lists of older games are kept.</summary>
    public string CacheFolder { get; init; } = Path.Combine(DataFolder, "cache");

    /// <summary>The addresses to listen on, parted by semicolons. Port 0 takes any free port.</summary>
    public string Urls { get; init; } = DefaultUrl;

    /// <summary>The address that people reach the server by, when a proxy stands in front of it.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>The requests that one client may make in a minute, or 0 for no limit.</summary>
    public int RateLimit { get; init; } = DefaultRateLimit;

    /// <summary>The bearer token that may add and remove words from anywhere.</summary>
    public string? AdminToken { get; init; }

    /// <summary>Where /league gets its rosters. With null it fetches nothing, so a server calls out only if it was told where.</summary>
    public NhlOptions? Nhl { get; init; }

    /// <summary>The clock, which decides what "today" is.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;
}
