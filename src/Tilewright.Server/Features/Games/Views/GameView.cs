using System.Text.Json.Serialization;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Views;

internal enum EndingView
{
    WentOut,
    Stalled,
    Resigned,
    CalledOff,
}

/// <summary>
/// All that one caller may know of a game. Whatever leaves the server about a game in progress goes through
/// <see cref="Of"/>.
/// </summary>
internal sealed record GameView
{
    public required string Id { get; init; }

    /// <summary>The seat's token, given once, when the seat is taken.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Token { get; init; }

    /// <summary>Rises with every change, so of two views the one with the higher is the newer.</summary>
    public required int Revision { get; init; }

    public required GameMode Mode { get; init; }

    public required DateOnly? Day { get; init; }

    public required bool Ranked { get; init; }

    /// <summary>Whether anyone has taken a hint.</summary>
    public required bool Assisted { get; init; }

    /// <summary>
    /// Whether the board and history are withheld, as a daily game's are from others until its day ends.
    /// </summary>
    public required bool Hidden { get; init; }

    public required string Lexicon { get; init; }

    public required RulesView Rules { get; init; }

    public required GameStatus Status { get; init; }

    public required int Turn { get; init; }

    public required int? ToMove { get; init; }

    /// <summary>Whether the player to move may challenge the last play.</summary>
    public required bool CanChallenge { get; init; }

    /// <summary>Whether someone has gone out, so that the player to move may only pass or challenge.</summary>
    public required bool AwaitsFinalChallenge { get; init; }

    public required ClockView? Clock { get; init; }

    public required int? Seat { get; init; }

    public required string? Rack { get; init; }

    public required HandView? Hand { get; init; }

    public required string Board { get; init; }

    /// <summary>The board again, tile by tile.</summary>
    public required IReadOnlyList<PlacementView> Tiles { get; init; }

    public required int Bag { get; init; }

    public required IReadOnlyList<PlayerView> Players { get; init; }

    public required IReadOnlyList<HistoryEntry> History { get; init; }

    public required EndingView? Ending { get; init; }

    public required IReadOnlyList<int> Winners { get; init; }

    /// <summary>The id of the rematch, once someone has asked for one.</summary>
    public required string? Rematch { get; init; }

    public static GameView Of(StoredGame stored, Caller caller, TimeProvider time)
    {
        var (row, game) = stored;
        int? seat = stored.SeatOf(caller);
        bool hidden = stored.IsHiddenFrom(caller, time.Today);
        var shown = hidden ? stored.After(0) : game;
        var players = PlayerView.AllOf(stored);

        // Nobody sees a rack before the game begins, or the host could deal until it was a good one.
        bool dealt = stored.HasBegun;
        return new()
        {
            Id = row.Id,
            Revision = row.Revision,
            Mode = row.Mode,
            Day = row.Day,
            Ranked = stored.IsRanked,
            Assisted = row.Seats.Exists(sitter => sitter.Assisted),
            Hidden = hidden,
            Lexicon = row.WordListId,
            Rules = new(row.SeatCount, row.Challenges, row.ClockMinutes, row.AllowsHints, row.WordListName),
            Status = stored.Status,
            Turn = game.TurnCount,
            ToMove = stored.ToMove,
            CanChallenge = game.CanChallenge,
            AwaitsFinalChallenge = game.AwaitsFinalChallenge,
            Clock = ClockView.Of(stored, time.UtcNow),
            Seat = seat,
            Rack =
                seat is null ? null
                : dealt ? game.Players[seat.Value].Rack.ToString()
                : "",
            Hand = seat is not null && dealt ? HandView.Of(game, seat.Value) : null,
            Board = shown.Board.ToString(),
            Tiles = PlacementView.Of(shown.Board),
            Bag = dealt ? game.Bag.Count : game.Deal.Count,
            Players = players,
            History = hidden ? [] : stored.HistoryFor(seat),
            Ending = game.Ending switch
            {
                GameEnding.WentOut => EndingView.WentOut,
                GameEnding.Stalled => EndingView.Stalled,
                GameEnding.Resigned => EndingView.Resigned,
                _ => stored.IsCalledOff ? EndingView.CalledOff : null,
            },
            Winners = game.IsOver ? PlayerView.WinnersAmong(players) : [],
            Rematch = row.RematchId,
        };
    }
}

internal sealed record PlacementView(string? Square, string? Tile)
{
    public static PlacementView[] Of(IEnumerable<Placement> tiles) =>
        [.. tiles.Select(placed => new PlacementView(placed.Square.ToString(), placed.Tile.ToString()))];
}

internal sealed record TileCount(string Tile, int Count);

/// <summary>What only a seat's own player knows.</summary>
internal sealed record HandView(
    IReadOnlyList<string> Tiles,
    IReadOnlyList<TileCount> Unseen,
    int? ExchangesLeft,
    string? WhyNoExchange
)
{
    public static HandView Of(Game game, int seat) =>
        new(
            [.. game.Players[seat].Rack.Select(tile => tile.ToString())],
            [.. game.Unseen(seat).CountBy(tile => tile).Select(kind => new TileCount(kind.Key.ToString(), kind.Value))],
            game.ExchangesLeft,
            game.CanExchange ? null : (game.Play(new Exchange(game.Rack)) as Rejected)?.Reason.Message
        );
}
