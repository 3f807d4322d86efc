using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>What a square multiplies when a new tile covers it. The default multiplies nothing.</summary>
public readonly record struct Premium
{
    private readonly byte extraLetter;
    private readonly byte extraWord;

    internal Premium(int letterMultiplier, int wordMultiplier)
    {
        extraLetter = (byte)(letterMultiplier - 1);
        extraWord = (byte)(wordMultiplier - 1);
    }

    /// <summary>How many times the tile's points count.</summary>
    public int LetterMultiplier => extraLetter + 1;

    /// <summary>How many times each word through the square counts.</summary>
    public int WordMultiplier => extraWord + 1;

    /// <summary>A label such as <c>3W</c> or <c>2L</c>; empty for a plain square.</summary>
    public override string ToString() =>
        (extraWord, extraLetter) switch
        {
            (> 0, _) => $"{WordMultiplier}W",
            (_, > 0) => $"{LetterMultiplier}L",
            _ => "",
        };
}

/// <summary>
/// An empty square board of up to 21×21. As text it has a line for each row (or rows separated by <c>/</c>): <c>.</c>
/// is a plain square, <c>d t q</c> double, triple and quadruple a letter, and <c>D T Q</c> a word. The first play
/// covers the middle square.
/// </summary>
[JsonConverter(typeof(NotationJsonConverter<Layout>))]
public sealed class Layout : IEquatable<Layout>, INotation<Layout>
{
    /// <summary>The most rows and columns that a board can have.</summary>
    public const int MaxSize = 21;

    private const int MinSize = 3;
    private const int MaxWordMultiplier = 1000;
    private const int MaxTextLength = 1 << 16;
    private const string Symbols = ".dtqDTQ";

    private readonly string[] rows;

    private Layout(string[] rows)
    {
        this.rows = rows;
        Premiums = new Premium[Size * Size];
        for (int index = 0; index < Premiums.Length; index++)
        {
            int kind = Symbols.IndexOf(rows[index / Size][index % Size]);
            Premiums[index] = kind <= 3 ? new(kind + 1, 1) : new(1, kind - 2);
        }
    }

    /// <summary>The standard 15×15 board.</summary>
    public static Layout Standard { get; } =
        new([
            "T..d...T...d..T",
            ".D...t...t...D.",
            "..D...d.d...D..",
            "d..D...d...D..d",
            "....D.....D....",
            ".t...t...t...t.",
            "..d...d.d...d..",
            "T..d...D...d..T",
            "..d...d.d...d..",
            ".t...t...t...t.",
            "....D.....D....",
            "d..D...d...D..d",
            "..D...d.d...D..",
            ".D...t...t...D.",
            "T..d...T...d..T",
        ]);

    /// <summary>How many rows it has, and columns.</summary>
    public int Size => rows.Length;

    /// <summary>The square that the first play must cover.</summary>
    public Square Centre => new(Size / 2, Size / 2);

    /// <summary>Every square, in reading order.</summary>
    public IEnumerable<Square> Squares => Enumerable.Range(0, Size * Size).Select(SquareAt);

    TileSet INotation<Layout>.TileSet => TileSet.English;

    internal Premium[] Premiums { get; }

    /// <summary>
    /// Whether it looks the same with rows and columns swapped, so that an opening down is no other than one across.
    /// </summary>
    internal bool IsSymmetric => Squares.All(square => this[square] == this[new(square.Column, square.Row)]);

    /// <summary>The premium of a square on the board.</summary>
    public Premium this[Square square] => Contains(square) ? Premiums[IndexOf(square)] : throw OffBoard(square);

    /// <summary>
    /// Reads a layout. Empty lines, <c>#</c> lines, and spaces between squares are passed over. MAGPIE's symbols
    /// read too, as do a spreadsheet's cells of <c>TW</c> or <c>3W</c>.
    /// </summary>
    public static ParseResult<Layout> Read(string text)
    {
        if (text.Length > MaxTextLength)
            return new($"A layout has at most {MaxTextLength:N0} characters.");
        var drawn = LayoutDrawing.RowsOf(text);
        if (!drawn.Success)
            return new(drawn.Error);
        string[] rows = drawn.Value;
        if (rows.Length is < MinSize or > MaxSize)
            return new($"A layout has {MinSize} to {MaxSize} rows, not {rows.Length}.");
        for (int row = 0; row < rows.Length; row++)
        {
            if (rows[row].AsSpan().IndexOfAnyExcept(Symbols) is >= 0 and var at)
                return new(
                    $"Row {row + 1} has {Printable.Quote(rows[row].AsSpan(at, 1))}, "
                        + $"which is none of {string.Join(' ', Symbols.ToArray())}."
                );
            if (rows[row].Length != rows.Length)
                return new($"Row {row + 1} has {rows[row].Length} squares, but there are {rows.Length} rows.");
        }
        var layout = new Layout(rows);
        return layout.HasRunawayMultiplier()
            ? new($"No seven squares of a line may multiply a word by more than {MaxWordMultiplier}.")
            : new(layout);
    }

    /// <inheritdoc cref="Read(string)"/>
    /// <exception cref="FormatException">The message names the row at fault.</exception>
    public static Layout Parse(string text) => Read(text).Value;

    static ParseResult<Layout> INotation<Layout>.Read(string text, TileSet? tileSet) => Read(text);

    /// <summary>Whether the square is on the board.</summary>
    public bool Contains(Square square) => (uint)square.Row < (uint)Size && (uint)square.Column < (uint)Size;

    /// <inheritdoc/>
    public bool Equals(Layout? other) =>
        ReferenceEquals(this, other) || (other is not null && rows.SequenceEqual(other.rows));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Layout);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(rows[0], rows[Size / 2]);

    /// <summary>The rows, separated by <c>/</c>.</summary>
    public override string ToString() => string.Join('/', rows);

    /// <summary>
    /// The board that a position or a record names. Any name but the standard one's is taken to mean the user's own, if
    /// they gave one.
    /// </summary>
    internal static Layout? Named(string name, Layout? given)
    {
        if (name.ToLowerInvariant() is "standard" or "standard15" or "crosswordgame")
            return Standard;
        return Standard.Equals(given) ? null : given;
    }

    internal static ArgumentOutOfRangeException OffBoard(Square square) =>
        new(nameof(square), $"{square} is off the board.");

    internal int IndexOf(Square square) => square.Row * Size + square.Column;

    internal Square SquareAt(int index) => new(index / Size, index % Size);

    // Scores, in the fractions of a point that searches count in, must fit an int.
    private bool HasRunawayMultiplier() =>
        Squares
            .GroupBy(square => square.Row)
            .Concat(Squares.GroupBy(square => square.Column))
            .Any(line =>
                line.Select(square => this[square].WordMultiplier)
                    .OrderDescending()
                    .Take(Rack.FullSize)
                    .Aggregate((a, b) => a * b) > MaxWordMultiplier
            );
}
