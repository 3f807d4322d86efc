namespace Tilewright.League;

/// <summary>A part of a report. Blocks say what to show, and each format decides how.</summary>
internal abstract record Block;

/// <param name="Id">A word for links and sheet names.</param>
/// <param name="Title">The heading.</param>
/// <param name="Blocks">What comes under it.</param>
internal sealed record Section(string Id, string Title, IReadOnlyList<Block> Blocks);

internal sealed record Paragraph(string Text) : Block;

/// <summary>Blocks of one kind, which a wide page may set side by side.</summary>
internal sealed record Gallery(IReadOnlyList<Block> Blocks) : Block;

internal sealed record BracketDrawing(Bracket Bracket) : Block;

internal sealed record BarChart(string Title, IReadOnlyList<(string Label, double Value)> Bars) : Block
{
    /// <summary>Whether the bars are the bins of a histogram, which stand side by side where there is room.</summary>
    public bool IsHistogram { get; init; }
}

internal sealed record ScatterPlot(
    string Title,
    string XLabel,
    string YLabel,
    IReadOnlyList<(string Label, double X, double Y)> Points
) : Block;

/// <summary>Lines over a row of steps, the most notable first. A line has a gap where a value is null.</summary>
internal sealed record LineChart(
    string Title,
    IReadOnlyList<string> Steps,
    IReadOnlyList<(string Label, double?[] Values)> Lines
) : Block;
