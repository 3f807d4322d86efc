namespace Tilewright;

/// <summary>
/// Tiles that the other player may have kept, and the chance that they did. The rest of the rack is drawn.
/// </summary>
internal readonly record struct Holding(Rack Tiles, double Chance);

/// <summary>What is thought of the other player's rack. It deals the unseen tiles for a search.</summary>
internal sealed class RackGuess
{
    private const double GoldenRatio = 0.6180339887498949;

    private readonly double[] cumulative;

    /// <param name="unseen">The tiles of the bag and the other rack.</param>
    /// <param name="holdings">All of one size, with weights in place of chances.</param>
    public RackGuess(Rack unseen, IReadOnlyList<Holding> holdings)
    {
        double total = holdings.Sum(holding => holding.Chance);
        Unseen = unseen;
        Holdings = [.. holdings.Select(holding => holding with { Chance = holding.Chance / total })];
        cumulative = new double[holdings.Count];
        for (int i = 0; i < cumulative.Length; i++)
            cumulative[i] = (i > 0 ? cumulative[i - 1] : 0) + Holdings[i].Chance;
    }

    public Rack Unseen { get; }

    public Holding[] Holdings { get; }

    private int RackSize => Math.Min(Rack.FullSize, Unseen.Count);

    /// <summary>From the tiles that the position shows on that rack, and nothing else.</summary>
    public static RackGuess Uninformed(Position position) => new(position.Unseen, [new(position.Racks[1], 1)]);

    /// <summary>
    /// What a numbered deal starts from. Any run of deals covers the holdings more evenly than chance would.
    /// </summary>
    public Rack HoldingOf(int deal)
    {
        int found = Array.BinarySearch(cumulative, (0.5 + deal * GoldenRatio) % 1);
        return Holdings[Math.Min(found < 0 ? ~found : found, Holdings.Length - 1)].Tiles;
    }

    /// <summary>How many of a tile the rack holds on average.</summary>
    public double Expected(Tile tile)
    {
        int keptCount = Holdings[0].Tiles.Count;
        double kept = Holdings.Sum(holding => holding.Chance * holding.Tiles.CountOf(tile));
        return keptCount == RackSize
            ? kept
            : kept + (Unseen.CountOf(tile) - kept) * (RackSize - keptCount) / (Unseen.Count - keptCount);
    }

    /// <summary>Every whole rack that it could be, with its chance. Only for the last few tiles of a bag.</summary>
    public Holding[] WholeRacks()
    {
        // A set of the unseen tiles is a mask. Each holding takes the first of equal tiles, and is completed in every
        // way.
        int[] masks = Array.ConvertAll(Holdings, holding => MaskOf(holding.Tiles.Codes));
        var weights = new SortedDictionary<int, double>();
        Span<byte> tiles = stackalloc byte[Rack.FullSize];
        for (int rack = 0; rack < 1 << Unseen.Count; rack++)
        {
            if (int.PopCount(rack) != RackSize)
                continue;
            double weight = 0;
            for (int i = 0; i < masks.Length; i++)
                weight += (masks[i] & ~rack) == 0 ? Holdings[i].Chance : 0;
            if (weight == 0)
                continue;
            int first = MaskOf(TilesOf(rack, tiles));
            weights[first] = weights.GetValueOrDefault(first) + weight;
        }
        double total = weights.Values.Sum();
        return
        [
            .. weights.Select(pair => new Holding(
                new(Unseen.TileSet, TilesOf(pair.Key, new byte[Rack.FullSize]).ToArray()),
                pair.Value / total
            )),
        ];
    }

    // Both are sorted alike.
    private int MaskOf(ReadOnlySpan<byte> tiles)
    {
        int mask = 0;
        int place = 0;
        foreach (byte tile in tiles)
        {
            place += Unseen.Codes[place..].IndexOf(tile);
            mask |= 1 << place++;
        }
        return mask;
    }

    private Span<byte> TilesOf(int mask, Span<byte> tiles)
    {
        int count = 0;
        for (; mask != 0; mask &= mask - 1)
            tiles[count++] = Unseen.Codes[int.TrailingZeroCount(mask)];
        return tiles[..count];
    }
}
