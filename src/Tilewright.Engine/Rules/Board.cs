using System.Collections;
using System.Diagnostics;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// Tiles on a <see cref="Tilewright.Layout"/>, listed in reading order. Placing tiles gives a new board. Its text is
/// CGP's first field.
/// </summary>
[DebuggerDisplay("{ToString(),nq}")]
[JsonConverter(typeof(NotationJsonConverter<Board>))]
public sealed class Board : IReadOnlyCollection<Placement>, IEquatable<Board>, INotation<Board>
{
    private readonly byte[] cells;

    /// <summary>An empty board: by default the standard one, for English tiles.</summary>
    public Board(TileSet? tileSet = null, Layout? layout = null)
    {
        TileSet = tileSet ?? TileSet.English;
        Layout = layout ?? Layout.Standard;
        cells = new byte[Layout.Size * Layout.Size];
    }

    internal Board(TileSet tileSet, Layout layout, byte[] cells)
    {
        TileSet = tileSet;
        Layout = layout;
        this.cells = cells;
        Count = cells.Length - cells.AsSpan().Count((byte)0);
    }

    /// <summary>The set that its tiles come from.</summary>
    public TileSet TileSet { get; }

    /// <summary>Its size and premium squares.</summary>
    public Layout Layout { get; }

    /// <summary>How many tiles are on it.</summary>
    public int Count { get; }

    /// <summary>Its tiles as they came from the bag, where a blank has no letter.</summary>
    public Rack Tiles => Rack.Create([.. this.Select(placement => placement.Tile)]);

    // JSON keeps a layout of the user's own after the tiles.
    string INotation<Board>.Notation => Layout.Equals(Layout.Standard) ? ToString() : $"{this} {Layout}";

    /// <summary>Tile codes, row by row.</summary>
    internal ReadOnlySpan<byte> Cells => cells;

    /// <summary>The tile on a square, or null if it is empty.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The square is off the board.</exception>
    public Tile? this[Square square] =>
        !Layout.Contains(square) ? throw Layout.OffBoard(square)
        : CodeAt(square) is > 0 and var code ? new Tile(TileSet, code)
        : null;

    /// <summary>The tile on a square such as <c>H8</c>, or null if it is empty.</summary>
    public Tile? this[string square] => this[Square.Parse(square)];

    /// <summary>
    /// Reads rows separated by <c>/</c>, in which a number is a run of empty squares and lower case is a blank.
    /// </summary>
    public static ParseResult<Board> Read(string text, TileSet? tileSet = null, Layout? layout = null) =>
        BoardFormat.Read(text, tileSet ?? TileSet.English, layout ?? Layout.Standard);

    /// <inheritdoc cref="Read(string, TileSet, Layout)"/>
    /// <exception cref="FormatException">The message names the row at fault.</exception>
    public static Board Parse(string text, TileSet? tileSet = null, Layout? layout = null) =>
        Read(text, tileSet, layout).Value;

    static ParseResult<Board> INotation<Board>.Read(string text, TileSet? tileSet) =>
        text.Trim().Split(' ', 2) is not [var tiles, var drawn] ? Read(text, tileSet)
        : Layout.Read(drawn) is var layout && layout.Success ? Read(tiles, tileSet, layout.Value)
        : new(layout.Error);

    /// <summary>
    /// Says whether loose tiles make a play here, and with what words and score. No rack or word list is consulted.
    /// </summary>
    public Verdict Judge(params IEnumerable<Placement> tiles) => PlayJudge.Judge(this, [.. tiles], rack: null);

    /// <summary>
    /// Says whether a written play fits here, and with what words and score. No rack or word list is consulted.
    /// </summary>
    public Verdict Judge(Play play) => PlayJudge.Judge(this, play, rack: null);

    /// <summary>The board with more tiles on it, wherever they lie.</summary>
    /// <exception cref="ArgumentException">
    /// A square is off the board or holds another letter, or a blank has no letter.
    /// </exception>
    public Board With(params IEnumerable<Placement> tiles)
    {
        byte[] filled = [.. cells];
        foreach (var (square, tile) in tiles)
        {
            TileSet.RequireSame(tile.TileSet);
            ref byte cell = ref filled[
                Layout.Contains(square) ? Layout.IndexOf(square) : throw Layout.OffBoard(square)
            ];
            if (tile.Code == TileCode.Blank)
                throw new ArgumentException($"The blank on {square} needs a letter.", nameof(tiles));
            if (cell == 0)
                cell = tile.Code;
            else if (TileCode.LetterOf(cell) != TileCode.LetterOf(tile.Code))
                throw new ArgumentException($"{square} is taken.", nameof(tiles));
        }
        return new(TileSet, Layout, filled);
    }

    /// <summary>The board with a play's tiles on it.</summary>
    /// <inheritdoc cref="With(IEnumerable{Placement})" path="/exception"/>
    public Board With(Play play) => With(play.Placements);

    /// <inheritdoc/>
    public IEnumerator<Placement> GetEnumerator()
    {
        for (int index = 0; index < cells.Length; index++)
        {
            if (cells[index] != 0)
                yield return new(Layout.SquareAt(index), new(TileSet, cells[index]));
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(Board? other) =>
        other is not null
        && Cells.SequenceEqual(other.cells)
        && TileSet.Equals(other.TileSet)
        && Layout.Equals(other.Layout);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Board);

    /// <inheritdoc/>
    public override int GetHashCode() => TileSequence.Hash(cells);

    /// <summary>CGP's first field.</summary>
    public override string ToString() => BoardFormat.Write(this);

    /// <summary>The code on a square; 0 if it is empty or off the board.</summary>
    internal byte CodeAt(Square square) => Layout.Contains(square) ? cells[Layout.IndexOf(square)] : (byte)0;
}
