using System.Numerics;

namespace Tilewright;

/// <summary>A player: the rack that they started the endgame with, and which of its tiles are gone.</summary>
internal sealed class EndgameSide
{
    private readonly SearchRack rack;
    private readonly FastArray<int> points = new(SearchRack.SubsetCount);
    private readonly FastArray<int> twins = new(SearchRack.SubsetCount);
    private readonly FastArray<ulong> tileKeys = new(SearchRack.SubsetCount);
    private readonly FastArray<ulong> subsetKeys = new(SearchRack.SubsetCount);

    public EndgameSide(SearchBoard board) => Search = new(board, rack = new(board.Lexicon.TileSet));

    public GaddagSearch Search { get; }

    public int Gone { get; set; }

    public int Left => rack.All ^ Gone;

    public int Points => points[Left];

    /// <summary>The letters that the tiles left can be.</summary>
    public ulong Letters => Search.PlayableAfter(Gone);

    /// <summary>Names the tiles left.</summary>
    public ulong TilesKey => tileKeys[Left];

    /// <summary>Names the tiles left and their places in the rack, which cached plays refer to.</summary>
    public ulong SubsetKey => subsetKeys[Left];

    public ulong KeyOf(int subset) => tileKeys[subset];

    public int PointsOf(int subset) => points[subset];

    /// <summary>The one subset that stands for all those with the same tiles.</summary>
    public int Twin(int subset) => twins[subset];

    public void Hold(ReadOnlySpan<byte> tiles)
    {
        rack.Hold(tiles);
        Search.ReadRack();
        Gone = 0;
        for (int subset = 1; subset <= rack.All; subset++)
        {
            int place = BitOperations.TrailingZeroCount(subset);
            int rest = subset & (subset - 1);
            int free = rack.Holding[rack.Tiles[place]] & ~twins[rest];
            points[subset] = rack.PointsOf(subset);
            twins[subset] = twins[rest] | (free & -free);
            tileKeys[subset] = tileKeys[rest] + SplitMix.Derive(1, rack.Tiles[place]);
            subsetKeys[subset] = subsetKeys[rest] + SplitMix.Derive(2 + (ulong)place, rack.Tiles[place]);
        }
    }
}
