using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// One pass of training: every possible rack in random order, the likely ones several times, and what each was worth.
/// </summary>
internal sealed class RackTrials
{
    private const int MaxRepeats = 255;
    private const int FewestExtraTrials = 20_000;

    private readonly LeaveIndex index;

    // Seven kinds in rising order, and in the last byte how many times the rack is tried.
    private readonly List<ulong> trials = [];

    public RackTrials(LeaveIndex index, ulong seed)
    {
        this.index = index;
        int racks = 0;
        double allWays = 0.0;
        index.ForEach(Rack.FullSize, kinds =>
        {
            racks++;
            allWays += WaysToDraw(kinds);
        });
        double extraPerWay = Math.Max(racks, FewestExtraTrials) / allWays;
        index.ForEach(Rack.FullSize, kinds =>
        {
            Span<byte> trial = [.. kinds, (byte)Math.Min(MaxRepeats, 1 + WaysToDraw(kinds) * extraPerWay)];
            for (int i = 0; i < trial[^1]; i++)
                trials.Add(MemoryMarshal.Read<ulong>(trial));
        });
        new SplitMix(seed).Shuffle(CollectionsMarshal.AsSpan(trials));
        Results = new float[trials.Count];
    }

    public int Count => trials.Count;

    public float[] Results { get; }

    public void CopyRack(int trial, Span<byte> codes)
    {
        for (int i = 0; i < Rack.FullSize; i++)
            codes[i] = index.TileOf[Trial(trial)[i]];
    }

    /// <summary>
    /// For each leave, the mean result over the racks that it can be filled up to; NaN for one that the set can't
    /// supply.
    /// </summary>
    public float[] MeanByLeave()
    {
        var sums = new double[index.Count];
        var weights = new double[index.Count];
        void Credit(ReadOnlySpan<byte> kinds, double value, double share)
        {
            // Each tile might have been the last drawn, in as many ways as the bag then held it.
            for (int i = 0, same = 0; i < kinds.Length; i++)
            {
                same = i > 0 && kinds[i] == kinds[i - 1] ? same + 1 : 0;
                if (i + 1 < kinds.Length && kinds[i + 1] == kinds[i])
                    continue;
                int smaller = index.NumberOf(kinds, without: i);
                double weight = share * (index.Supply[kinds[i]] - same);
                sums[smaller] = sums[smaller] + weight * value;
                weights[smaller] = weights[smaller] + weight;
            }
        }

        for (int trial = 0; trial < Count; trial++)
            Credit(Trial(trial)[..^1], Results[trial], 1.0 / Trial(trial)[^1]);
        for (int size = LeaveIndex.MaxTiles; size > 0; size--)
            index.ForEach(size, kinds =>
                Credit(kinds, sums[index.NumberOf(kinds)] / weights[index.NumberOf(kinds)], 1)
            );
        return [.. sums.Zip(weights, (sum, weight) => (float)(sum / weight))];
    }

    private ReadOnlySpan<byte> Trial(int trial) =>
        MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(trials).Slice(trial, 1));

    private double WaysToDraw(ReadOnlySpan<byte> kinds)
    {
        double ways = 1;
        for (int i = 0, same = 0; i < kinds.Length; i++)
        {
            same = i > 0 && kinds[i] == kinds[i - 1] ? same + 1 : 0;
            ways *= (index.Supply[kinds[i]] - same) / (same + 1.0);
        }
        return ways;
    }
}
