using System.Text.Json.Serialization;

namespace Tilewright.Views;

/// <summary>A move for a list of moves, with the tiles to preview it by.</summary>
internal sealed record MoveView(string Move, int Score, IReadOnlyList<PlacementView> Tiles)
{
    public string? Leave { get; init; }

    public double? Equity { get; init; }

    public double? WinChance { get; init; }

    /// <summary>True where the chance of winning is exact, and otherwise left out.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? Exact { get; init; }

    public static MoveView Of(EndgameMove step) => Of(step.Move, step.Score);

    public static MoveView Of(RatedMove rated) =>
        Of(rated.Move, rated.Score) with
        {
            Leave = rated.Leave.ToString(),
            Equity = Math.Round(rated.Equity, 2),
            WinChance = Chance(rated.WinChance),
            Exact = rated.IsExact ? true : null,
        };

    public static double? Chance(double? chance) => chance is { } known ? Math.Round(known, 4) : null;

    public static string[] TilesOf(Rack rack) => [.. rack.Select(tile => tile.ToString())];

    private static MoveView Of(Move move, int score) =>
        new(move.ToString(), score, PlacementView.Of((move as Play)?.Placements ?? []));
}
