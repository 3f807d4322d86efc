namespace Tilewright.League;

/// <summary>
/// A league's teams before they are scored, from <see cref="NhlClient"/>, a <see cref="RosterSheet"/> or your own code.
/// </summary>
/// <param name="Name">What the league is called.</param>
/// <param name="Teams">The teams, in any order.</param>
public sealed record Rosters(string Name, IReadOnlyList<Team> Teams)
{
    /// <summary>The season, in a league that has them.</summary>
    public Season? Season { get; init; }

    /// <summary>Teams that belong to the league but are missing from <see cref="Teams"/>.</summary>
    public IReadOnlyList<SkippedTeam> SkippedTeams { get; init; } = [];

    /// <summary>What else a reader should know: that the data is old, or that a player was left out.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
