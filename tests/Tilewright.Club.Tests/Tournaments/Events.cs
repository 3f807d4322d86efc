using System.Text;
using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Files;
using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Club.Tests;

/// <summary>Made-up tournaments.</summary>
internal static class Events
{
    public static Tournament Of(int players) =>
        Enumerable
            .Range(1, players)
            .Aggregate(Tournament.Empty, (entered, number) => entered.Enter(new($"P{number}x", 2000 - number)));

    public static TshFile File(string text) => TshFile.Read(Encoding.UTF8.GetBytes(text));

    /// <summary>Scores the last round at random, with some ties.</summary>
    public static Tournament Played(this Tournament paired, Random random) =>
        paired
            .Rounds[^1]
            .Tables.Where(table => !table.IsDecided)
            .Aggregate(paired, (scored, table) =>
                scored.Score(paired.Rounds.Length, table.First, 10 * random.Next(30, 42), 10 * random.Next(30, 42))
            );

    public static Tournament After(this Tournament start, int rounds, PairingSystem system, Random random) =>
        Enumerable.Range(0, rounds).Aggregate(start, (before, _) => before.PairNextRound(system).Played(random));

    /// <summary>The last round as "1-2 3-4 5:50".</summary>
    public static string Drawn(this Tournament tournament)
    {
        var tables = tournament.Rounds[^1].Tables.Select(table => $"{table.First}-{table.Second}");
        var byes = tournament.Rounds[^1].Byes.OrderBy(bye => bye.Player).Select(bye => $"{bye.Player}:{bye.Spread}");
        return string.Join(' ', tables.Concat(byes));
    }

    public static string[] Records(this Tournament tournament) =>
        [.. Standings.Of(tournament).Select(one => $"{one.Rank}. #{one.Number} {one.Wins}-{one.Losses} {one.Spread}")];

    /// <summary>Every way to put an even number of items in pairs.</summary>
    public static IEnumerable<(int One, int Other)[]> AllPairings(int[] items) =>
        items.Length == 0
            ?
            [
                [],
            ]
            : items[1..]
                .SelectMany(
                    other => AllPairings([.. items[1..].Where(item => item != other)]),
                    (other, rest) => ((int, int)[])[(items[0], other), .. rest]
                );
}
