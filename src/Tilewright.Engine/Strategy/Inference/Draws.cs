namespace Tilewright;

/// <summary>The handfuls that can be taken from some tiles.</summary>
internal static class Draws
{
    /// <summary>
    /// Up to <paramref name="most"/> handfuls with weights, in random order: each different one if they are that few,
    /// and otherwise a sample.
    /// </summary>
    public static IEnumerable<Holding> Of(Rack pool, int size, int most, ulong seed)
    {
        var random = new SplitMix(seed);
        byte[] tiles = pool.Codes.ToArray();
        if (CountDifferent(tiles, size) <= most)
        {
            List<Holding> found = [];
            AddAll(pool, 0, new byte[size], 0, 1, found);
            var all = found.ToArray();
            random.Shuffle(all.AsSpan());
            foreach (var holding in all)
                yield return holding;
            yield break;
        }
        for (int sample = 0; sample < most; sample++)
        {
            for (int place = 0; place < size; place++)
            {
                int other = place + random.Below(tiles.Length - place);
                (tiles[place], tiles[other]) = (tiles[other], tiles[place]);
            }
            yield return new(new(pool.TileSet, tiles[..size]), 1);
        }
    }

    private static double CountDifferent(byte[] tiles, int size)
    {
        double[] ways = new double[size + 1];
        ways[0] = 1;
        foreach (var (_, copies) in tiles.CountBy(tile => tile))
        {
            for (int count = size; count > 0; count--)
            {
                for (int taken = 1; taken <= Math.Min(copies, count); taken++)
                    ways[count] += ways[count - taken];
            }
        }
        return ways[size];
    }

    private static void AddAll(Rack pool, int from, byte[] hand, int held, double ways, List<Holding> found)
    {
        if (held == hand.Length)
        {
            found.Add(new(new(pool.TileSet, [.. hand]), ways));
            return;
        }
        while (from < pool.Count)
        {
            byte tile = pool.Codes[from];
            int copies = pool.Codes.Count(tile);
            from += copies;
            double choices = 1;
            for (int taken = 1; taken <= Math.Min(copies, hand.Length - held); taken++)
            {
                choices = choices * (copies - taken + 1) / taken;
                hand[held + taken - 1] = tile;
                AddAll(pool, from, hand, held + taken, ways * choices, found);
            }
        }
    }
}
