using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>How a command looks at the league, which some do again and again.</summary>
internal sealed record Look
{
    public static Look First => new() { IsFirst = true };

    /// <summary>Whether it does what is done once, such as clearing the cache.</summary>
    public bool IsFirst { get; init; }

    /// <summary>What the last good look saw. It stands in for teams that this one can't get.</summary>
    public Standings? Earlier { get; init; }

    /// <summary>The oldest that a cached answer may be, if younger than usual.</summary>
    public TimeSpan? MaxAge { get; init; }

    public bool IsOffline { get; init; }

    /// <summary>Whether something else has the screen, so that it must write nothing.</summary>
    public bool IsInBackground { get; init; }
}
