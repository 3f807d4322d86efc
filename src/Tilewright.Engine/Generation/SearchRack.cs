using System.Numerics;

namespace Tilewright;

/// <summary>
/// The searches' rack. A subset of its tiles is a 7-bit mask, so whatever depends on the tiles used is one look-up in a
/// table of 128. Tiles are held from the most valuable down, with blanks last. Of equal tiles, a search always uses the
/// earliest.
/// </summary>
internal sealed class SearchRack
{
    public const int SubsetCount = 1 << Rack.FullSize;

    private readonly TileSet tileSet;
    private readonly byte[] ranks;

    public SearchRack(TileSet tileSet)
    {
        this.tileSet = tileSet;
        ranks = RanksOf(tileSet);
    }

    public int Count { get; private set; }

    /// <summary>The subset of every tile.</summary>
    public int All => (1 << Count) - 1;

    public FastArray<byte> Tiles { get; } = new(Rack.FullSize + 1);

    /// <summary>For each letter, and for the blank, the subset of its tiles.</summary>
    public FastArray<byte> Holding { get; } = new(TileCode.Kinds);

    /// <summary>
    /// For each subset used, what the turn gains beside its score, in <see cref="Equity"/> units. The strategy fills it
    /// in.
    /// </summary>
    public FastArray<int> Bonus { get; } = new(SubsetCount);

    /// <summary>The subset of tiles that are the same as the one before them.</summary>
    public int Repeats { get; private set; }

    /// <summary>Each tile's place in the order that racks are held in.</summary>
    public static byte[] RanksOf(TileSet tileSet)
    {
        var ranks = new byte[TileCode.Kinds];
        ranks[TileCode.Blank] = (byte)tileSet.Count;
        for (int letter = 1; letter <= tileSet.Count; letter++)
        {
            for (int other = 1; other <= tileSet.Count; other++)
            {
                int more = tileSet.Points[other] - tileSet.Points[letter];
                if (more > 0 || (more == 0 && other < letter))
                    ranks[letter]++;
            }
        }
        return ranks;
    }

    public void Hold(ReadOnlySpan<byte> codes)
    {
        Holding.All.Clear();
        Count = codes.Length;
        Repeats = 0;
        for (int i = 0; i < codes.Length; i++)
        {
            int place = i;
            for (; place > 0 && ranks[Tiles[place - 1]] > ranks[codes[i]]; place--)
                Tiles[place] = Tiles[place - 1];
            Tiles[place] = codes[i];
        }
        for (int i = 0; i < codes.Length; i++)
        {
            Repeats |= (Holding[Tiles[i]] != 0 ? 1 : 0) << i;
            Holding[Tiles[i]] |= (byte)(1 << i);
        }
    }

    /// <summary>
    /// Whether a subset takes the earliest of equal tiles, and so is the one that stands for its multiset.
    /// </summary>
    public bool IsCanonical(int subset) => (subset & Repeats & ~(subset << 1)) == 0;

    /// <summary>The subset that has these tiles, all of which the rack must hold.</summary>
    public int SubsetOf(ReadOnlySpan<byte> codes)
    {
        int subset = 0;
        foreach (byte code in codes)
        {
            int free = Holding[code] & ~subset;
            subset |= free & -free;
        }
        return subset;
    }

    public int PointsOf(int subset)
    {
        int points = 0;
        for (; subset != 0; subset &= subset - 1)
            points += tileSet.Points[Tiles[BitOperations.TrailingZeroCount(subset)]];
        return points;
    }

    /// <summary>Writes a subset's codes and returns how many there are.</summary>
    public int CopyTo(int subset, Span<byte> codes)
    {
        int count = 0;
        for (; subset != 0; subset &= subset - 1)
            codes[count++] = Tiles[BitOperations.TrailingZeroCount(subset)];
        return count;
    }

    public Rack ToRack(int subset)
    {
        var codes = new byte[BitOperations.PopCount((uint)subset)];
        CopyTo(subset, codes);
        return new(tileSet, codes);
    }
}

/// <summary>Equity is a whole number of small units, so that sums are exact and searches repeatable.</summary>
internal static class Equity
{
    public const int PerPoint = 32;

    /// <summary>Below any play, and safe to add to.</summary>
    public const int Lowest = int.MinValue / 2;

    public static int FromPoints(double points) => (int)Math.Round(points * PerPoint);

    public static double ToPoints(int equity) => (double)equity / PerPoint;
}
