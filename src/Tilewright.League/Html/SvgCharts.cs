namespace Tilewright.League;

/// <summary>Charts as inline SVG. The style sheet colours them, so they follow light and dark.</summary>
internal static class SvgCharts
{
    private const double Left = 46;
    private const double Top = 14;
    private const double Bottom = 262;
    private const double Height = 306;
    private const double NarrowRight = 420;
    private const double WideRight = 560;
    private const double LabelHeight = 13;
    private const int ColouredLines = 6;
    private const int MaxStepLabels = 8;

    public static Markup Histogram(BarChart chart)
    {
        var y = Axis.Around([0, 5, .. chart.Bars.Select(bar => bar.Value)]);
        double width = (WideRight - Left) / chart.Bars.Count;
        var bars = Markup.Each(chart.Bars.Index(), bar =>
        {
            double left = Left + bar.Index * width + 1;
            double top = Y(y, bar.Item.Value);
            return $"""
                <rect x="{left}" y="{top}" width="{width - 2}" height="{Bottom - top}" rx="2">
                <title>{bar.Item.Label}: {bar.Item.Value}</title></rect>
                """;
        });
        var labels = StepLabels([.. chart.Bars.Select(bar => bar.Label)], step => Left + (step + 0.5) * width);
        return Frame(chart.Title, y, WideRight, $"{bars}{labels}{Caption("Score", WideRight)}");
    }

    public static Markup Scatter(ScatterPlot plot)
    {
        Axis x = Axis.Around(plot.Points.Select(point => point.X));
        Axis y = Axis.Around(plot.Points.Select(point => point.Y));
        var ticks = Markup.Each(x.Ticks, tick => StepLabel(Axis.Label(tick), X(tick)));
        var dots = Markup.Each(plot.Points, point =>
        {
            Markup title = $"<title>{point.Label}: {point.X}, {point.Y}</title>";
            return $"""<circle cx="{X(point.X)}" cy="{Y(y, point.Y)}" r="5">{title}</circle>""";
        });
        Markup upright = $"translate(11 {(Top + Bottom) / 2}) rotate(-90)";
        Markup side = $"""<text transform="{upright}" text-anchor="middle">{plot.YLabel}</text>""";
        return Frame(plot.Title, y, NarrowRight, $"{ticks}{dots}{side}{Caption(plot.XLabel, NarrowRight)}");

        double X(double value) => double.Lerp(Left, NarrowRight, x.ShareOf(value));
    }

    /// <summary>
    /// The first few lines are coloured and named. The rest are faint, and light up under the pointer.
    /// </summary>
    public static Markup Lines(LineChart chart)
    {
        var y = Axis.Around(chart.Lines.SelectMany(line => line.Values).OfType<double>());
        double[] labelHeights = SpreadOut([
            .. chart.Lines.Take(ColouredLines).Select(line => Y(y, line.Values.OfType<double>().Last())),
        ]);
        var lines = Markup.Each(chart.Lines.Index().Reverse(), line =>
            Line(line.Index, line.Item.Label, line.Item.Values)
        );
        return Frame(chart.Title, y, WideRight, $"{lines}{StepLabels(chart.Steps, X)}");

        double X(int step) =>
            double.Lerp(
                Left + 24,
                WideRight - 36,
                chart.Steps.Count == 1 ? 0.5 : (double)step / (chart.Steps.Count - 1)
            );

        Markup Line(int index, string label, double?[] values)
        {
            int[] steps = [.. Enumerable.Range(0, values.Length).Where(step => values[step] is not null)];
            var path = Markup.Each(steps, step =>
                $"{(step > 0 && values[step - 1] is not null ? "L" : "M")}{X(step)} {Y(y, values[step]!.Value)}"
            );
            var dots = Markup.Each(steps, step => $"""
                    <circle cx="{X(step)}" cy="{Y(y, values[step]!.Value)}" r="3">
                    <title>{label}, {chart.Steps[step]}: {values[step]!.Value}</title></circle>
                    """);
            var (colour, height) =
                index < ColouredLines
                    ? ($"series-{index + 1}", labelHeights[index])
                    : ("faint", Y(y, values[steps[^1]]!.Value));
            Markup name = $"""<text x="{X(steps[^1]) + 9}" y="{height + 4}">{label}</text>""";
            return $"""<g class="line {colour}"><path d="{path}"/>{dots}{name}</g>""";
        }
    }

    /// <summary>Moves labels down just enough that none covers another.</summary>
    private static double[] SpreadOut(double[] heights)
    {
        double free = 0;
        foreach (int label in Enumerable.Range(0, heights.Length).OrderBy(label => heights[label]).ToList())
            free = (heights[label] = Math.Max(heights[label], free)) + LabelHeight;
        return heights;
    }

    private static double Y(Axis axis, double value) => double.Lerp(Bottom, Top, axis.ShareOf(value));

    private static Markup StepLabels(IReadOnlyList<string> labels, Func<int, double> xOf)
    {
        int every = (labels.Count + MaxStepLabels - 1) / MaxStepLabels;
        return Markup.Each(labels.Index().Where(label => label.Index % every == 0), label =>
            StepLabel(label.Item, xOf(label.Index))
        );
    }

    private static Markup StepLabel(string label, double x) =>
        $"""<text x="{x}" y="{Bottom + 18}" text-anchor="middle">{label}</text>""";

    private static Markup Caption(string text, double right) =>
        $"""<text x="{(Left + right) / 2}" y="{Height - 6}" text-anchor="middle">{text}</text>""";

    private static Markup Frame(string title, Axis y, double right, Markup content)
    {
        var grid = Markup.Each(y.Ticks, tick => $"""
                <line x1="{Left}" x2="{right}" y1="{Y(y, tick)}" y2="{Y(y, tick)}"/>
                <text x="{Left - 6}" y="{Y(y, tick) + 4}" text-anchor="end">{tick}</text>
                """);
        string size = right == WideRight ? "wide" : "narrow";
        Markup box = $"0 0 {right + 20} {Height}";
        Markup opening = $"""<svg class="league-chart {size}" viewBox="{box}" role="img" aria-label="{title}">""";
        return $"{opening}{grid}{content}</svg>";
    }
}
