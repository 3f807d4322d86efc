using System.Text.Json.Serialization;

namespace Tilewright.Server;

internal enum GameStatus
{
    Playing,
    Finished,
}

/// <summary>All that one caller may know of a game. Whatever leaves the server about a game in progress goes through <see cref="Of"/>.</summary>
internal sealed record GameView
{
    public required string Id { get; init; }

    /// <summary>The seat's token, given once, when the seat is taken.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Token { get; init; }

    public required GameMode Mode { get; init; }

    public required DateOnly? Day { get; init; }

    public required bool Ranked { get; init; }

    /// <summary>Whether the board and the history are withheld, as a daily game's are from others until its day ends.</summary>
    public required bool Hidden { get; init; }

    public required string Lexicon { get; init; }

    public required GameStatus Status { get; init; }

    public required int Turn { get; init; }

    public required int? ToMove { get; init; }

    public required int? Seat { get; init; }

    public required string? Rack { get; init; }

    public required HandView? Hand { get; init; }

    public required string Board { get; init; }

    /// <summary>The board again, tile by tile.</summary>
    public required IReadOnlyList<PlacementView> Tiles { get; init; }

    public required int Bag { get; init; }

    public required IReadOnlyList<PlayerView> Players { get; init; }

    public required IReadOnlyList<HistoryEntry> History { get; init; }

    public static GameView Of(StoredGame stored, Caller caller, DateOnly today)
    {
        var (row, game) = stored;
        int? seat = stored.SeatOf(caller);
        bool hidden = stored.IsHiddenFrom(caller, today);
        var shown = hidden ? stored.After(0) : game;
        return new()
        {
            Id = row.Id,
            Mode = row.Mode,
            Day = row.Day,
            Ranked = stored.IsRanked,
            Hidden = hidden,
            Lexicon = row.WordListId,
            Status = game.IsOver ? GameStatus.Finished : GameStatus.Playing,
            Turn = game.TurnCount,
            ToMove = game.IsOver ? null : game.ToMove,
            Seat = seat,
            Rack = seat is null ? null : game.Players[seat.Value].Rack.ToString(),
            Hand = seat is null ? null : HandView.Of(game, seat.Value),
            Board = shown.Board.ToString(),
            Tiles = PlacementView.Of(shown.Board),
            Bag = game.Bag.Count,
            Players = [.. game.Players.Zip(row.Seats, (player, sitter) => new PlayerView(sitter.Name, player.Score, player.Adjustment))],
            History = [.. shown.Turns.Select(turn => HistoryEntry.Of(turn, showsExchanged: game.IsOver || turn.Seat == seat))],
        };
    }
}

internal sealed record PlayerView(string Name, int Score, int Adjustment);

internal sealed record PlacementView(string? Square, string? Tile)
{
    public static PlacementView[] Of(IEnumerable<Placement> tiles) => [.. tiles.Select(placed => new PlacementView($"{placed.Square}", $"{placed.Tile}"))];
}

internal sealed record TileCount(string Tile, int Count);

/// <summary>What only a seat's own player knows.</summary>
internal sealed record HandView(IReadOnlyList<string> Tiles, IReadOnlyList<TileCount> Unseen, int? ExchangesLeft, string? WhyNoExchange)
{
    public static HandView Of(Game game, int seat) => new(
        [.. game.Players[seat].Rack.Select(tile => tile.ToString())],
        [.. game.Unseen(seat).CountBy(tile => tile).Select(kind => new TileCount(kind.Key.ToString(), kind.Value))],
        game.ExchangesLeft,
        game.CanExchange ? null : (game.Play(new Exchange(game.Rack)) as Rejected)?.Reason.Message);
}

internal sealed record HistoryEntry(int Seat, string Kind, string Move, int Score, IReadOnlyList<string> Words, IReadOnlyList<PlacementView> Tiles)
{
    public static HistoryEntry Of(Turn turn, bool showsExchanged) => new(
        turn.Seat,
        turn.Move switch { Play => "play", Exchange => "exchange", Pass => "pass", Challenge => "challenge", _ => "resign" },
        turn.Move is Exchange && !showsExchanged ? $"-{turn.Move.Tiles.Count}" : turn.Move.ToString(),
        turn.Score,
        [.. turn.Words.Select(word => word.Text)],
        turn.Move is Play play ? PlacementView.Of(play.Placements) : []);
}
