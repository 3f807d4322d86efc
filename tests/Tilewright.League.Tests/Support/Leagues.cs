namespace Tilewright.League.Tests;

internal static class Leagues
{
    private static long lastId;

    public static Standings Full { get; } = Rank(MadeUp.Teams(teams: 32, playersEach: 6));

    public static Standings Rank(params Team[] teams) => new(new("Test", teams));

    /// <summary>A team whose players score exactly these points.</summary>
    public static Team Scoring(string name, params int[] scores) =>
        Named(name, [.. scores.Select(score => new string('a', score))]);

    public static Team Named(string name, params string[] players) =>
        new(name, name, [.. players.Select(player => new Player(Interlocked.Increment(ref lastId), "", player))]);

    /// <summary>
    /// One conference whose teams, best first, are in the divisions with these letters. They are named A1, A2, B1 and
    /// so on.
    /// </summary>
    public static Standings Conference(string divisions, string? conference = "East") =>
        Rank([
            .. divisions.Select(
                (division, i) =>
                    Scoring($"{division}{divisions.AsSpan(0, i + 1).Count(division)}", 100 - i) with
                    {
                        Division = $"{division}",
                        Conference = conference,
                    }
            ),
        ]);

    public static string Names(IEnumerable<RankedTeam> teams) =>
        string.Join(' ', teams.Select(team => team.Abbreviation));
}
