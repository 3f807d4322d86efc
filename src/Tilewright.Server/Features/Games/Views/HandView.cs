namespace Tilewright.Server.Features.Games.Views;

internal sealed record TileCount(string Tile, int Count);

/// <summary>What only a seat's own player knows.</summary>
internal sealed record HandView(
    IReadOnlyList<string> Tiles,
    IReadOnlyList<TileCount> Unseen,
    int? ExchangesLeft,
    string? WhyNoExchange
)
{
    public static HandView Of(Game game, int seat)
    {
        var rack = game.Players[seat].Rack;
        string[] tiles = new string[rack.Count];
        for (int i = 0; i < tiles.Length; i++)
            tiles[i] = rack[i].ToString();
        string? whyNoExchange = game.CanExchange
            ? null
            : (game.Play(new Exchange(game.Rack)) as Rejected)?.Reason.Message;
        return new(tiles, Count(game.Unseen(seat)), game.ExchangesLeft, whyNoExchange);
    }

    // A rack is sorted, so like tiles lie together.
    private static List<TileCount> Count(Rack tiles)
    {
        List<TileCount> counts = new(tiles.TileSet.Count + 1);
        int first = 0;
        for (int next = 1; next <= tiles.Count; next++)
        {
            if (next < tiles.Count && tiles[next] == tiles[first])
                continue;
            counts.Add(new(tiles[first].ToString(), next - first));
            first = next;
        }
        return counts;
    }
}
