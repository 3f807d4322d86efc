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

    public static Prospect operator +(Prospect left, Prospect right) =>
        new(left.WinChance + right.WinChance, left.Spread + right.Spread);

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

    public static double Logistic(double value) => 1 / (1 + Math.Exp(-value));

    /// <param name="lead">The lead of the player to move, counting what each player's last leave was worth.</param>
    /// <param name="bagCount">How many tiles are in the bag.</param>
    public static double Of(double lead, int bagCount)
    {
        var (tempo, width) = ByBag[Math.Min(bagCount, ByBag.Length - 1)];

        // Luck grows with the root of the tiles to come, which carries the fit over to larger sets.
        return Logistic(
            (lead + tempo) / (bagCount < ByBag.Length ? width : width * Math.Sqrt(bagCount / (ByBag.Length - 1.0)))
        );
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
