using Spectre.Console;
using Spectre.Console.Rendering;
using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>A league on one screen: four panels, and under them what has changed.</summary>
internal sealed class Dashboard(Standings first, LeagueFilter filter)
{
    private const int UsualRows = 10;
    private const int MaxNews = 3;
    private const int WidthForTwoPanels = 72;
    private static readonly Style Quiet = new(decoration: Decoration.Dim);

    private readonly List<string> news = [];
    private Selection shown = new(first, filter);
    private string? failure;

    public void Take(Sighting seen, DateTime at)
    {
        failure = seen.Failure;
        if (seen.Standings is { } standings)
            shown = new(standings, filter);
        news.InsertRange(0, seen.Changes.Select(change => $"{at:HH:mm} {change.Text}"));
    }

    /// <param name="width">The screen's columns.</param>
    /// <param name="height">Its lines, or null if it scrolls.</param>
    /// <param name="footer">Its last line, if any.</param>
    public IRenderable Draw(int width, int? height, string footer)
    {
        var report = Report.Of(shown.Standings, new() { Filter = filter });
        string[] warnings =
        [
            .. report.Warnings.Prepend(failure).OfType<string>().Select(warning => $"Note: {warning}"),
        ];
        string[] notes = height is null ? warnings : [.. warnings.Concat(news).Take(MaxNews)];
        int perRow = width >= WidthForTwoPanels ? 2 : 1;

        // Each panel has a border above and below, and the screen a title, a subtitle and a footer.
        int spare = height - 4 - notes.Length - 2 * (4 / perRow) ?? int.MaxValue;
        int rows = height is null ? UsualRows : Math.Max(1, spare / (4 / perRow));
        int lower = perRow == 2 ? Math.Min(rows, Math.Max(shown.Divisions.Count(), Matchups().Count())) : rows;
        int upper = height is null || perRow == 1 ? rows : Math.Max(1, spare - lower);
        IRenderable[] panels = [Teams(upper), Players(upper), Playoffs(lower), Divisions(lower)];

        var grid = new Grid();
        for (int column = 0; column < perRow; column++)
            grid.AddColumn(new GridColumn().Width(width / perRow).Padding(0, 0));
        foreach (var row in panels.Chunk(perRow))
            grid.AddRow(row);
        IRenderable[] head = [Line(report.Title, new(decoration: Decoration.Bold)), Line(report.Subtitle, Quiet)];
        return new Rows([.. head, grid, .. notes.Select(note => Line(note, new(Color.Yellow))), Line(footer, Quiet)]);

        Text Line(string text, Style style) => new(height is null ? Legible.Shown(text) : Clipped(text, width), style);
    }

    private static string Clipped(string text, int width)
    {
        string shown = Legible.Shown(text);
        return Legible.Width(shown) <= width ? shown : $"{string.Concat(shown.EnumerateRunes().Take(width - 1))}…";
    }

    /// <summary>A panel whose rows are a mark, a name that may be cut short, a detail and a figure.</summary>
    private static Panel PanelOf(
        string title,
        IEnumerable<(string Mark, string Name, string Detail, string Figure)> rows
    )
    {
        var table = new Spectre.Console.Table().NoBorder().HideHeaders().Expand();
        table.AddColumn("", column => column.RightAligned().NoWrap()).AddColumn("");
        table.AddColumn("", column => column.NoWrap()).AddColumn("", column => column.RightAligned().NoWrap());
        foreach (var (mark, name, detail, figure) in rows)
        {
            var unbroken = new Text(Legible.Shown(name).Replace(' ', '\u00A0')).Ellipsis();
            table.AddRow(
                new Text(mark, Quiet),
                unbroken,
                new Text(Clipped(detail, 12), Quiet),
                new Text(figure, new(Color.Teal, decoration: Decoration.Bold))
            );
        }
        return new Panel(table).Header($" {title} ").RoundedBorder().BorderStyle(Quiet).Expand();
    }

    private Panel Teams(int rows) =>
        PanelOf(
            "Teams",
            shown
                .Teams.Take(rows)
                .Select(team =>
                    (
                        $"{team.Rank}",
                        team.Team.Name,
                        team.Abbreviation == team.Team.Name ? "" : team.Abbreviation,
                        $"{team.Total}"
                    )
                )
        );

    private Panel Players(int rows) =>
        PanelOf(
            "Players",
            shown
                .Players.Take(rows)
                .Select(player =>
                    ($"{player.Rank}", player.Player.FullName, player.Team.Abbreviation, $"{player.Score}")
                )
        );

    private IEnumerable<(RankedTeam Higher, RankedTeam Lower)> Matchups() =>
        shown.Playoffs.SelectMany(playoff => shown.MatchupsIn(playoff.Bracket));

    private Panel Playoffs(int rows) =>
        PanelOf(
            "Playoffs",
            Matchups()
                .Take(rows)
                .Select(pair =>
                    (
                        $"{pair.Higher.Seed}–{pair.Lower.Seed}",
                        $"{pair.Higher.Abbreviation} v {pair.Lower.Abbreviation}",
                        pair.Higher.Conference,
                        $"{pair.Higher.Total}–{pair.Lower.Total}"
                    )
                )
        );

    private Panel Divisions(int rows) =>
        PanelOf(
            "Divisions",
            shown
                .Divisions.OrderByDescending(division => division.Total)
                .Take(rows)
                .Select(
                    (division, index) =>
                        ($"{index + 1}", division.Name, division.Teams[0].Abbreviation, $"{division.Total}")
                )
        );
}
