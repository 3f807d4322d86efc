using System.Collections;

namespace Tilewright.Server.Features.Games.Views;

internal sealed record TileCount(string Tile, int Count);

/// <summary>
/// How many of each tile a player has not seen. <see cref="GameViewJson"/> writes them with no view made for each.
/// </summary>
internal sealed class UnseenTiles(Rack tiles) : IReadOnlyList<TileCount>
{
    public Rack Tiles => tiles;

    public int Count => Counts.Length;

    private TileCount[] Counts =>
        field ??= [.. tiles.CountBy(tile => tile).Select(kind => new TileCount(kind.Key.ToString(), kind.Value))];

    public TileCount this[int index] => Counts[index];

    public IEnumerator<TileCount> GetEnumerator() => Counts.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
