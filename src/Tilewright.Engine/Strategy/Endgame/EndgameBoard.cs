using System.Numerics;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// An endgame that can be played forwards and taken back. A line's plays depend only on its tiles, its cross-checks and
/// the rack, and the same few states of a line recur all over the tree, so they are generated once and looked up after
/// that.
/// </summary>
internal sealed unsafe class EndgameBoard
{
    /// <summary>Fourteen plays of one tile, each after a pass, and then two passes.</summary>
    public const int MaxPlies = 32;

    private const int CachedLines = 1 << 16;
    private const int MaxCachedPlays = 1 << 20;

    private readonly Side[] sides;
    private readonly FastArray<ulong> lineKeys;
    private readonly FastArray<ulong> boardKeys = new(MaxPlies + 1);
    private readonly FastArray<CachedLine> cache = new(CachedLines);
    private readonly List<FoundPlay> cachedPlays = [];
    private readonly (int Line, uint Squares, int Used)[] made = new (int, uint, int)[MaxPlies];

    public EndgameBoard(Lexicon lexicon, Layout layout)
    {
        Board = new(lexicon, layout);
        sides = [new(Board), new(Board)];
        lineKeys = new((MaxPlies + 1) * Board.LineCount);
    }

    public SearchBoard Board { get; }

    public int Ply { get; private set; }

    public Side Mover => sides[Ply & 1];

    public Side Waiter => sides[1 - (Ply & 1)];

    public bool AfterPass => Ply > 0 && made[Ply - 1].Used == 0;

    public ulong Key => boardKeys[Ply] + Mover.TilesKey + 3 * Waiter.TilesKey + (AfterPass ? 1UL : 0);

    /// <summary>28 bits that tell a play from the others of its position, nearly always. Never zero.</summary>
    public static uint Tag(in FoundPlay play) =>
        (uint)((play.Tiles * 1031 + (ulong)(play.Line << 5 | play.Start)) * 0x9E3779B97F4A7C15 >> 36) | 1;

    public void Load(Board board, Rack mover, Rack waiter)
    {
        Board.Show(board);
        sides[0].Hold(mover);
        sides[1].Hold(waiter);
        Ply = 0;
        boardKeys[0] = 0;
        for (int line = 0; line < Board.LineCount; line++)
            lineKeys[line] = KeyOfLine(line);
        foreach (var (square, tile) in board)
            boardKeys[0] += KeyOfTile(square, tile.Code);
    }

    /// <summary>Makes a play, or passes if it uses no tile.</summary>
    public void Make(in FoundPlay play)
    {
        uint squares = Board.NewSquares(play);
        ulong key = boardKeys[Ply];
        ulong tiles = play.Tiles;
        for (uint rest = squares; rest != 0; rest &= rest - 1, tiles >>= 8)
            key += KeyOfTile(Board.SquareAt(play.Line, BitOperations.TrailingZeroCount(rest)), (byte)tiles);
        made[Ply] = (play.Line, squares, play.Used);
        boardKeys[Ply + 1] = key;
        Board.ChangedLines = 0;
        Board.Place(play);
        Mover.Gone ^= play.Used;
        var keys = lineKeys.All[(Ply++ * Board.LineCount)..];
        keys[..Board.LineCount].CopyTo(keys[Board.LineCount..]);
        for (ulong lines = Board.ChangedLines; lines != 0; lines &= lines - 1)
            keys[Board.LineCount + BitOperations.TrailingZeroCount(lines)] = KeyOfLine(
                BitOperations.TrailingZeroCount(lines)
            );
    }

    public void TakeBack()
    {
        var (line, squares, used) = made[--Ply];
        Board.Lift(line, squares);
        Mover.Gone ^= used;
    }

    /// <summary>
    /// A side's plays in a line, valid until the next call. If any goes out, the best of those comes first.
    /// </summary>
    public ReadOnlySpan<FoundPlay> PlaysIn(int line, Side side)
    {
        ulong key = lineKeys[Ply * Board.LineCount + line] + side.SubsetKey;
        ref var cached = ref cache[(int)key & (CachedLines - 1)];
        if (cached.Key != key)
            cached = Generate(key, line, side);
        return CollectionsMarshal.AsSpan(cachedPlays).Slice(cached.Start, cached.Count);
    }

    private static ulong KeyOfTile(Square square, byte code) =>
        SplitMix.Mix((ulong)(square.Row << 16 | square.Column << 8 | code));

    private ulong KeyOfLine(int line)
    {
        var facts = Board.Facts(line);
        ulong key = SplitMix.Mix((ulong)line << 32 | Board.Anchors(line));
        for (uint squares = Board.Occupied(line); squares != 0; squares &= squares - 1)
            key =
                (key ^ (squares << 8 | Board.Codes(line)[BitOperations.TrailingZeroCount(squares)]))
                    * 0x9E3779B97F4A7C15
                + (key >> 29);
        for (uint squares = Board.Crossed(line); squares != 0; squares &= squares - 1)
        {
            var square = facts + BitOperations.TrailingZeroCount(squares);
            key += SplitMix.Mix(square->Allowed + SplitMix.Mix((ulong)square->CrossPoints << 32 | squares));
        }
        return SplitMix.Mix(key);
    }

    private CachedLine Generate(ulong key, int line, Side side)
    {
        if (cachedPlays.Count > MaxCachedPlays)
        {
            cachedPlays.Clear();
            cache.All.Clear();
        }
        int start = cachedPlays.Count;
        var collector = new PlayCollector(cachedPlays);
        side.Search.SearchLine(line, uint.MaxValue, side.Gone, ref collector);
        var plays = CollectionsMarshal.AsSpan(cachedPlays)[start..];
        foreach (ref var play in plays)
        {
            play = play with { Used = (byte)(play.Used ^ side.Gone) };
            if (play.Used == side.Left && (plays[0].Used != side.Left || play.Score > plays[0].Score))
                (plays[0], play) = (play, plays[0]);
        }
        return new(key, start, plays.Length);
    }

    /// <summary>A player: the rack that they started the endgame with, and which of its tiles are gone.</summary>
    public sealed class Side
    {
        private readonly SearchRack rack;
        private readonly FastArray<int> points = new(SearchRack.SubsetCount);
        private readonly FastArray<int> twins = new(SearchRack.SubsetCount);
        private readonly FastArray<ulong> tileKeys = new(SearchRack.SubsetCount);
        private readonly FastArray<ulong> subsetKeys = new(SearchRack.SubsetCount);

        public Side(SearchBoard board) => Search = new(board, rack = new(board.Lexicon.TileSet));

        public GaddagSearch Search { get; }

        public int Gone { get; set; }

        public int Left => rack.All ^ Gone;

        public int Points => points[Left];

        /// <summary>Names the tiles left.</summary>
        public ulong TilesKey => tileKeys[Left];

        /// <summary>Names the tiles left and their places in the rack, which cached plays refer to.</summary>
        public ulong SubsetKey => subsetKeys[Left];

        public int PointsOf(int subset) => points[subset];

        /// <summary>The one subset that stands for all those with the same tiles.</summary>
        public int Twin(int subset) => twins[subset];

        public void Hold(Rack tiles)
        {
            rack.Hold(tiles.Codes);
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

    private readonly record struct CachedLine(ulong Key, int Start, int Count);
}
