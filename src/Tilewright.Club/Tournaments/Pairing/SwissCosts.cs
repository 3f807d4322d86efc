using System.Runtime.CompilerServices;

namespace Tilewright.Club.Tournaments.Pairing;

/// <summary>
/// What each pair costs. It is one number of several tiers, and no sum of a whole round in one tier reaches a single
/// step of the tier above. From the top:
/// <list type="number">
/// <item>A bye for a player who has had more than the fewest.</item>
/// <item>Each earlier meeting of the two.</item>
/// <item>How far the bye is from the player who is next in line for it.</item>
/// <item>The square of the gap in wins.</item>
/// <item>Both being owed the first turn, or both the second.</item>
/// <item>Their distance in the standings from the classic draw, where a group's top half meets its bottom half.</item>
/// </list>
/// </summary>
internal sealed class SwissCosts
{
    private readonly History history;
    private readonly int fewestByes;
    private readonly int[] placeInField;
    private readonly int[] placeInLineForBye;
    private readonly int[] groupSizeByPoints;
    private readonly Int128 startStep;
    private readonly Int128 gapStep;
    private readonly Int128 byeStep;
    private readonly Int128 repeatStep;
    private readonly Int128 extraByeStep;

    /// <param name="history">The earlier rounds.</param>
    /// <param name="ranked">The players to pair, in the order of the standings.</param>
    public SwissCosts(History history, int[] ranked)
    {
        this.history = history;
        fewestByes = ranked.Select(history.ByesOf).DefaultIfEmpty().Min();
        placeInField = PlacesIn(ranked);
        placeInLineForBye = PlacesIn(history.InOrderForBye(ranked));
        int maxPoints = 2 * history.RoundCount;
        groupSizeByPoints = new int[maxPoints + 1];
        foreach (int player in ranked)
            groupSizeByPoints[history.PointsOf(player)]++;

        long pairs = ranked.Length / 2;
        startStep = pairs * ranked.Length * ranked.Length + 1;
        gapStep = startStep * (pairs * history.RoundCount + 1);
        byeStep = gapStep * (pairs * maxPoints * maxPoints + 1);
        repeatStep = byeStep * (ranked.Length + 1);
        extraByeStep = repeatStep * (pairs * history.RoundCount + 1);
    }

    /// <param name="player">A player.</param>
    /// <param name="other">Another, or <see cref="Draw.Nobody"/> for the bye.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Int128 Of(int player, int other)
    {
        if (other == Draw.Nobody)
            return extraByeStep * (history.ByesOf(player) - fewestByes) + byeStep * placeInLineForBye[player];

        int gap = history.PointsOf(player) - history.PointsOf(other);
        int classicDistance = gap == 0 ? groupSizeByPoints[history.PointsOf(player)] / 2 : 0;
        int offset = Math.Abs(placeInField[player] - placeInField[other]) - classicDistance;
        return repeatStep * history.Meetings(player, other)
            + gapStep * (gap * gap)
            + startStep * Clash(history.BalanceOf(player), history.BalanceOf(other))
            + offset * offset;
    }

    private static int Clash(int balance, int otherBalance) =>
        balance * otherBalance > 0 ? Math.Min(Math.Abs(balance), Math.Abs(otherBalance)) : 0;

    private static int[] PlacesIn(int[] players)
    {
        int[] places = new int[players.DefaultIfEmpty().Max() + 1];
        foreach (var (place, player) in players.Index())
            places[player] = place;
        return places;
    }
}
