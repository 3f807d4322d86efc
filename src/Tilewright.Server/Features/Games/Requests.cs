using System.ComponentModel;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games;

internal sealed record NewGameRequest(
    [property: Description("solitaire, daily, computer or friends."), DefaultValue("solitaire")] string? Mode = null,
    [property: Description("Up to 40 characters."), DefaultValue(PlayerName.Unnamed)] string? Name = null,
    [property: Description("For computer: beginner, casual, club, greedy, expert (the default) or master.")]
        string? Level = null,
    [property: Description("For friends: 2 (the default) to 4.")] int? Seats = null,
    [property: Description("none (unknown words are refused), lose_turn, five_points or free.")]
        string? Challenges = null,
    [property: Description("Each player's minutes. Each minute of overtime begun costs ten points.")]
        int? ClockMinutes = null,
    [property: Description("false to allow no hints. A ranked game never has any.")] bool? Hints = null,
    [property: Description("The name of an installed word list, in place of the server's own.")] string? Lexicon = null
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
    /// <summary>What the game makes of the move, which is not stored.</summary>
    /// <exception cref="ProblemException">The request holds no move, or two.</exception>
    public Outcome TryOn(Game game) =>
        (Move, Tiles) switch
        {
            (not null, null) => game.Play(Move),
            (null, not null) => game.Play(Placements(game)),
            _ => throw BadNotation("Send either 'move' or 'tiles'."),
        };

    /// <summary>What the board alone makes of a play, whether or not its words are known.</summary>
    public Verdict? JudgeOn(Game game) =>
        Move is null ? game.Board.Judge(Placements(game))
        : Read(game) is Play play ? game.Board.Judge(play)
        : null;

    /// <summary>The move, if it is in notation that can be read.</summary>
    public Move? Read(Game game) =>
        Tilewright.Move.Read(Move ?? "", game.Rules.TileSet).TryGetValue(out var move) ? move : null;

    private static ProblemException BadNotation(string message) =>
        new(MoveProblem.Of(new(RejectionKind.BadNotation, message)));

    private static T OrBadNotation<T>(ParseResult<T> read) => read.Success ? read.Value : throw BadNotation(read.Error);

    private Placement[] Placements(Game game) =>
        [
            .. (Tiles ?? []).Select(placed => new Placement(
                OrBadNotation(Square.Read(placed?.Square ?? "")),
                OrBadNotation(Tile.Read(placed?.Tile ?? "", game.Rules.TileSet))
            )),
        ];
}

internal sealed record TurnRequest(
    [property: Description("The view's turn, which makes a repeat harmless.")] int? Turn = null
) : MoveRequest;
