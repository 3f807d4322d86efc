namespace Tilewright.League;

/// <summary>Where an <see cref="NhlClient"/> asks, how patiently, and where it keeps the answers.</summary>
public sealed record NhlOptions
{
    /// <summary>The NHL's own service.</summary>
    public const string DefaultApiUrl = "https://api-web.nhle.com/v1";

    /// <summary>The service's address, up to its version.</summary>
    public Uri ApiUrl { get; init; } = new(DefaultApiUrl);

    /// <summary>The pause after each roster request. The service refuses more than about five a second.</summary>
    public TimeSpan Delay { get; init; } = TimeSpan.FromSeconds(0.3);

    /// <summary>How long one try may take.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>How often a request that fails for a passing reason is made again.</summary>
    public int Retries { get; init; } = 3;

    /// <summary>The folder in which the client makes its cache, or null to keep nothing.</summary>
    public string? CacheFolder { get; init; }

    /// <summary>Whether to answer from the cache alone, however old it is.</summary>
    public bool Offline { get; init; }

    /// <summary>The clock for pauses, time-outs and the cache's age.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>How long a cached answer is used, unless its season is over.</summary>
    internal TimeSpan MaxAge { get; init; } = TimeSpan.FromHours(1);

    /// <summary>Told of each request, and of each answer that comes from the cache.</summary>
    internal Action<string>? Log { get; init; }
}
