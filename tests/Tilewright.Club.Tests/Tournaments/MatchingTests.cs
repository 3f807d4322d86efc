using System.Numerics;
using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Club.Tests;

public sealed class MatchingTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(10)]
    [InlineData(100_000)]
    public void The_matching_costs_what_the_best_of_all_does(int spreadOfCosts)
    {
        var random = new Random(spreadOfCosts);
        for (int trial = 0; trial < 600; trial++)
        {
            int count = 2 * random.Next(0, 8);
            long[,] costs = trial % 2 == 0 ? Scattered(count, spreadOfCosts, random) : Clustered(count, random);
            var matched = MinimumMatching.Of([.. Enumerable.Range(0, count)], (one, other) => costs[one, other]);

            Assert.Equal(
                Enumerable.Range(0, count),
                matched.SelectMany(pair => new[] { pair.One, pair.Other }).Order()
            );
            Assert.Equal(LeastOverSubsets(costs, count), matched.Sum(pair => costs[pair.One, pair.Other]));
        }
    }

    [Fact]
    public void A_large_matching_finds_the_pairs_that_were_hidden_in_it()
    {
        // With these potentials no edge has less than no slack, and only the hidden ones have none.
        var random = new Random(1);
        int[] items = [.. Enumerable.Range(0, 200)];
        int[] potentials = [.. items.Select(_ => random.Next(10_000))];
        random.Shuffle(items);

        var matched = MinimumMatching.Of(items, (one, other) =>
            potentials[one] + potentials[other] + (one / 2 == other / 2 ? 0 : random.Next(1, 4))
        );

        Assert.Equal(100, matched.Count(pair => pair.One / 2 == pair.Other / 2));
    }

    private static long[,] Scattered(int count, int spread, Random random) =>
        Costs(count, (_, _) => random.Next(spread));

    // Points in odd clumps make blossoms within blossoms, and take them apart again.
    private static long[,] Clustered(int count, Random random)
    {
        var points = Enumerable
            .Range(0, count)
            .Select(index => new Complex(index / 3 * random.Next(40, 60), random.Next(60) + index / 9 * 100))
            .ToArray();
        return Costs(count, (one, other) => (long)(points[one] - points[other]).Magnitude);
    }

    private static long[,] Costs(int count, Func<int, int, long> costOf)
    {
        long[,] costs = new long[count, count];
        for (int one = 0; one < count; one++)
        {
            for (int other = one + 1; other < count; other++)
                costs[one, other] = costOf(one, other);
        }
        return costs;
    }

    private static long LeastOverSubsets(long[,] costs, int count)
    {
        Dictionary<int, long> known = new() { [0] = 0 };
        return Least((1 << count) - 1);

        long Least(int left)
        {
            if (known.TryGetValue(left, out long least))
                return least;
            int one = BitOperations.TrailingZeroCount(left);
            var others = Enumerable.Range(one + 1, count - one - 1).Where(other => (left >> other & 1) == 1);
            return known[left] = others.Min(other => costs[one, other] + Least(left ^ 1 << one ^ 1 << other));
        }
    }
}
