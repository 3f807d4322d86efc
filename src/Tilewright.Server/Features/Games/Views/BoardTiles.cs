using System.Collections;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>
/// A board's tiles in reading order. <see cref="GameViewJson"/> writes them with no view made for each.
/// </summary>
internal sealed class BoardTiles(Board board) : IReadOnlyList<PlacementView>
{
    /// <summary>CGP's first field.</summary>
    public string Notation => field ??= board.ToString();

    /// <summary>The list, written out. It is made once for all the views of a revision.</summary>
    public byte[]? Json { get; set; }

    public Board Board => board;

    public int Count => board.Count;

    public PlacementView this[int index] => PlacementView.Of(board.ElementAt(index));

    public IEnumerator<PlacementView> GetEnumerator() => board.Select(PlacementView.Of).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
