namespace Tilewright.League;

/// <summary>A division or a conference.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Teams">Its teams, best first.</param>
public sealed record TeamGroup(string Name, IReadOnlyList<RankedTeam> Teams)
{
    /// <summary>The sum of the teams' totals.</summary>
    public long Total => Teams.Sum(team => team.Total);

    /// <summary>How many roster places the teams have.</summary>
    public int PlayerCount => Teams.Sum(team => team.Players.Count);

    /// <summary>The mean total of a team.</summary>
    public double AveragePerTeam => (double)Total / Teams.Count;
}
