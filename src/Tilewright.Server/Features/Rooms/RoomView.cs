using System.ComponentModel;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Features.Puzzles;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Rooms;

/// <summary>A room as one caller sees it. Of the open turn it holds no play but their own.</summary>
internal sealed record RoomView(
    string Id,
    int Revision,
    RoomStatus Status,
    string Lexicon,
    [property: Description("How many turns have closed.")] int Turn,
    [property: Description("How many it has, if not a whole game's.")] int? Turns,
    int TurnSeconds,
    [property: Description("CGP's first field: the top plays so far.")] string Board,
    IReadOnlyList<PlacementView> Tiles,
    [property: Description("The tiles to play now. It is empty unless a turn is open.")] IReadOnlyList<string> Rack,
    [property: Description("The last turn that closed.")] RoomTurnView? Last,
    [property: Description("What the top plays so far score.")] int TopScore,
    int Players,
    [property: Description("How many of them have made a play of the open turn.")] int Played,
    [property: Description("The first 30 players.")] IReadOnlyList<RoomPlaceView> Ranking,
    [property: Description("The time until the turn closes, or the next begins.")] long? ClockMs,
    [property: Description("The caller's place, if they play.")] RoomPlaceView? You,
    [property: Description("The caller's play of the open turn.")] RoomPlayView? YourPlay,
    [property: Description("Whether the caller hosts it.")] bool Host
)
{
    private const int PlacesShown = 30;

    public static RoomView Of(Room room, Caller caller, long nowMs)
    {
        var place = room.PlaceOf(caller.PlayerId);
        return (room.SharedView ??= SharedOf(room)) with
        {
            ClockMs = room.Row.DueMs - nowMs,
            You = place is null ? null : RoomPlaceView.Of(room, place),
            YourPlay =
                place is null || room.Open is null ? null : RoomPlayView.Of(room.PlayOf(place.Player, room.Row.Turn)),
            Host = caller.PlayerId == room.Row.HostId,
        };
    }

    private static RoomView SharedOf(Room room)
    {
        var row = room.Row;
        var game = room.Game;
        return new(
            row.Id,
            row.Revision,
            row.Status,
            row.WordListId,
            row.Turn,
            row.MaxTurns,
            row.TurnSeconds,
            game.Board.ToString(),
            PlacementView.Of(game.Board),
            room.Open is null ? [] : MoveView.TilesOf(room.Open.Rack),
            row.Turn == 0 ? null : RoomTurnView.Of(room, row.Turn - 1),
            game.TopScore,
            room.Ranking.Count,
            room.Open is null ? 0 : room.Plays[row.Turn].Count,
            [.. room.Ranking.Take(PlacesShown).Select(place => RoomPlaceView.Of(room, place))],
            ClockMs: null,
            You: null,
            YourPlay: null,
            Host: false
        );
    }
}

internal sealed record RoomTurnView(
    IReadOnlyList<string> Rack,
    PuzzlePlayView Top,
    [property: Description("How many players matched its score.")] int Tops
)
{
    public static RoomTurnView Of(Room room, int number)
    {
        var turn = room.Game.Turns[number];
        int tops = room.Ranking.Count(place => room.PlayOf(place.Player, number)?.Score == turn.TopScore);
        return new(MoveView.TilesOf(turn.Rack), PuzzlePlayView.Of(turn.TopPlay, turn.TopScore), tops);
    }
}

internal sealed record RoomPlaceView(
    string Id,
    string Name,
    int Rank,
    int Score,
    [property: Description("Their percentage of the top score, rounded down to a tenth.")] double Share,
    [property: Description("Their play of the last turn that closed.")] RoomPlayView? Last
)
{
    public static RoomPlaceView Of(Room room, RoomPlace place)
    {
        var (player, rank, score) = place;
        int tenths = 1000 * score / Math.Max(1, room.Game.TopScore);
        return new(
            player.Id,
            player.Name,
            rank,
            score,
            tenths / 10.0,
            RoomPlayView.Of(room.PlayOf(player, room.Row.Turn - 1))
        );
    }
}

internal sealed record RoomPlayView(string Move, int Score)
{
    public static RoomPlayView? Of(RoomPlayRow? play) => play is null ? null : new(play.Move, play.Score);
}

/// <summary>The whole ranking, and each closed turn with the caller's play of it.</summary>
internal sealed record RoomResultsView(
    IReadOnlyList<RoomPlaceView> Ranking,
    IReadOnlyList<RoomTurnView> Turns,
    IReadOnlyList<RoomPlayView?> YourPlays
)
{
    public static RoomResultsView Of(Room room, Caller caller)
    {
        var turns = Enumerable.Range(0, room.Row.Turn);
        var own = room.PlaceOf(caller.PlayerId)?.Player;
        return new(
            [.. room.Ranking.Select(place => RoomPlaceView.Of(room, place))],
            [.. turns.Select(turn => RoomTurnView.Of(room, turn))],
            own is null ? [] : [.. turns.Select(turn => RoomPlayView.Of(room.PlayOf(own, turn)))]
        );
    }
}
