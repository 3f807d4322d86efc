namespace Tilewright.League;

/// <summary>The service gave no standings, or no roster at all. The message says why.</summary>
public sealed class NhlException : Exception
{
    internal NhlException(string message, TimeSpan? staleAge = null)
        : base(staleAge is { } age ? $"{message} The cache holds a copy that is {Age.InWords(age)} old." : message) =>
        StaleAge = staleAge;

    /// <summary>
    /// The age of the cached copy that <see cref="NhlOptions.Offline"/> would use, or null if there is none.
    /// </summary>
    public TimeSpan? StaleAge { get; }
}

/// <summary>One request failed for good. The message is a reason in a few words: "HTTP 404".</summary>
internal sealed class NoAnswerException(string reason, Outage outage = Outage.None) : Exception(reason)
{
    public Outage Outage => outage;
}

/// <summary>A failure that is the whole service's, and so may meet the next request too.</summary>
internal enum Outage
{
    None,
    RateLimited,
    Down,
}
