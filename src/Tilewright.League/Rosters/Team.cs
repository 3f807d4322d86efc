namespace Tilewright.League;

/// <summary>A team and its roster.</summary>
/// <param name="Abbreviation">Unique in its league: TOR. A team from a sheet goes by its name.</param>
/// <param name="Name">The full name.</param>
/// <param name="Players">The roster, which may be empty.</param>
/// <param name="Division">Null in a league without divisions.</param>
/// <param name="Conference">Null in a league without conferences.</param>
public sealed record Team(
    string Abbreviation,
    string Name,
    IReadOnlyList<Player> Players,
    string? Division = null,
    string? Conference = null
)
{
    /// <summary>The points won in real games, where they are known.</summary>
    public int? StandingsPoints { get; init; }

    /// <summary>How many real games those points come from.</summary>
    public int? GamesPlayed { get; init; }
}

/// <summary>A team whose roster could not be had.</summary>
/// <param name="Abbreviation">Which team.</param>
/// <param name="Reason">Why, in words for people.</param>
public sealed record SkippedTeam(string Abbreviation, string Reason);
