namespace Tilewright;

/// <summary>Tells the tiles of a record that names none, by following it in each built-in set.</summary>
internal static class GcgTileInference
{
    // One score that is out by no more than this is likelier a slip than another language.
    private const int LargestSlip = 15;

    public static TileSet For(GcgDocument document)
    {
        var english = GcgReplay.FitOf(document, TileSet.English);
        if (english.Faults == 0)
            return TileSet.English;
        var best = BuiltInTileSets.All.Select(tiles => GcgReplay.FitOf(document, tiles)).MinBy(fit => fit.Faults)!;
        if (best.Faults == english.Faults)
            return TileSet.English;
        bool needsItsLetters = best.ForeignLetters < english.ForeignLetters;
        bool moreThanSlips = english.WrongScores > 1 || english.PointsOut > LargestSlip;
        bool explainsScores = moreThanSlips && best.Faults * 4 <= english.Faults;
        return needsItsLetters || explainsScores ? best.Tiles : TileSet.English;
    }
}

/// <summary>How badly a record fits a tile set.</summary>
internal sealed class TileFit(TileSet tiles)
{
    public TileSet Tiles => tiles;

    /// <summary>How many racks and plays have a letter that is no tile of the set.</summary>
    public int ForeignLetters { get; set; }

    public int WrongScores { get; set; }

    /// <summary>How far out those scores are in all.</summary>
    public int PointsOut { get; set; }

    /// <summary>How many lines were left when one could not be followed.</summary>
    public int LinesUnread { get; set; }

    public int Faults => ForeignLetters + WrongScores + LinesUnread;
}
