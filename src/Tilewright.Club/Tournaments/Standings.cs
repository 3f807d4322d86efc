namespace Tilewright.Club.Tournaments;

/// <summary>A player's record. A tie is half a win and half a loss.</summary>
internal sealed record EntrantRecord(int Number, double Wins, double Losses, int Spread)
{
    /// <summary>Their place, from 1, which equal records share.</summary>
    public int Rank { get; init; }
}

internal static class Standings
{
    /// <summary>Everyone by wins and then spread. Equal records are listed by rating, and then by number.</summary>
    public static EntrantRecord[] Of(Tournament tournament)
    {
        EntrantRecord[] records = [.. tournament.Numbers.Select(number => new EntrantRecord(number, 0, 0, 0))];
        foreach (var round in tournament.Rounds)
        {
            foreach (var table in round.Tables.Where(table => table.IsDecided))
            {
                Count(table.First, table.SpreadOf(table.First)!.Value, tieShare: 0.5);
                Count(table.Second, table.SpreadOf(table.Second)!.Value, tieShare: 0.5);
            }
            foreach (var bye in round.Byes)
                Count(bye.Player, bye.Spread ?? 0, tieShare: 0);
        }

        EntrantRecord[] ranked =
        [
            .. records
                .OrderByDescending(record => record.Wins)
                .ThenByDescending(record => record.Spread)
                .ThenByDescending(record => tournament[record.Number].Rating),
        ];
        for (int place = 0; place < ranked.Length; place++)
        {
            bool isLevel = place > 0 && AreLevel(ranked[place - 1], ranked[place]);
            ranked[place] = ranked[place] with { Rank = isLevel ? ranked[place - 1].Rank : place + 1 };
        }
        return ranked;

        void Count(int player, int spread, double tieShare)
        {
            var record = records[player - 1];
            double shared = spread == 0 ? tieShare : 0;
            records[player - 1] = record with
            {
                Wins = record.Wins + (spread > 0 ? 1 : shared),
                Losses = record.Losses + (spread < 0 ? 1 : shared),
                Spread = record.Spread + spread,
            };
        }
    }

    private static bool AreLevel(EntrantRecord left, EntrantRecord right) =>
        left.Wins == right.Wins && left.Spread == right.Spread;
}
