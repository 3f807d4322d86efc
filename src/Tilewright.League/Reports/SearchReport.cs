using System.Text.Json.Nodes;

namespace Tilewright.League;

/// <summary>The players whose names match a query.</summary>
internal sealed class SearchReport(Selection shown, string query, bool fuzzy, int limit) : Report(shown.Standings)
{
    private readonly RankedPlayer[] matches = [.. new NameQuery(query, fuzzy).Find(shown.Players)];

    internal override string Subtitle =>
        $"Ranks are among {Printable.Count(shown.Standings.Players.Count, "player")}, by {ScoringInWords}.";

    internal override IEnumerable<Section> Sections()
    {
        var blocks = new List<Block>
        {
            matches.Length > 0
                ? StandingsSections.PlayerTable([.. matches.Take(limit)], shown)
                : new Paragraph(NothingFound()),
        };
        if (matches.Length > limit)
            blocks.Add(new Paragraph($"These are the first {limit} of {Printable.Count(matches.Length, "player")}."));
        return [new("matches", $"Players {(fuzzy ? "like" : "matching")} {Printable.Quote(query)}", blocks)];
    }

    internal override IEnumerable<Table> Sheets() =>
        [LeagueSheets.Players("Matches", matches.Take(limit), shown.Standings)];

    internal override JsonObject Data() =>
        new()
        {
            ["query"] = query,
            ["season"] = shown.Standings.Rosters.Season?.Id,
            ["total_matches"] = matches.Length,
            ["players"] = LeagueData.List(matches.Take(limit), LeagueData.Player),
            ["skipped_teams"] = LeagueData.List(shown.Standings.Rosters.SkippedTeams, LeagueData.Skipped),
            ["warnings"] = LeagueData.List(Warnings, warning => warning),
        };

    private string NothingFound() =>
        new NameQuery(query, fuzzy: true).Find(shown.Players).FirstOrDefault() is { } near
            ? $"No player matches. The nearest spelling is {near.Player.FullName}."
            : "No player matches.";
}
