namespace Tilewright.Club.Tournaments.Pairing;

/// <summary>The ways to pair a round. They are stored by name.</summary>
internal enum PairingSystem
{
    Swiss,
    RoundRobin,
    KingOfTheHill,
}

/// <summary>Who plays whom, from the top table down, and who is left over.</summary>
internal sealed record Draw(IReadOnlyList<(int First, int Second)> Pairs, int? Bye)
{
    /// <summary>Stands in a pair for the opponent of the player who has the bye.</summary>
    public const int Nobody = 0;

    /// <summary>Pairs these players, who may be only some of the field.</summary>
    public static Draw Of(PairingSystem system, History history, IReadOnlyList<int> players)
    {
        int[] ranked = [.. players.OrderBy(history.PlaceOf)];
        return system switch
        {
            PairingSystem.RoundRobin => RoundRobin.Pair(history, ranked),
            PairingSystem.KingOfTheHill => KingOfTheHill(history, ranked),
            _ => Cheapest(history, ranked),
        };
    }

    /// <summary>The pairing whose <see cref="SwissCosts"/> add up to the least.</summary>
    public static Draw Cheapest(History history, int[] ranked) =>
        Arrange(history, MinimumMatching.Of(Evened(ranked), new SwissCosts(history, ranked).Of));

    public static int[] Evened(int[] players) => players.Length % 2 == 0 ? players : [.. players, Nobody];

    /// <summary>
    /// Puts the pairs in the order of the standings, and gives each first turn to whoever is owed it.
    /// </summary>
    public static Draw Arrange(History history, IEnumerable<(int, int)> pairs)
    {
        var drawn = Seat(history, pairs);
        return drawn with { Pairs = [.. drawn.Pairs.Select((pair, table) => history.Order(pair, table))] };
    }

    /// <summary>The same, for pairs whose first turns are settled.</summary>
    public static Draw Seat(History history, IEnumerable<(int First, int Second)> pairs)
    {
        var byHavingOpponent = pairs.ToLookup(pair => pair.First != Nobody && pair.Second != Nobody);
        var tables = byHavingOpponent[true]
            .OrderBy(pair => Math.Min(history.PlaceOf(pair.First), history.PlaceOf(pair.Second)));
        int? bye = byHavingOpponent[false].Max(pair => (int?)Math.Max(pair.First, pair.Second));
        return new([.. tables], bye);
    }

    private static Draw KingOfTheHill(History history, int[] ranked)
    {
        if (ranked.Length % 2 == 1)
        {
            int bye = history.InOrderForBye(ranked)[0];
            ranked = [.. ranked.Where(player => player != bye), bye, Nobody];
        }
        return Arrange(history, ranked.Chunk(2).Select(pair => (pair[0], pair[1])));
    }
}
