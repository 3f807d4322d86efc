using System.Globalization;
using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>The way that a play runs.</summary>
public enum Direction
{
    /// <summary>Left to right.</summary>
    Across,

    /// <summary>Top to bottom.</summary>
    Down,
}

/// <summary>
/// A place named like <c>H8</c>, on a board or beyond it. The default is A1. Squares order as one reads.
/// </summary>
/// <param name="Row">From 0 at the top.</param>
/// <param name="Column">From 0 at the left.</param>
[JsonConverter(typeof(NotationJsonConverter<Square>))]
public readonly record struct Square(int Row, int Column) : IComparable<Square>, INotation<Square>
{
    TileSet INotation<Square>.TileSet => TileSet.English;

    /// <summary>Reads <c>H8</c> or <c>8H</c>, in either case.</summary>
    public static ParseResult<Square> Read(string text) =>
        TryRead(text.AsSpan().Trim(), out var square, out _)
            ? new(square)
            : new($"{Printable.Quote(text)} is not a square such as H8.");

    /// <inheritdoc cref="Read(string)"/>
    /// <exception cref="FormatException">The text is no square.</exception>
    public static Square Parse(string text) => Read(text).Value;

    /// <summary>Reads a square, if the text is one.</summary>
    public static bool TryParse(string? text, out Square square) => TryRead(text.AsSpan().Trim(), out square, out _);

    static ParseResult<Square> INotation<Square>.Read(string text, TileSet? tileSet) => Read(text);

    /// <summary>The square that lies this many steps on, or back if negative.</summary>
    public Square Step(Direction direction, int steps = 1) =>
        direction == Direction.Across ? new(Row, Column + steps) : new(Row + steps, Column);

    /// <inheritdoc/>
    public int CompareTo(Square other) => Row != other.Row ? Row.CompareTo(other.Row) : Column.CompareTo(other.Column);

    /// <summary>The column's letter, then the row's number.</summary>
    public override string ToString() => ToString(Direction.Down);

    /// <summary>As a play that starts here writes it: <c>8H</c> across, <c>H8</c> down.</summary>
    public string ToString(Direction direction)
    {
        string row = (Row + 1).ToString(CultureInfo.InvariantCulture);
        string column = Column is >= 0 and < 26 ? ((char)('A' + Column)).ToString() : "?";
        return direction == Direction.Across ? row + column : column + row;
    }

#pragma warning disable CS1591 // Operators mean what they always do.
    public static bool operator <(Square left, Square right) => left.CompareTo(right) < 0;

    public static bool operator >(Square left, Square right) => left.CompareTo(right) > 0;

    public static bool operator <=(Square left, Square right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Square left, Square right) => left.CompareTo(right) >= 0;
#pragma warning restore CS1591

    internal static bool TryRead(ReadOnlySpan<char> text, out Square square, out Direction direction)
    {
        square = default;
        direction = text is [>= '0' and <= '9', ..] ? Direction.Across : Direction.Down;
        if (text.Length is < 2 or > 4)
            return false;
        char column = direction == Direction.Across ? text[^1] : text[0];
        var digits = direction == Direction.Across ? text[..^1] : text[1..];
        if (
            !char.IsAsciiLetter(column)
            || !int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int row)
        )
            return false;
        square = new(row - 1, char.ToUpperInvariant(column) - 'A');
        return true;
    }
}
