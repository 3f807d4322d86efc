using System.Diagnostics;
using System.Text;

namespace Tilewright.League;

/// <summary>Brackets and charts drawn in characters, for a terminal and for Markdown.</summary>
internal static class TextDrawings
{
    private const int BarWidth = 40;
    private const int PlotWidth = 56;
    private const int PlotHeight = 12;
    private const int SparkWidth = 48;
    private const string Heights = "▁▂▃▄▅▆▇█";

    public static (string Title, IEnumerable<string> Lines) Draw(Block block) =>
        block switch
        {
            BracketDrawing drawing => ($"{drawing.Bracket.Name} bracket", Draw(drawing.Bracket)),
            BarChart chart => (chart.Title, Draw(chart)),
            ScatterPlot plot => (plot.Title, Draw(plot)),
            LineChart chart => ($"{chart.Title}, {chart.Steps[0]} to {chart.Steps[^1]}", Draw(chart)),
            _ => throw new UnreachableException($"{block.GetType().Name} is not a drawing."),
        };

    // The first round takes every other line, and each winner stands halfway between the two teams that met.
    private static IEnumerable<string> Draw(Bracket bracket)
    {
        var rounds = bracket.Rounds();
        StringBuilder[] lines = [.. Enumerable.Range(0, 2 * rounds[0].Length - 1).Select(_ => new StringBuilder())];
        foreach (var (round, seeds) in rounds.Index())
        {
            string[] labels = Array.ConvertAll(seeds, seed =>
                bracket.TeamOf(seed) is { } team ? $"{seed} {Legible.Shown(team.Abbreviation)} " : "bye "
            );
            int width = labels.Max(Legible.Width) + 1;
            int gap = 2 << round;
            int top = gap / 2 - 1;
            foreach (var (row, line) in lines.Index())
            {
                var (slot, below) = Math.DivRem(row - top, gap);
                bool opensPair = slot % 2 == 0 && row >= top && slot < seeds.Length - 1;
                if (below != 0)
                    line.Append(' ', width)
                        .Append(
                            !opensPair ? "   "
                            : below == gap / 2 ? "├─ "
                            : "│  "
                        );
                else if (seeds.Length == 1)
                    line.Append(labels[slot]);
                else
                    line.Append(Legible.PadRight(labels[slot], width, '─')).Append(opensPair ? "┐  " : "┘  ");
            }
        }
        return lines.Select(line => line.ToString());
    }

    private static IEnumerable<string> Draw(BarChart chart)
    {
        int labelWidth = chart.Bars.Max(bar => Legible.Width(Legible.Shown(bar.Label)));
        double longest = Math.Max(1, chart.Bars.Max(bar => bar.Value));
        return chart.Bars.Select(bar =>
            $"{Legible.PadLeft(Legible.Shown(bar.Label), labelWidth)} │"
            + $"{new string('█', (int)Math.Ceiling(BarWidth * bar.Value / longest))} {Axis.Label(bar.Value)}"
        );
    }

    private static IEnumerable<string> Draw(ScatterPlot plot)
    {
        Axis x = Axis.Around(plot.Points.Select(point => point.X));
        Axis y = Axis.Around(plot.Points.Select(point => point.Y));
        var counts = plot
            .Points.CountBy(point => (x.CellOf(point.X, PlotWidth), y.CellOf(point.Y, PlotHeight)))
            .ToDictionary();
        for (int row = PlotHeight - 1; row >= 0; row--)
        {
            string label =
                row == 0 ? Axis.Label(y.Low)
                : row == PlotHeight - 1 ? Axis.Label(y.High)
                : "";
            var dots = Enumerable.Range(0, PlotWidth).Select(column => Dot(counts.GetValueOrDefault((column, row))));
            yield return $"{label, 5} │{string.Concat(dots)}";
        }
        yield return $"{"", 5} └{new string('─', PlotWidth)}";
        string left = Axis.Label(x.Low).PadRight((PlotWidth - plot.XLabel.Length) / 2) + plot.XLabel;
        yield return $"{"", 7}{left}{Axis.Label(x.High).PadLeft(PlotWidth - left.Length)}";

        static char Dot(int teams) =>
            teams switch
            {
                0 => ' ',
                1 => '•',
                < 10 => (char)('0' + teams),
                _ => '+',
            };
    }

    // Thirty crossing lines can't be told apart in characters, so each gets a strip of its own on a shared scale.
    private static IEnumerable<string> Draw(LineChart chart)
    {
        var axis = Axis.Around(chart.Lines.SelectMany(line => line.Values).OfType<double>(), steps: 20);
        int labelWidth = chart.Lines.Max(line => Legible.Width(Legible.Shown(line.Label)));
        int stepWidth = Math.Clamp(SparkWidth / chart.Steps.Count, 1, 4);
        foreach (var (label, values) in chart.Lines)
        {
            var heights = values.Select(value =>
                value is { } known ? Heights[axis.CellOf(known, Heights.Length)] : ' '
            );
            string strip = string.Concat(heights.Select(height => new string(height, stepWidth)));
            string last = Axis.Label(values.OfType<double>().Last());
            yield return $"{Legible.PadRight(Legible.Shown(label), labelWidth)}  {strip}  {last}";
        }
        yield return $"{Heights[0]} is {Axis.Label(axis.Low)} and {Heights[^1]} is {Axis.Label(axis.High)}";
    }
}
