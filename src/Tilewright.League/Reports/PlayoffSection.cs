namespace Tilewright.League;

/// <summary>The playoff report: marks, seeds, matchups and brackets.</summary>
internal static class PlayoffSection
{
    private const string Key =
        "Marks: p best in the league, z best in its conference, y best in its division, x qualified, e out. "
        + "The names play the games, so the higher seed goes through.";

    public static Section Of(Selection shown) =>
        new("playoffs", "Playoffs", shown.Teams.Count == 0 ? [StandingsSections.NoTeams] : [.. Blocks(shown)]);

    private static IEnumerable<Block> Blocks(Selection shown)
    {
        var standings = shown.Standings;
        yield return new Paragraph(Key);
        if (standings is { HasDivisions: true, HasConferences: false })
            yield return new Paragraph("There are no conferences, so each division stands in for one.");
        yield return new Gallery([.. shown.Playoffs.Select(playoff => Seeds(playoff.Conference, shown))]);

        foreach (var (conference, bracket) in shown.Playoffs)
        {
            if (bracket.Seeds.Count == 1)
            {
                yield return new Paragraph(
                    $"{conference.Name} has no bracket, because {bracket.Seeds[0].Team.Name} is its only team."
                );
                continue;
            }
            yield return new BracketDrawing(bracket);
            string matchups = string.Join(
                "; ",
                shown.MatchupsIn(bracket).Select(pair => $"{Seeded(pair.Higher)} v {Seeded(pair.Lower)}")
            );
            if (matchups != "")
                yield return new Paragraph($"First round: {matchups}.");
        }

        if (standings.Finals is { } finals && shown.Playoffs.Count() > 1)
            yield return new BracketDrawing(finals);
        if (shown.Shows(standings.Teams[0]))
            yield return new Paragraph($"Champions: {standings.Teams[0].Team.Name}.");
    }

    private static string Seeded(RankedTeam team) => $"({team.Seed}) {team.Abbreviation}";

    private static Table Seeds(TeamGroup conference, Selection shown) =>
        Table.Of(
            conference.Name,
            shown.TeamsIn(conference).OrderBy(team => team.Seed is null),
            new("Seed", team => team.Seed),
            new("Mark", team => team.Mark.ToString()),
            new("Team", team => team.Team.Name),
            new("Total", team => team.Total),
            new("Berth", team => team.Berth, ColumnStyle.Detail)
        );
}
