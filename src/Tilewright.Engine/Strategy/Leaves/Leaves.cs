using System.Numerics;

namespace Tilewright;

/// <summary>
/// What the tiles kept after a turn are worth, in points of later turns, for every leave of up to six tiles. Safe to
/// share.
/// </summary>
public sealed class Leaves
{
    private static readonly Lazy<Leaves> ForBundledList = new(() => LeaveFile.ReadBundled("english.leaves"));
    private static readonly Lazy<Leaves> ForEnable = new(() => LeaveFile.ReadBundled("enable.leaves"));
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<TileSet, Leaves> Estimates = [];

    internal Leaves(LeaveIndex index, short[] values, int passes)
    {
        Index = index;
        Values = values;
        Passes = passes;
    }

    /// <summary>The tiles that the values are for.</summary>
    public TileSet TileSet => Index.TileSet;

    /// <summary>How many passes of <see cref="LeaveTrainer"/> made them; 0 for an estimate.</summary>
    public int Passes { get; }

    internal LeaveIndex Index { get; }

    /// <summary>By <see cref="LeaveIndex"/> number, in <see cref="Equity"/> units.</summary>
    internal short[] Values { get; }

    /// <summary>What keeping these tiles is worth, against keeping none.</summary>
    /// <exception cref="ArgumentException">There are more than six tiles, or the set does not hold them.</exception>
    public double this[Rack leave]
    {
        get
        {
            if (leave.Count > LeaveIndex.MaxTiles || !Rack.AllOf(TileSet).Contains(leave))
                throw new ArgumentException(
                    $"A leave is up to {LeaveIndex.MaxTiles} of the {TileSet.Name} tiles, which '{leave}' is not.",
                    nameof(leave)
                );
            byte[] kinds = [.. leave.Select(tile => Index.KindOf[tile.Code]).Order()];
            return Equity.ToPoints(Values[Index.NumberOf(kinds)]);
        }
    }

    /// <summary>
    /// The best values that need no training. English tiles get those of the bundled list or of ENABLE, whichever the
    /// list is nearer to; other tiles get an <see cref="Estimate"/>.
    /// </summary>
    public static Leaves For(Lexicon lexicon)
    {
        if (!lexicon.TileSet.Equals(TileSet.English))
            return Estimate(lexicon.TileSet);

        // The two differ most in whether Q and Z have two-letter words, and Q's matters more.
        int nearness =
            (lexicon.Contains("qi") ? 2 : 0) + (lexicon.Contains("za") ? 1 : 0) + (lexicon.Contains("zo") ? 1 : 0);
        return (nearness >= 2 ? ForBundledList : ForEnable).Value;
    }

    /// <summary>
    /// Values by rule of thumb: blanks are good; costly letters, repeats and lopsided vowels are bad.
    /// </summary>
    public static Leaves Estimate(TileSet tileSet) => Estimates.GetValue(tileSet, LeaveEstimate.For);

    /// <summary>Reads values that <see cref="Save"/> wrote, or a KLV2 file of wolges, MAGPIE or Macondo.</summary>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, is of another kind, or is from a newer version. The message says which.
    /// </exception>
    public static Leaves Load(string path) => LeaveFile.Read(path, tileSet: null);

    /// <summary>
    /// As <see cref="Load"/>, giving the tiles of a KLV2 file. One that is named for a tournament list, such as
    /// <c>FRA24.klv2</c>, keeps that list's tiles unless these are the user's own.
    /// </summary>
    /// <inheritdoc cref="Load" path="/exception"/>
    public static Leaves LoadFor(string path, TileSet tileSet) => LeaveFile.Read(path, tileSet);

    /// <summary>Writes the values, to a quarter of a point, replacing the file whole or not at all.</summary>
    public void Save(string path) => AtomicFile.Write(path, stream => LeaveFile.Write(this, stream));

    /// <summary>Sets the rack's bonus for each subset used to the value of the rest.</summary>
    internal unsafe void FillBonuses(SearchRack rack)
    {
        int* numbers = stackalloc int[SearchRack.SubsetCount];
        int all = rack.All;
        var bonus = rack.Bonus;
        var values = Values;
        numbers[0] = 0;
        bonus[all] = 0;
        bonus[0] = Equity.Lowest;
        for (int last = 0; last < rack.Count; last++)
        {
            int kind = Index.KindOf[rack.Tiles[last]];
            for (int before = 0, kept = 1 << last; before < 1 << last && kept < all; before++, kept++)
                bonus[all ^ kept] = values[
                    numbers[kept] = numbers[before] + Index.Term(BitOperations.PopCount((uint)before), kind)
                ];
        }
    }
}
