using System.Collections.Concurrent;
using System.Text.Json;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>
/// The JSON of the small objects that views are full of. Few of them are different, so each is written once.
/// </summary>
internal static class JsonPieces
{
    private static readonly ConcurrentDictionary<Placement, byte[]> Placements = [];
    private static readonly ConcurrentDictionary<TileCount, byte[]> Counts = [];

    public static byte[] Of(TileCount count) => Counts.GetOrAdd(count, Serialize);

    /// <summary>A board's tiles as an array of <see cref="PlacementView"/>.</summary>
    public static byte[] ArrayOf(Board board)
    {
        var pieces = new List<byte[]>(board.Count);
        int length = 0;
        foreach (var placed in board)
        {
            pieces.Add(Placements.GetOrAdd(placed, static placed => Serialize(PlacementView.Of(placed))));
            length += pieces[^1].Length + 1;
        }

        // Each piece follows the opening bracket or a comma.
        byte[] json = new byte[Math.Max(1, length) + 1];
        int at = 0;
        foreach (byte[] piece in pieces)
        {
            json[at] = (byte)',';
            piece.CopyTo(json.AsSpan(at + 1));
            at += piece.Length + 1;
        }
        json[0] = (byte)'[';
        json[^1] = (byte)']';
        return json;
    }

    private static byte[] Serialize<T>(T piece) => JsonSerializer.SerializeToUtf8Bytes(piece, Api.Json);
}
