using System.Numerics;

namespace Tilewright.League;

/// <summary>A knock-out among seeded teams. The names play the games, so the higher seed goes through.</summary>
/// <param name="Name">The conference, or "Finals".</param>
/// <param name="Seeds">The qualifiers, first seed first.</param>
public sealed record Bracket(string Name, IReadOnlyList<RankedTeam> Seeds)
{
    /// <summary>The first round, in the order 1–8, 2–7, 3–6, 4–5. A team alone has none.</summary>
    public IReadOnlyList<(RankedTeam Higher, RankedTeam Lower)> Matchups =>
        [
            .. Enumerable
                .Range(0, Size / 2)
                .Where(high => Size - 1 - high < Seeds.Count)
                .Select(high => (Seeds[high], Seeds[Size - 1 - high])),
        ];

    private int Size => (int)BitOperations.RoundUpToPowerOf2((uint)Seeds.Count);

    /// <summary>
    /// The seeds left in each round, top to bottom as drawn, ending with the winner alone. A seed with no team is a
    /// bye.
    /// </summary>
    internal List<int[]> Rounds()
    {
        List<int[]> rounds =
        [
            [1],
        ];
        for (int left = 2; left <= Size; left *= 2)
            rounds.Insert(0, [.. rounds[0].SelectMany(seed => (int[])[seed, left + 1 - seed])]);
        return rounds;
    }

    internal RankedTeam? TeamOf(int seed) => seed <= Seeds.Count ? Seeds[seed - 1] : null;
}
