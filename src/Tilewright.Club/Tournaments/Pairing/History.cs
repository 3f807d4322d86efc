namespace Tilewright.Club.Tournaments.Pairing;

/// <summary>What pairing needs to know of the earlier rounds, by each player's number.</summary>
internal sealed class History
{
    private readonly Record[] records;
    private readonly byte[,] meetings;

    public History(Tournament earlier)
    {
        int size = earlier.Entrants.Length + 1;
        RoundCount = earlier.Rounds.Length;
        Active = [.. earlier.Active];
        meetings = new byte[size, size];
        records = new Record[size];
        foreach (var (place, standing) in Standings.Of(earlier).Index())
            records[standing.Number] = new(place, (int)(2 * standing.Wins));
        foreach (var (index, round) in earlier.Rounds.Index())
        {
            foreach (var table in round.Tables)
                Count(table, index + 1);
            foreach (var bye in round.Byes)
                CountUnplayed(bye.Player, bye.IsWin);
        }
    }

    public int RoundCount { get; }

    /// <summary>The players who have not withdrawn, by number.</summary>
    public int[] Active { get; }

    /// <summary>A player's place in the standings, from 0. No two share one.</summary>
    public int PlaceOf(int player) => records[player].Place;

    /// <summary>Two for a win, and one for a tie.</summary>
    public int PointsOf(int player) => records[player].Points;

    /// <summary>How many more games a player has gone first in than second.</summary>
    public int BalanceOf(int player) => records[player].Firsts - records[player].Seconds;

    /// <summary>How many rounds a player has won without playing, by a bye or a forfeit.</summary>
    public int ByesOf(int player) => meetings[player, Draw.Nobody];

    /// <summary>How often two have been paired for a game that was not forfeited; with nobody, the byes.</summary>
    public int Meetings(int player, int other) => meetings[player, other];

    /// <summary>Those with the fewest byes, then with the fewest rounds missed, and then the lowest placed.</summary>
    public int[] InOrderForBye(IEnumerable<int> players) =>
        [.. players.OrderBy(ByesOf).ThenBy(player => records[player].Missed).ThenByDescending(PlaceOf)];

    /// <summary>The pair with the player who is owed the first turn in front.</summary>
    /// <param name="pair">The players.</param>
    /// <param name="table">Where neither is owed it, the higher placed starts at every other table.</param>
    public (int First, int Second) Order((int One, int Other) pair, int table)
    {
        int comparison = ClaimOf(pair.One).CompareTo(ClaimOf(pair.Other));
        if (comparison == 0)
            comparison = PlaceOf(pair.One).CompareTo(PlaceOf(pair.Other)) * (table % 2 == 0 ? 1 : -1);
        return comparison < 0 ? pair : (pair.Other, pair.One);

        (int, int, int) ClaimOf(int player) => (BalanceOf(player), records[player].Firsts, records[player].LastFirst);
    }

    private void Count(RoundTable table, int round)
    {
        if (table.Forfeit != Forfeit.None)
        {
            CountUnplayed(table.First, isWin: !table.IsForfeitedBy(table.First));
            CountUnplayed(table.Second, isWin: !table.IsForfeitedBy(table.Second));
            return;
        }
        Meet(table.First, table.Second);
        if (!table.IsOrderKnown)
            return;
        records[table.First].Firsts++;
        records[table.First].LastFirst = round;
        records[table.Second].Seconds++;
    }

    private void CountUnplayed(int player, bool isWin)
    {
        if (isWin)
            Meet(player, Draw.Nobody);
        else
            records[player].Missed++;
    }

    private void Meet(int player, int other)
    {
        meetings[player, other]++;
        meetings[other, player]++;
    }

    private sealed record Record(int Place, int Points)
    {
        public int Firsts { get; set; }

        public int Seconds { get; set; }

        /// <summary>The last round in which they went first.</summary>
        public int LastFirst { get; set; }

        public int Missed { get; set; }
    }
}
