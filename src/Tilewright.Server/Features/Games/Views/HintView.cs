namespace Tilewright.Server.Features.Games.Views;

/// <summary>A good move. Its equity is its score plus what the tiles that it keeps are worth.</summary>
internal sealed record HintView(
    string Kind,
    string Move,
    int Score,
    string Leave,
    double Equity,
    IReadOnlyList<PlacementView> Tiles
)
{
    public static HintView Of(RatedMove rated) =>
        new(
            HistoryEntry.KindOf(rated.Move),
            rated.Move.ToString(),
            rated.Score,
            rated.Leave.ToString(),
            Math.Round(rated.Equity, 1),
            rated.Move is Play play ? PlacementView.Of(play.Placements) : []
        );
}
