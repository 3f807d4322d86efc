namespace Tilewright.League;

/// <summary>
/// Narrows what a report shows, never how it is ranked. Names match in any case, and an empty list lets all through.
/// </summary>
public sealed record LeagueFilter
{
    /// <summary>Only teams in these divisions.</summary>
    public IReadOnlyList<string> Divisions { get; init; } = [];

    /// <summary>Only teams in these conferences.</summary>
    public IReadOnlyList<string> Conferences { get; init; } = [];

    /// <summary>Only these teams, by abbreviation or name.</summary>
    public IReadOnlyList<string> Teams { get; init; } = [];

    /// <summary>Not these teams.</summary>
    public IReadOnlyList<string> ExcludedTeams { get; init; } = [];

    /// <summary>
    /// Only players in these positions. In the NHL: C, L, R, D or G, their names, or F for any forward.
    /// </summary>
    public IReadOnlyList<string> Positions { get; init; } = [];

    /// <summary>Only players who were born in these countries.</summary>
    public IReadOnlyList<string> Countries { get; init; } = [];

    /// <summary>Only players who score at least this.</summary>
    public int? MinScore { get; init; }

    /// <summary>Only players who score at most this.</summary>
    public int? MaxScore { get; init; }

    internal bool IsEmpty =>
        Divisions.Count + Conferences.Count + Teams.Count + ExcludedTeams.Count + Positions.Count + Countries.Count == 0
        && (MinScore ?? MaxScore) is null;

    /// <summary>
    /// A sentence on the first name that none of these standings know, with the names they do; or null if all are
    /// known.
    /// </summary>
    public string? FindMistake(params IReadOnlyList<Standings> seasons)
    {
        RankedTeam[] teams = [.. seasons.SelectMany(season => season.Teams)];
        var skipped = seasons.SelectMany(season => season.Rosters.SkippedTeams).Select(team => team.Abbreviation);
        return Unknown("division", Divisions, teams.Select(team => team.Division), [])
            ?? Unknown("conference", Conferences, teams.Select(team => team.Conference), [])
            ?? Unknown(
                "team",
                [.. Teams, .. ExcludedTeams],
                teams.Select(team => team.Abbreviation).Concat(skipped),
                teams.Select(team => team.Team.Name)
            )
            ?? Unknown("position", Positions, PlayersBy(player => player.Position), HockeyPositions.Spellings)
            ?? Unknown("country", Countries, PlayersBy(player => player.Country), []);

        IEnumerable<string> PlayersBy(Func<Player, string?> traitOf) =>
            teams.SelectMany(team => team.Team.Players).Select(traitOf).OfType<string>().Distinct();
    }

    internal bool Admits(RankedTeam team) =>
        (Divisions.Count == 0 || Holds(Divisions, team.Division))
        && (Conferences.Count == 0 || Holds(Conferences, team.Conference))
        && (Teams.Count == 0 || Holds(Teams, team))
        && !Holds(ExcludedTeams, team);

    internal bool Admits(RankedPlayer ranked) =>
        !(ranked.Score < MinScore || ranked.Score > MaxScore)
        && (Positions.Count == 0 || Positions.Any(wanted => HockeyPositions.Covers(wanted, ranked.Player.Position)))
        && (Countries.Count == 0 || (ranked.Player.Country is { } country && Holds(Countries, country)));

    private static bool Holds(IEnumerable<string> names, RankedTeam team) =>
        Holds(names, team.Abbreviation) || Holds(names, team.Team.Name);

    private static bool Holds(IEnumerable<string> names, string wanted) =>
        names.Any(name => NameText.Key(name) == NameText.Key(wanted));

    private static string? Unknown(
        string kind,
        IEnumerable<string> given,
        IEnumerable<string> known,
        IEnumerable<string> aliases
    )
    {
        const int MaxListed = 40;
        if (given.FirstOrDefault(name => !Holds(known.Concat(aliases), name)) is not { } unknown)
            return null;
        string[] choices = [.. known.Distinct().Order(StringComparer.Ordinal)];
        if (choices.Length == 0)
            return $"There is no {kind} {Printable.Quote(unknown)}: this league gives none.";
        return $"There is no {kind} {Printable.Quote(unknown)}. "
            + "Choose from "
            + $"{string.Join(", ", choices.Take(MaxListed))}{(choices.Length > MaxListed ? " and more" : "")}.";
    }
}
