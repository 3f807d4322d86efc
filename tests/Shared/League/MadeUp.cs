using Tilewright.League;

namespace Tilewright.Tests;

/// <summary>Leagues of nonsense names, the same on every run.</summary>
internal static class MadeUp
{
    private static readonly string[] Syllables =
    [
        "ba",
        "zu",
        "qui",
        "rok",
        "len",
        "mü",
        "ja",
        "vex",
        "to",
        "wyn",
        "sø",
        "dri",
        "ko",
        "fen",
        "ga",
        "pi",
    ];
    private static readonly string[] Countries = ["CAN", "FIN", "SWE"];
    private static readonly string[] Divisions = ["Fjord", "Glacier", "Prairie", "Tundra"];

    /// <summary>Teams T00, T01 and so on, dealt in turn to two conferences of two divisions.</summary>
    public static Team[] Teams(int teams, int playersEach)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, teams).Select(TeamOf)];

        Team TeamOf(int index) =>
            new(
                $"T{index:00}",
                $"{Name(3)} {Name(2)}s",
                Roster(index),
                Divisions[index % 4],
                index % 4 < 2 ? "Dawn" : "Dusk"
            )
            {
                StandingsPoints = random.Next(50, 130),
            };

        Player[] Roster(int team) =>
            [
                .. Enumerable
                    .Range(100 + team * playersEach, playersEach)
                    .Select(id => new Player(id, Name(2), Name(3), $"{"CLRDG"[id % 5]}")
                    {
                        Country = Countries[id % 3],
                    }),
            ];

        string Name(int syllables)
        {
            string name = string.Concat(random.GetItems(Syllables, syllables));
            return char.ToUpperInvariant(name[0]) + name[1..];
        }
    }
}
