using System.Runtime.CompilerServices;

namespace Tilewright;

/// <summary>How a game ended.</summary>
public enum GameEnding
{
    /// <summary>A player used their last tile with the bag empty.</summary>
    WentOut,

    /// <summary>Nobody scored for too long, or the solitaire player passed.</summary>
    Stalled,

    /// <summary>Nobody is left to play against, or the solitaire player gave up. The racks are not counted.</summary>
    Resigned,
}

/// <summary>What the tiles left on the racks are worth at the end.</summary>
internal static class FinalScoring
{
    /// <summary>What a player gains on the other by going out, given the points of the tiles left over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int GoingOutBonus(int pointsLeft) => 2 * pointsLeft;

    public static PlayerState[] Settle(PlayerState[] players, GameEnding ending)
    {
        int allRacks = 0;
        foreach (var player in players)
            allRacks += player.Rack.Points;
        var settled = new PlayerState[players.Length];
        for (int seat = 0; seat < players.Length; seat++)
        {
            var player = players[seat];
            int adjustment = (ending, WentOut: player.Rack.Count == 0, players.Length) switch
            {
                (GameEnding.Resigned, _, _) => 0,
                (GameEnding.WentOut, WentOut: true, 2) => GoingOutBonus(allRacks),
                (GameEnding.WentOut, WentOut: false, 2) => 0,
                (GameEnding.WentOut, WentOut: true, _) => allRacks,
                _ => -player.Rack.Points,
            };
            settled[seat] = player with { Score = player.Score + adjustment, Adjustment = adjustment };
        }
        return settled;
    }
}
