using System.Globalization;

namespace Tilewright.League;

/// <summary>A chart's axis, which runs between round numbers.</summary>
internal sealed record Axis(double Low, double High, double Step)
{
    public IEnumerable<double> Ticks =>
        Enumerable.Range(0, (int)Math.Round((High - Low) / Step) + 1).Select(tick => Low + tick * Step);

    /// <summary>The tightest axis of about so many steps that holds the values.</summary>
    public static Axis Around(IEnumerable<double> values, int steps = 5)
    {
        double[] all = [.. values.DefaultIfEmpty()];
        double low = all.Min();
        double high = Math.Max(all.Max(), low + 1);
        double step = RoundStep((high - low) / steps);
        return new(Math.Floor(low / step) * step, Math.Ceiling(high / step) * step, step);
    }

    /// <summary>The first of 1, 2, 5, 10, 20 and so on, up or down, that is at least this.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power
            * (
                (least / power) switch
                {
                    <= 1 => 1,
                    <= 2 => 2,
                    <= 5 => 5,
                    _ => 10,
                }
            );
    }

    public static string Label(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double ShareOf(double value) => (value - Low) / (High - Low);

    /// <summary>Which of so many cells along the axis holds a value, from 0.</summary>
    public int CellOf(double value, int cells) => (int)Math.Round(ShareOf(value) * (cells - 1));
}
