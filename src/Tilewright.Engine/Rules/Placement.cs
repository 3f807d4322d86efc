namespace Tilewright;

/// <summary>A tile on a square.</summary>
/// <param name="Square">Where it lies.</param>
/// <param name="Tile">The tile. A blank needs its letter.</param>
public readonly record struct Placement(Square Square, Tile Tile)
{
    /// <summary>The tile and the square: <c>A on H8</c>.</summary>
    public override string ToString() => $"{Tile} on {Square}";
}
