using System.Globalization;
using System.Text;

namespace Tilewright;

/// <summary>How a line of play turns out for a player.</summary>
/// <param name="WinChance">From 0 to 1.</param>
/// <param name="Spread">The lead in points.</param>
internal readonly record struct Prospect(double WinChance, double Spread)
{
    // A hundred points weigh as much as two chances in a hundred: enough to play on sensibly in a game that is decided.
    private const double SpreadWeight = 0.0002;

    public double Utility => WinChance + SpreadWeight * Spread;

    /// <summary>With its chance between 0 and 1, which a sum of estimates may not be.</summary>
    public Prospect Clamped => this with { WinChance = Math.Clamp(WinChance, 0, 1) };

    public static Prospect operator +(Prospect left, Prospect right) =>
        new(left.WinChance + right.WinChance, left.Spread + right.Spread);

    public static Prospect operator -(Prospect left, Prospect right) =>
        new(left.WinChance - right.WinChance, left.Spread - right.Spread);

    public static Prospect operator *(Prospect prospect, double factor) =>
        new(prospect.WinChance * factor, prospect.Spread * factor);

    /// <summary>
    /// A final spread. One that was not reached by best play is taken to be some points off either way.
    /// </summary>
    public static Prospect OfResult(int spread, bool exact) =>
        new(exact ? 0.5 + 0.5 * Math.Sign(spread) : WinChanceModel.Logistic(spread / 5.0), spread);
}

/// <summary>
/// The chance of winning as a logistic curve of the lead, fitted on expert self-play. For each size of the bag, the
/// data file gives what being on turn is worth and how wide the curve is, both in points.
/// </summary>
internal static class WinChanceModel
{
    private static readonly (double Tempo, double Width)[] ByBag = Read();

    /// <summary>By arithmetic alone, since <see cref="Math.Exp"/> differs in its last digit between systems.</summary>
    public static double Logistic(double value)
    {
        const int Halvings = 6;
        double small = Math.Clamp(-value, -32, 32) / (1 << Halvings);
        double even = 1 + small * small * (1.0 / 10);
        double odd = small * (0.5 + small * small * (1.0 / 120));
        double power = (even + odd) / (even - odd);
        for (int i = 0; i < Halvings; i++)
            power *= power;
        return 1 / (1 + power);
    }

    /// <summary>What being on turn is worth, and the curve's width.</summary>
    public static (double Tempo, double Width) CurveAt(int bagCount)
    {
        if (bagCount < ByBag.Length)
            return ByBag[bagCount];

        // Luck grows with the root of the tiles to come, which carries the fit over to larger sets.
        var (tempo, width) = ByBag[^1];
        return (tempo, width * Math.Sqrt(bagCount / (ByBag.Length - 1.0)));
    }

    /// <param name="lead">The lead of the player to move, counting what each player's last leave was worth.</param>
    /// <param name="bagCount">How many tiles are in the bag.</param>
    public static double Of(double lead, int bagCount)
    {
        var (tempo, width) = CurveAt(bagCount);
        return Logistic((lead + tempo) / width);
    }

    private static (double, double)[] Read() =>
        [
            .. Encoding
                .UTF8.GetString(BundledData.Read("win-chance.txt"))
                .Split('\n')
                .Where(line => line is not ("" or ['#', ..]))
                .Select(line => line.Split(' '))
                .Select(fields =>
                    (
                        double.Parse(fields[1], CultureInfo.InvariantCulture),
                        double.Parse(fields[2], CultureInfo.InvariantCulture)
                    )
                ),
        ];
}
