using System.Diagnostics;

namespace Tilewright.League;

/// <summary>Draws a report's blocks as HTML.</summary>
internal sealed class HtmlBlocks(NameScoring scoring)
{
    public Markup Draw(Section section) =>
        $"""<section id="{section.Id}"><h2>{section.Title}</h2>{Markup.Each(section.Blocks, Draw)}</section>""";

    private Markup Draw(Block block) =>
        block switch
        {
            Paragraph paragraph => $"<p>{paragraph.Text}</p>\n",
            Gallery gallery => Draw(gallery),
            Table table => Card(table.Title, Draw(table)),
            BracketDrawing drawing => Card($"{drawing.Bracket.Name} bracket", Draw(drawing.Bracket)),
            BarChart { IsHistogram: true } chart => Card(chart.Title, SvgCharts.Histogram(chart)),
            BarChart chart => Card(chart.Title, Draw(chart)),
            ScatterPlot plot => Card(plot.Title, SvgCharts.Scatter(plot)),
            LineChart chart => Card(chart.Title, SvgCharts.Lines(chart)),
            _ => throw new UnreachableException($"{block.GetType().Name} has no HTML."),
        };

    // What is too wide for a phone scrolls inside its card, and the keyboard can reach it.
    private static Markup Card(string? title, Markup content) =>
        $"""
            <div class="league-card">{(title is null ? default : Markup.Of($"<h3>{title}</h3>"))}
            <div class="league-scroll" tabindex="0">{content}</div></div>

            """;

    private static Markup Draw(BarChart chart)
    {
        double longest = Math.Max(1, chart.Bars.Max(bar => bar.Value));
        var bars = Markup.Each(chart.Bars, bar =>
            $"""
                <dt>{bar.Label}</dt>
                <dd><svg aria-hidden="true"><rect width="{100
                    * bar.Value
                    / longest}%" height="100%" rx="3"/></svg>{Cell.Fraction(bar.Value).Text}</dd>
                """
        );
        return $"""<dl class="league-bars">{bars}</dl>""";
    }

    private static Markup Draw(Bracket bracket)
    {
        var rounds = bracket
            .Rounds()
            .Index()
            .Select(round =>
                Markup.Of(
                    $"""
                    <ol aria-label="{(round.Item.Length == 1 ? "Winner" : $"Round {round.Index + 1}")}">{Markup.Each(
                        round.Item,
                        Slot
                    )}</ol>
                    """
                )
            );
        return $"""<div class="league-bracket">{Markup.Each(rounds, round => round)}</div>""";

        Markup Slot(int seed)
        {
            if (bracket.TeamOf(seed) is not { } team)
                return $"<li><span><small>bye</small></span></li>";
            Markup label = $"<i>{seed}</i> <b>{team.Abbreviation}</b> <small>{team.Total}</small>";
            return $"""<li><span title="{team.Team.Name}">{label}</span></li>""";
        }
    }

    private static string ClassOf(Heading heading) =>
        $"{(heading.IsNumeric ? "number" : "")} {(heading.Style == ColumnStyle.Detail ? "detail" : "")}".Trim();

    private Markup Draw(Gallery gallery)
    {
        bool small = gallery.Blocks.All(block => block is Table { Headings.Count: <= 2 });
        return $"""<div class="league-gallery{(small ? " small" : "")}">{Markup.Each(gallery.Blocks, Draw)}</div>""";
    }

    private Markup Draw(Table table)
    {
        var headings = Markup.Each(table.Headings, heading =>
            $"""<th scope="col" class="{ClassOf(heading)}">{heading.Text}</th>"""
        );
        var rows = Markup.Each(table.Rows, row =>
            $"<tr>{Markup.Each(row.Zip(table.Headings), pair => Draw(pair.First, pair.Second))}</tr>\n"
        );
        return $"<table><thead><tr>{headings}</tr></thead><tbody>\n{rows}</tbody></table>";
    }

    private Markup Draw(Cell cell, Heading heading)
    {
        if (heading.Style != ColumnStyle.Tiles)
            return $"""<td class="{ClassOf(heading)}">{cell.Text}</td>""";
        var tiles = Markup.Each(NameTile.WordsOf(cell.Text, scoring), Tiles);
        return $"""<td><span class="league-name" dir="auto" role="img" aria-label="{cell.Text}">{tiles}</span></td>""";
    }

    // The value is drawn by the style sheet, so that the name is still found and copied as plain text.
    private static Markup Tiles(NameTile[] word) => $"<span>{Markup.Each(word, Tile)}</span>";

    private static Markup Tile(NameTile tile) =>
        tile.Value is { } value
            ? Markup.Of($"""<b data-value="{value}">{tile.Text}</b>""")
            : Markup.Of($"<i>{tile.Text}</i>");
}
