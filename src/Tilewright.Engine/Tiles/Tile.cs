using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// One tile: a letter (<c>A</c>), a blank (<c>?</c>), or a blank that stands for a letter (<c>a</c>). The default is
/// the English blank. Tiles order alphabetically, with the plain blank last.
/// </summary>
[JsonConverter(typeof(NotationJsonConverter<Tile>))]
public readonly struct Tile : IEquatable<Tile>, IComparable<Tile>, INotation<Tile>
{
    private readonly TileSet? tileSet;

    internal Tile(TileSet tileSet, byte code)
    {
        this.tileSet = tileSet;
        Code = code;
    }

    /// <summary>The set that the tile comes from.</summary>
    public TileSet TileSet => tileSet ?? TileSet.English;

    /// <summary>The letter that it shows or stands for, or null for a blank that has none yet.</summary>
    public Letter? Letter => Code == TileCode.Blank ? null : TileSet.LetterAt(Code);

    /// <summary>What it is worth. A blank is worth nothing.</summary>
    public int Points => TileSet.Points[Code];

    /// <summary>Whether it is a blank, with or without a letter.</summary>
    public bool IsBlank => TileCode.OnRack(Code) == TileCode.Blank;

    internal byte Code { get; }

    private int Rank => Code == TileCode.Blank ? int.MaxValue : TileCode.LetterOf(Code) * 2 + (IsBlank ? 1 : 0);

    /// <summary>Reads one tile: <c>A</c>, <c>a</c> for a blank as A, or <c>?</c>.</summary>
    public static ParseResult<Tile> Read(string text, TileSet? tileSet = null)
    {
        tileSet ??= TileSet.English;
        if (text.AsSpan().Trim() is "?" or "_")
            return new(tileSet.Blank);
        var codes = tileSet.Spelling.Read($"[{text.AsSpan().Trim().Trim("[]")}]", SpellingMode.Board);
        if (!codes.Success)
            codes = tileSet.Spelling.Read(text, SpellingMode.Board);
        return codes is { Success: true, Value: [var code] }
            ? new(new Tile(tileSet, code))
            : new($"{Printable.Quote(text)} is not a tile.");
    }

    /// <inheritdoc cref="Read"/>
    /// <exception cref="FormatException">The text is not one tile.</exception>
    public static Tile Parse(string text, TileSet? tileSet = null) => Read(text, tileSet).Value;

    /// <summary>Reads an English tile, if the text is one.</summary>
    public static bool TryParse(string? text, out Tile tile) => Read(text ?? "").TryGetValue(out tile);

    /// <summary>A blank that stands for this tile's letter.</summary>
    public Tile AsBlank() => Code == TileCode.Blank ? this : new(TileSet, (byte)(Code | TileCode.BlankFlag));

    /// <inheritdoc/>
    public bool Equals(Tile other) => Code == other.Code && TileSet.Equals(other.TileSet);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Tile other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Code;

    /// <inheritdoc/>
    public int CompareTo(Tile other) =>
        Code == other.Code ? TileSet.CompareTo(other.TileSet) : Rank.CompareTo(other.Rank);

    /// <summary>The tile as a move writes it.</summary>
    public override string ToString() => TileSet.Spelling.Notation(Code);

#pragma warning disable CS1591 // Operators mean what they always do.
    public static bool operator ==(Tile left, Tile right) => left.Equals(right);

    public static bool operator !=(Tile left, Tile right) => !left.Equals(right);

    public static bool operator <(Tile left, Tile right) => left.CompareTo(right) < 0;

    public static bool operator >(Tile left, Tile right) => left.CompareTo(right) > 0;

    public static bool operator <=(Tile left, Tile right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Tile left, Tile right) => left.CompareTo(right) >= 0;
#pragma warning restore CS1591
}
