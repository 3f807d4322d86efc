namespace Tilewright;

/// <summary>
/// Leave values by rule of thumb, for a tile set that has not been trained, and for training to start from.
/// </summary>
internal static class LeaveEstimate
{
    private const double UsualShareOfBlanks = 0.02;
    private const double Letter = 0.8;
    private const double PerExtraPoint = -0.9;
    private const double PerRepeat = -4;
    private const double Lopsidedness = -2.2;

    // A rack makes only one bingo, so a third blank adds little and a fourth nothing.
    private static readonly double[] EachBlank = [25, 21, 3, 0, 0, 0];

    public static Leaves For(TileSet tileSet)
    {
        var index = new LeaveIndex(tileSet);
        var values = new short[index.Count];
        double vowelShare =
            tileSet.Letters.Sum(letter => letter.IsVowel ? letter.Count : 0)
            / Math.Max(1.0, tileSet.TotalTiles - tileSet.Blanks);
        for (int size = 1; size <= LeaveIndex.MaxTiles; size++)
            index.ForEach(size, kinds =>
                values[index.NumberOf(kinds)] = (short)Equity.FromPoints(Value(index, kinds, vowelShare))
            );
        return new(index, values, passes: 0);
    }

    // The sooner another blank will be drawn, the less it is worth keeping one.
    private static double Scarcity(TileSet tileSet) =>
        Math.Sqrt(Math.Min(1, UsualShareOfBlanks * tileSet.TotalTiles / Math.Max(1, tileSet.Blanks)));

    private static double Value(LeaveIndex index, ReadOnlySpan<byte> kinds, double vowelShare)
    {
        double value = 0;
        double surplusVowels = 0;
        for (int i = 0, repeats = 0; i < kinds.Length; i++)
        {
            byte tile = index.TileOf[kinds[i]];
            repeats = i > 0 && kinds[i] == kinds[i - 1] ? repeats + 1 : 0;
            if (tile == TileCode.Blank)
            {
                value += EachBlank[repeats] * Scarcity(index.TileSet);
                continue;
            }
            int extraPoints = Math.Min((int)index.TileSet.Points[tile], 8) - 1;
            value += repeats * PerRepeat + (Letter + PerExtraPoint * extraPoints);
            surplusVowels += (int)(index.TileSet.Vowels >> tile & 1) - vowelShare;
        }
        return value + Lopsidedness * surplusVowels * surplusVowels;
    }
}
