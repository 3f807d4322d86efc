namespace Tilewright.League;

/// <summary>A team with its score and its place in the league, its division and the playoffs.</summary>
public sealed class RankedTeam
{
    internal RankedTeam(Team team, string division, string conference, NameScoring scoring)
    {
        Team = team;
        Division = division;
        Conference = conference;
        var players = new RankedPlayer[team.Players.Count];
        for (int i = 0; i < players.Length; i++)
        {
            players[i] = new(team.Players[i], this, scoring);
            Total += players[i].Score;
        }
        Array.Sort(players, RankedPlayer.Compare);
        Players = players;
    }

    /// <summary>The team as it was given.</summary>
    public Team Team { get; }

    /// <summary>The team's short name.</summary>
    public string Abbreviation => Team.Abbreviation;

    /// <summary>The division. In a league without any, the conference stands in.</summary>
    public string Division { get; }

    /// <summary>The conference. In a league without any, the division stands in.</summary>
    public string Conference { get; }

    /// <summary>The roster, best name first.</summary>
    public IReadOnlyList<RankedPlayer> Players { get; }

    /// <summary>The sum of the players' scores.</summary>
    public long Total { get; }

    /// <summary>The mean score of a player, or 0 for an empty roster.</summary>
    public double Average => Players.Count == 0 ? 0 : (double)Total / Players.Count;

    /// <summary>The place in the league, from 1.</summary>
    public int Rank { get; internal set; }

    /// <summary>The place in the conference, from 1.</summary>
    public int ConferenceRank { get; internal set; }

    /// <summary>The place in the division, from 1.</summary>
    public int DivisionRank { get; internal set; }

    /// <summary>The seed in the conference's bracket, or null for a team that is out.</summary>
    public int? Seed { get; internal set; }

    /// <summary>How the team got in: "Atlantic #1", "Eastern WC1" or "Eliminated".</summary>
    public string Berth { get; internal set; } = "Eliminated";

    /// <summary>
    /// The first that applies: <c>p</c> best in the league, <c>z</c> best in the conference, <c>y</c> best in the
    /// division, <c>x</c> qualified, <c>e</c> out.
    /// </summary>
    public char Mark =>
        Rank == 1 ? 'p'
        : ConferenceRank == 1 ? 'z'
        : DivisionRank == 1 ? 'y'
        : Seed is null ? 'e'
        : 'x';

    /// <summary>The name and its total.</summary>
    public override string ToString() => $"{Team.Name}: {Printable.Count(Total, "point")}";

    /// <summary>By total, then average, then abbreviation.</summary>
    internal static int Compare(RankedTeam left, RankedTeam right)
    {
        int order = right.Total.CompareTo(left.Total);
        if (order == 0)
            order = right.Average.CompareTo(left.Average);
        if (order == 0)
            order = string.Compare(left.Abbreviation, right.Abbreviation, StringComparison.OrdinalIgnoreCase);
        return order == 0 ? string.CompareOrdinal(left.Abbreviation, right.Abbreviation) : order;
    }
}
