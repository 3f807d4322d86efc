namespace Tilewright;

/// <summary>
/// Every rack that the other player could hold, in the order of priority sampling: the likelier ones tend to come
/// first, and any first few make a fair sample.
/// </summary>
internal sealed class RackSample
{
    private readonly (Holding Rack, double Priority)[] racks;

    public RackSample(Holding[] holdings, ulong seed)
    {
        var random = new SplitMix(seed);
        var drawn = Array.ConvertAll(holdings, rack => (rack, Priority: rack.Chance / (1 - random.Fraction())));
        racks = [.. drawn.OrderByDescending(each => each.Priority)];
    }

    public int Count => racks.Length;

    public Rack this[int rack] => racks[rack].Rack.Tiles;

    /// <summary>
    /// The mean of a change over the first racks, shrunk as if some more had shown none. Over all of them it is exact.
    /// </summary>
    public Prospect ShrunkMean(int count, double racksOfDoubt, Func<int, Prospect> changeAt)
    {
        if (count == 0)
            return default;
        double threshold = count < Count ? racks[count].Priority : 0;
        Prospect sum = default;
        double total = 0;
        double covered = 0;
        for (int rack = 0; rack < count; rack++)
        {
            double weight = Math.Max(racks[rack].Rack.Chance, threshold);
            sum += changeAt(rack) * weight;
            total += weight;
            covered += racks[rack].Rack.Chance;
        }
        double doubt = count < Count ? racksOfDoubt * (1 - covered) : 0;
        return sum * (count / (count + doubt) / total);
    }
}
