using System.Text.Json.Serialization;

namespace Tilewright;

/// <summary>
/// Tiles laid along a line, as in <c>J6 Qa(T)S</c>. The format <c>gcg</c> writes dots for the letters already on the
/// board.
/// </summary>
[JsonConverter(typeof(MoveJsonConverter<Play>))]
public sealed record Play : Move
{
    /// <summary>Marks a code as a tile that is already on the board. Alone, it is a dot: any tile.</summary>
    internal const byte Through = 0x40;

    private readonly byte[] codes;

    internal Play(TileSet tileSet, Square start, Direction direction, byte[] codes)
    {
        Alphabet = tileSet;
        Start = start;
        Direction = direction;
        this.codes = codes;
    }

    /// <summary>The word's first square.</summary>
    public Square Start { get; }

    /// <summary>The way that the word runs.</summary>
    public Direction Direction { get; }

    /// <summary>How many squares the word covers, old tiles and new.</summary>
    public int Length => codes.Length;

    /// <summary>The new tiles and their squares.</summary>
    public IReadOnlyList<Placement> Placements
    {
        get
        {
            var placements = new Placement[NewTileCount];
            for (int i = 0, count = 0; i < codes.Length; i++)
            {
                if (IsNew(codes[i]))
                    placements[count++] = new(Start.Step(Direction, i), new(Alphabet, codes[i]));
            }
            return placements;
        }
    }

    /// <inheritdoc/>
    public override Rack Tiles
    {
        get
        {
            var tiles = new byte[NewTileCount];
            for (int i = 0, count = 0; i < codes.Length; i++)
            {
                if (IsNew(codes[i]))
                    tiles[count++] = TileCode.OnRack(codes[i]);
            }
            return new(Alphabet, tiles);
        }
    }

    internal override TileSet Alphabet { get; }

    internal ReadOnlySpan<byte> Codes => codes;

    private int NewTileCount
    {
        get
        {
            int count = 0;
            foreach (byte code in codes)
                count += IsNew(code) ? 1 : 0;
            return count;
        }
    }

    /// <summary>Reads a move that must be a play.</summary>
    /// <exception cref="FormatException">The text is no play.</exception>
    public static new Play Parse(string text, TileSet? tileSet = null) =>
        Move.Parse(text, tileSet) as Play
        ?? throw new FormatException($"{Printable.Quote(text)} is not a play such as '8D WORD'.");

    /// <inheritdoc/>
    public bool Equals(Play? other) =>
        other is not null
        && (Start, Direction) == (other.Start, other.Direction)
        && Codes.SequenceEqual(other.codes)
        && Alphabet.Equals(other.Alphabet);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Start, Direction, TileSequence.Hash(codes));

    /// <summary>The square and the word, with the letters already on the board in parentheses.</summary>
    public override string ToString() => MoveFormat.Write(this, dots: false);

    internal static bool IsNew(byte code) => (code & Through) == 0;
}
