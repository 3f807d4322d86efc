using System.Text.Json.Nodes;

namespace Tilewright.League;

/// <summary>The six reports on one season.</summary>
internal sealed class LeagueReport(Standings standings, ReportOptions options) : Report(standings)
{
    private readonly Selection shown = new(standings, options.Filter);

    internal override string Subtitle =>
        $"{Size(standings.Teams.Count, standings.Players.Count)}, ranked by {ScoringInWords}."
        + (options.Filter.IsEmpty ? "" : $" Showing {Size(shown.Teams.Count, shown.Players.Count)}.");

    // A league without divisions or conferences gets those reports only on request, and then a line that says so.
    private IEnumerable<ReportKind> Kinds =>
        options.Only is { } only
            ? [only]
            : Enum.GetValues<ReportKind>()
                .Where(kind =>
                    options.GroupBy is null
                    && kind switch
                    {
                        ReportKind.Division => standings.HasDivisions,
                        ReportKind.Conference => standings.HasConferences,
                        _ => true,
                    }
                );

    internal override bool HasChosenSheets => options.Sheets.Count > 0;

    private PlayerGroups? Groups => options.GroupBy is { } trait ? new(shown, trait, options.TopTeamPlayers) : null;

    internal override IEnumerable<Section> Sections() =>
        Groups is { } groups ? KindSections().Prepend(groups.Section()) : KindSections();

    internal override IEnumerable<Table> Sheets()
    {
        var sheets = HasChosenSheets ? options.Sheets.Distinct().Select(ChosenSheet) : KindSheets();
        return Groups is { } groups ? sheets.Prepend(groups.Sheet()) : sheets;
    }

    internal override JsonObject Data()
    {
        var data = LeagueData.Of(shown, options.TopPlayers, Warnings);
        if (Groups is { } groups)
            data["groups"] = groups.Data();
        return data;
    }

    private IEnumerable<Section> KindSections() =>
        Kinds.Select(kind =>
            kind switch
            {
                ReportKind.Players => StandingsSections.TopPlayers(shown, options.TopPlayers),
                ReportKind.Team => StandingsSections.Teams(shown, options.TopTeamPlayers),
                ReportKind.Division => StandingsSections.Divisions(shown),
                ReportKind.Conference => StandingsSections.Conferences(shown),
                ReportKind.Playoff => PlayoffSection.Of(shown),
                _ => StatisticsSection.Of(shown),
            }
        );

    private IEnumerable<Table> KindSheets()
    {
        if (options is { Only: null, GroupBy: null })
            yield return LeagueSheets.Rosters(shown);
        foreach (var kind in Kinds)
        {
            yield return kind switch
            {
                ReportKind.Players => LeagueSheets.Players(
                    "Top players",
                    shown.Players.Take(options.TopPlayers),
                    standings
                ),
                ReportKind.Team => LeagueSheets.Teams(shown, options.TopTeamPlayers),
                ReportKind.Division => LeagueSheets.Divisions(shown),
                ReportKind.Conference => LeagueSheets.Conferences(shown),
                ReportKind.Playoff => LeagueSheets.Playoffs(shown),
                _ => LeagueSheets.Statistics(shown),
            };
        }
    }

    private Table ChosenSheet(SheetKind kind) =>
        kind switch
        {
            SheetKind.Teams => LeagueSheets.Teams(shown, options.TopTeamPlayers),
            SheetKind.Players => LeagueSheets.Rosters(shown) with { Title = "Players" },
            SheetKind.Divisions => LeagueSheets.Divisions(shown),
            SheetKind.Conferences => LeagueSheets.Conferences(shown),
            _ => LeagueSheets.Playoffs(shown),
        };

    private static string Size(int teams, int players) =>
        $"{Printable.Count(teams, "team")} and {Printable.Count(players, "player")}";
}
