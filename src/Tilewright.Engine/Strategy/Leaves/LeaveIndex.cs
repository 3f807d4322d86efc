namespace Tilewright;

/// <summary>
/// Numbers the multisets of up to six tiles without gaps, smaller ones first. Tiles are taken as kinds in a
/// <see cref="SearchRack"/>'s order, and a leave's number is a sum with one term for each tile, so subsets share their
/// work.
/// </summary>
internal sealed class LeaveIndex
{
    public const int MaxTiles = Rack.FullSize - 1;

    /// <summary>
    /// The table grows with the sixth power of this. In a larger alphabet, neighbouring letters share a kind.
    /// </summary>
    public const int MaxKinds = 40;

    private readonly FastArray<int> terms = new((MaxTiles + 1) * TileCode.Kinds);

    public LeaveIndex(TileSet tileSet)
    {
        TileSet = tileSet;
        Kinds = Math.Min(tileSet.Count + 1, MaxKinds);
        TileOf = new byte[Kinds];
        Supply = new int[Kinds];
        byte[] ranks = SearchRack.RanksOf(tileSet);
        for (byte code = 0; code <= tileSet.Count; code++)
        {
            int kind = KindOf[code] = (byte)(ranks[code] * (Kinds - 1) / tileSet.Count);
            TileOf[kind] = code;
            Supply[kind] = Supply[kind] + tileSet.Counts[code];
        }

        // The combinatorial number system, with each term also passing over the leaves that are one tile smaller.
        for (int place = 0; place < MaxTiles; place++)
        {
            for (int kind = 0; kind < Kinds; kind++)
                terms[place * TileCode.Kinds + kind] =
                    Choose(kind + place, place + 1) + Choose(Kinds + place - 1, place);
        }
        Count = Choose(Kinds + MaxTiles, MaxTiles);
    }

    /// <summary>Is given a multiset's kinds in rising order.</summary>
    public delegate void Visitor(ReadOnlySpan<byte> kinds);

    public TileSet TileSet { get; }

    public int Kinds { get; }

    public int Count { get; }

    public byte[] KindOf { get; } = new byte[TileCode.Kinds];

    /// <summary>A tile of each kind.</summary>
    public byte[] TileOf { get; }

    /// <summary>How many tiles of each kind the set has.</summary>
    public int[] Supply { get; }

    /// <summary>
    /// What a tile adds to a leave's number, where <paramref name="place"/> tiles of no later kind come before it.
    /// </summary>
    public int Term(int place, int kind) => terms[place * TileCode.Kinds + kind];

    /// <summary>
    /// The number of the leave with these kinds in rising order, less the one at <paramref name="without"/>.
    /// </summary>
    public int NumberOf(ReadOnlySpan<byte> kinds, int without = -1)
    {
        int number = 0;
        for (int i = 0, place = 0; i < kinds.Length; i++)
            number += i == without ? 0 : Term(place++, kinds[i]);
        return number;
    }

    /// <summary>Visits every multiset of this size that the set can supply.</summary>
    public void ForEach(int size, Visitor visit) => Extend(new byte[size], 0, 0, 0, visit);

    private static int Choose(int from, int taken)
    {
        long ways = 1;
        for (int i = 1; i <= taken; i++)
            ways = ways * (from - taken + i) / i;
        return (int)ways;
    }

    private void Extend(byte[] kinds, int place, int last, int ofLast, Visitor visit)
    {
        if (place == kinds.Length)
        {
            visit(kinds);
            return;
        }
        for (int kind = last; kind < Kinds; kind++)
        {
            int taken = kind == last ? ofLast : 0;
            kinds[place] = (byte)kind;
            if (taken < Supply[kind])
                Extend(kinds, place + 1, kind, taken + 1, visit);
        }
    }
}
