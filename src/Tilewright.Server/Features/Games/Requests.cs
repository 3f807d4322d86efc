using System.ComponentModel;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games.Seats;

namespace Tilewright.Server.Features.Games;

internal sealed record NewGameRequest(
    [property: Description("solitaire, daily, computer or friends."), DefaultValue("solitaire")] string? Mode = null,
    [property: Description("Up to 40 characters."), DefaultValue(PlayerName.Unnamed)] string? Name = null,
    [property: Description("For computer: beginner, casual, club, greedy, expert (the default), strategist or master.")]
        string? Level = null,
    [property: Description("For friends: 2 (the default) to 4.")] int? Seats = null,
    [property: Description("none (unknown words are refused), lose_turn, five_points, ten_points or free.")]
        string? Challenges = null,
    [property: Description("Each player's minutes. Each minute of overtime begun costs ten points.")]
        int? ClockMinutes = null,
    [property: Description("false to allow no hints. A ranked game never has any.")] bool? Hints = null,
    [property: Description("The name of an installed word list, in place of the server's own.")] string? Lexicon = null,
    [property: Description("Each player's time in seconds, in place of clock_minutes.")] int? ClockSeconds = null,
    [property: Description("What a player's clock gains after each of their turns.")] int? IncrementSeconds = null,
    [property: Description("How far below zero a clock may run before its player loses.")] int? OvertimeSeconds = null,
    [property: Description("The most that one turn may take, up to 14 days, with or without a clock.")]
        int? TurnSeconds = null,
    [property: Description("true to keep every computer level from offensive words.")] bool? CleanWords = null,
    [property: Description("true for a game of two that moves their ratings. It needs an account, and has no hints.")]
        bool? Rated = null,
    [property: Description("For friends: true to offer the game to anyone, in /open-games.")] bool? Listed = null,
    [property: Description("For friends: the name of an account to challenge. The other seat is kept for them.")]
        string? Opponent = null
);

internal sealed record SeatRequest(
    [property: Description("Up to 40 characters."), DefaultValue(PlayerName.Unnamed)] string? Name = null,
    [property: Description("In place of name, from someone who is seated: the level of a computer to seat.")]
        string? Level = null
);

internal sealed record RenameRequest([property: Description("Up to 40 characters.")] string? Name);

/// <summary>A move in notation, or as loose tiles.</summary>
internal record MoveRequest(
    [property: Description("'8D WORD' across, 'D8 WORD' down, '-ABC', '-', 'challenge' or 'resign'.")]
        string? Move = null,
    [property: Description("In place of move: the tiles to put down. Lower case is a blank.")]
        IReadOnlyList<PlacementView?>? Tiles = null
)
{
    /// <summary>The move, or why the request holds none that can be read.</summary>
    public (Attempt? Attempt, string? Fault) Read(TileSet tileSet)
    {
        if ((Move is null) == (Tiles is null))
            return (null, "Send either 'move' or 'tiles'.");
        if (Move is not null)
        {
            var move = Tilewright.Move.Read(Move, tileSet);
            return move.Success ? (new WrittenMove(move.Value), null) : (null, move.Error);
        }

        List<Placement> placements = [];
        foreach (var placed in Tiles!)
        {
            var square = Square.Read(placed?.Square ?? "");
            var tile = Tile.Read(placed?.Tile ?? "", tileSet);
            if ((square.Error ?? tile.Error) is { } fault)
                return (null, fault);
            placements.Add(new(square.Value, tile.Value));
        }
        return (new LooseTiles(placements), null);
    }
}

internal sealed record TurnRequest(
    [property: Description("The view's turn, which makes a repeat harmless.")] int? Turn = null
) : MoveRequest
{
    public TakeTurn ToCommand(int seat, TileSet tileSet)
    {
        var (attempt, fault) = Read(tileSet);
        return new(seat, Turn, attempt) { Fault = fault };
    }
}
