namespace Tilewright.Views;

internal sealed record PlacementView(string? Square, string? Tile)
{
    public static PlacementView Of(Placement placed) => new(placed.Square.ToString(), placed.Tile.ToString());

    public static PlacementView[] Of(IEnumerable<Placement> tiles) => [.. tiles.Select(Of)];
}
