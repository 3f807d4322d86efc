namespace Tilewright.Server.Features.Games.Views;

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
        return new(tiles, new UnseenTiles(game.Unseen(seat)), game.ExchangesLeft, whyNoExchange);
    }
}
