namespace Tilewright.League;

/// <summary>A player's place on one team, with the score of the name.</summary>
public sealed class RankedPlayer
{
    internal RankedPlayer(Player player, RankedTeam team, NameScoring scoring)
    {
        Player = player;
        Team = team;
        FirstScore = scoring.Score(player.FirstName);
        LastScore = scoring.Score(player.LastName);
    }

    /// <summary>Who it is.</summary>
    public Player Player { get; }

    /// <summary>The team that the score counts for.</summary>
    public RankedTeam Team { get; }

    /// <summary>The score of the first name.</summary>
    public int FirstScore { get; }

    /// <summary>The score of the last name.</summary>
    public int LastScore { get; }

    /// <summary>The score of the whole name.</summary>
    public int Score => FirstScore + LastScore;

    /// <summary>The place in the whole league, from 1. Equal scores share a place.</summary>
    public int Rank { get; internal set; }

    /// <summary>The name and its score.</summary>
    public override string ToString() => $"{Player.FullName}: {Printable.Count(Score, "point")}";

    /// <summary>Best score first, then by name.</summary>
    internal static int Compare(RankedPlayer left, RankedPlayer right)
    {
        int order = right.Score.CompareTo(left.Score);
        if (order == 0)
            order = string.Compare(left.Player.LastName, right.Player.LastName, StringComparison.OrdinalIgnoreCase);
        if (order == 0)
            order = string.Compare(left.Player.FirstName, right.Player.FirstName, StringComparison.OrdinalIgnoreCase);
        return order == 0 ? left.Player.Id.CompareTo(right.Player.Id) : order;
    }
}
