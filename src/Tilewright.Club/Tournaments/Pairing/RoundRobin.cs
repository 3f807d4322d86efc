namespace Tilewright.Club.Tournaments.Pairing;

/// <summary>Pairs so that everyone meets everyone once before any two meet again.</summary>
internal static class RoundRobin
{
    private const int MaxPlans = 300;

    /// <summary>About how many pairs the search for a plan may weigh, which keeps it well under a second.</summary>
    private const int MaxPairsWeighed = 1_000_000;

    public static Draw Pair(History history, int[] ranked)
    {
        if (ranked.Length < history.Active.Length || ranked.Length < 2)
            return Draw.Cheapest(history, ranked);
        int[] field = Draw.Evened(history.Active);
        if (NextOnCircle(history, field) is { } scheduled)
            return Draw.Seat(history, scheduled);
        return FirstOfLongestPlan(history, field) is { } planned
            ? Draw.Arrange(history, planned)
            : Draw.Cheapest(history, ranked);
    }

    /// <summary>The next round of the circle method, or null if the earlier rounds were not all its own.</summary>
    private static List<(int, int)>? NextOnCircle(History history, int[] field)
    {
        List<(int, int)>? next = null;
        int fewest = int.MaxValue;
        for (int turn = 0; turn < field.Length - 1; turn++)
        {
            var pairs = CircleRound(field, turn);
            int[] counts = [.. pairs.Select(pair => history.Meetings(pair.First, pair.Second)).Distinct()];
            if (counts is not [var played])
                return null;
            if (played >= fewest)
                continue;
            fewest = played;
            next = played % 2 == 0 ? pairs : pairs.ConvertAll(pair => (pair.Second, pair.First));
        }
        return next;
    }

    // All but the last player stand in a circle of odd size. An odd step from one to another is an even step back,
    // so letting the odd step start gives each of them as many first turns as second ones.
    private static List<(int First, int Second)> CircleRound(int[] field, int turn)
    {
        int size = field.Length - 1;
        List<(int, int)> pairs = [];
        for (int place = 0; place < size; place++)
        {
            int facing = (2 * size - 1 + turn - place) % size;
            if (facing == place)
                pairs.Add(turn % 2 == 0 ? (field[place], field[^1]) : (field[^1], field[place]));
            else if ((facing - place + size) % size % 2 == 1)
                pairs.Add((field[place], field[facing]));
        }
        return pairs;
    }

    // After a withdrawal, or another program's rounds, a round with no repeat can still leave none for the next. So
    // the remaining rounds are drawn at random, again and again, until they all fit.
    private static List<(int, int)>? FirstOfLongestPlan(History history, int[] field)
    {
        var all = from one in field from other in field where one < other select (One: one, Other: other);
        int fewest = all.Min(pair => history.Meetings(pair.One, pair.Other));
        var unmet = all.Where(pair => history.Meetings(pair.One, pair.Other) == fewest).ToHashSet();
        int mostRounds = field.Min(player => field.Count(other => unmet.Contains(Sorted(player, other))));
        int plans = Math.Min(MaxPlans, MaxPairsWeighed / (field.Length * field.Length * (mostRounds + 1)));

        var random = new Random(history.RoundCount);
        List<List<(int, int)>> longest = [];
        for (int tried = 0; tried < plans && longest.Count < mostRounds; tried++)
        {
            var plan = Plan(field, [.. unmet], random);
            if (plan.Count > longest.Count)
                longest = plan;
        }
        return longest.FirstOrDefault(round => GivesFairBye(history, round));
    }

    private static List<List<(int, int)>> Plan(int[] field, HashSet<(int, int)> unmet, Random random)
    {
        const int MaxLot = 1000;
        List<List<(int, int)>> rounds = [];
        while (true)
        {
            var drawn = MinimumMatching.Of(field, CostOf).ConvertAll(pair => Sorted(pair.One, pair.Other));
            if (!unmet.IsSupersetOf(drawn))
                return rounds;
            unmet.ExceptWith(drawn);
            rounds.Add(drawn);
        }

        Int128 CostOf(int one, int other) =>
            unmet.Contains(Sorted(one, other)) ? random.Next(MaxLot) : MaxLot * field.Length;
    }

    private static bool GivesFairBye(History history, List<(int One, int Other)> round) =>
        round.All(pair => pair.One != Draw.Nobody || history.ByesOf(pair.Other) == history.Active.Min(history.ByesOf));

    private static (int, int) Sorted(int one, int other) => (Math.Min(one, other), Math.Max(one, other));
}
