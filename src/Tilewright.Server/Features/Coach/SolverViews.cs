using System.ComponentModel;

namespace Tilewright.Server.Features.Coach;

internal sealed record PlaysRequest(
    [property: Description("A line of CGP; by default the empty board.")] string? Position = null,
    [property: Description("A word list's name; by default the one that the position names, or the server's own.")]
        string? Lexicon = null,
    [property: Description("score, or equity, which lists exchanges too.")] string? Sort = null,
    [property: Description("The most moves to give, up to 1000; 20 by default.")] int? Limit = null
);

internal sealed record SearchRequest(
    [property: Description("A line of CGP.")] string? Position = null,
    [property: Description("A word list's name; by default the one that the position names, or the server's own.")]
        string? Lexicon = null,
    [property: Description("The most seconds to search, up to 20; 3 by default.")] double? Time = null
);

internal sealed record PositionView(
    string Cgp,
    IReadOnlyList<PlacementView> Tiles,
    IReadOnlyList<string> Racks,
    IReadOnlyList<int> Scores,
    int Scoreless,
    int Bag,
    string Unseen
)
{
    public required bool CanSimulate { get; init; }

    public required bool CanSolve { get; init; }

    [Description("The move that led here, if the position's lm gives one that lies on the board.")]
    public string? LastMove { get; init; }

    public static PositionView Of(Position position) =>
        new(
            position.ToCgp()!,
            PlacementView.Of(position.Board),
            [.. position.Racks.Select(rack => rack.ToString())],
            position.Scores,
            position.ScorelessTurns,
            position.BagCount,
            position.Unseen.ToString()
        )
        {
            CanSimulate = position.WhyNoLookAhead() is null && position.BagCount > 0,
            LastMove = position.LastMoveText(),
            CanSolve = position.WhyNoEndgame() is null,
        };
}

internal sealed record PlaysView(
    PositionView Position,
    string Lexicon,
    string? Warning,
    int Total,
    IReadOnlyList<MoveView> Plays,
    EquipmentView Equipment
);

internal sealed record SimulationView(IReadOnlyList<MoveView> Plays);

internal sealed record EndgameView(int Value, bool Exact, int Spread, IReadOnlyList<MoveView> Line);

internal sealed record InferenceView(
    IReadOnlyList<TileGuessView> Tiles,
    [property: Description("Why the last move tells nothing, if it doesn't.")] string? Note
);

internal sealed record TileGuessView(
    string Tile,
    [property: Description("How many of it the other rack holds on average, given the last move.")] double Expected,
    [property: Description("The same without the last move.")] double Prior
)
{
    public static TileGuessView Of(TileGuess guess) =>
        new(guess.Tile.ToString(), Math.Round(guess.Expected, 4), Math.Round(guess.Prior, 4));
}
