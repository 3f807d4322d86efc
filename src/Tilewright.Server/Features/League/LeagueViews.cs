using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Tilewright.Server.Features.League;

// The league's library writes this JSON, for the command line too. These records only describe it in the OpenAPI
// document, and a test holds them to it.

internal sealed record LeagueView(
    int? Season,
    string Scoring,
    [property: Description("By abbreviation, in rank order.")] IReadOnlyDictionary<string, LeagueTeamView> Teams,
    IReadOnlyDictionary<string, LeagueGroupView> Divisions,
    IReadOnlyDictionary<string, LeagueGroupView> Conferences,
    [property: Description("By conference.")] IReadOnlyDictionary<string, LeaguePlayoffView[]> Playoffs,
    [property: Description("By conference, pairs of abbreviations.")] IReadOnlyDictionary<string, string[][]> Matchups,
    IReadOnlyList<LeaguePlayerView> TopPlayers,
    LeagueStatisticsView Statistics,
    IReadOnlyList<SkippedTeamView> SkippedTeams,
    [property: Description("Among them, the age of data that could not be renewed.")] IReadOnlyList<string> Warnings,
    LeagueSummaryView Summary
);

internal sealed record LeagueTeamView(
    string Name,
    int Rank,
    long Total,
    double AvgPerPlayer,
    string Division,
    string Conference,
    int? StandingsPoints,
    IReadOnlyList<LeaguePlayerView> Players
);

internal sealed record LeaguePlayerView(
    long Id,
    int Rank,
    string? Position,
    string FirstName,
    string LastName,
    string FullName,
    int FirstScore,
    int LastScore,
    int FullScore,
    string Team,
    string Division,
    string Conference,
    string? Country
);

internal sealed record LeagueGroupView(
    string Name,
    long Total,
    IReadOnlyList<string> Teams,
    int PlayerCount,
    double AvgPerTeam
);

internal sealed record LeaguePlayoffView(
    string Abbrev,
    long Total,
    int Players,
    double Avg,
    string Conference,
    string Division,
    int DivisionRank,
    string SeedType,
    bool InPlayoffs,
    string StatusIndicator,
    int? Seed
);

internal sealed record LeagueStatisticsView(
    LeagueSpreadView? AllPlayers,
    IReadOnlyDictionary<string, LeagueSpreadView> Positions,
    IReadOnlyDictionary<string, LeagueCorrelationView> Correlations
);

internal sealed record LeagueSpreadView(
    int Count,
    double Mean,
    double Median,
    double StdDev,
    int Min,
    [property: JsonPropertyName("q1")] double LowerQuartile,
    [property: JsonPropertyName("q3")] double UpperQuartile,
    int Max
);

internal sealed record LeagueCorrelationView(
    int N,
    double? Pearson,
    double? PearsonLow,
    double? PearsonHigh,
    double? Spearman,
    string Verdict
);

internal sealed record SkippedTeamView(
    string Abbrev,
    string Reason,
    [property: Description("Only in a history.")] string? Season = null
);

internal sealed record LeagueSummaryView(int TotalTeams, int TotalPlayers, int DistinctPlayers);

internal sealed record LeagueSearchView(
    string Query,
    int? Season,
    int TotalMatches,
    IReadOnlyList<LeaguePlayerView> Players,
    IReadOnlyList<SkippedTeamView> SkippedTeams,
    IReadOnlyList<string> Warnings
);

internal sealed record LeagueHistoryView(
    IReadOnlyList<string> Seasons,
    IReadOnlyDictionary<string, TeamHistoryView> Teams,
    IReadOnlyList<SkippedTeamView> SkippedTeams,
    IReadOnlyList<string> Warnings
);

internal sealed record TeamHistoryView(string Name, IReadOnlyList<TeamSeasonView> Seasons);

internal sealed record TeamSeasonView(
    string Season,
    int Rank,
    long Total,
    int Players,
    double Avg,
    string StatusIndicator
);
