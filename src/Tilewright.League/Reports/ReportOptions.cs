namespace Tilewright.League;

/// <summary>One of the six reports on a league.</summary>
public enum ReportKind
{
    /// <summary>The top players.</summary>
    Players,

    /// <summary>The teams, with their best players.</summary>
    Team,

    /// <summary>The standings of each division.</summary>
    Division,

    /// <summary>The standings of each conference.</summary>
    Conference,

    /// <summary>Marks, seeds, matchups and brackets.</summary>
    Playoff,

    /// <summary>The spread of scores, and their relation to real results.</summary>
    Stats,
}

/// <summary>What a report on a league shows.</summary>
public sealed record ReportOptions
{
    /// <summary>The one report to show, or null for all six. JSON, YAML and XML always hold everything.</summary>
    public ReportKind? Only { get; init; }

    /// <summary>How many of the league's top players to list.</summary>
    public int TopPlayers { get; init; } = 20;

    /// <summary>How many of each team's best players to list.</summary>
    public int TopTeamPlayers { get; init; } = 5;

    /// <summary>Which teams and players to show.</summary>
    public LeagueFilter Filter { get; init; } = new();

    /// <summary>
    /// Adds a ranking of the players' groups. Unless one report is named too, it is the only one shown.
    /// </summary>
    internal PlayerTrait? GroupBy { get; init; }

    /// <summary>The sheets that a workbook is to have, if not one for each report.</summary>
    internal IReadOnlyList<SheetKind> Sheets { get; init; } = [];
}

internal enum SheetKind
{
    Teams,
    Players,
    Divisions,
    Conferences,
    Playoffs,
}
