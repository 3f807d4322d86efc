namespace Tilewright.Server.Features.Games.Views;

/// <summary>The rack of one turn, and the top-scoring play that it had, if it had any.</summary>
internal sealed record TopPlayView(IReadOnlyList<string> Rack, PlayView? Best)
{
    public static TopPlayView[] ForEachTurn(StoredGame stored)
    {
        var generator = new PlayGenerator(stored.Game.Rules.Lexicon);
        return
        [
            .. stored.Game.Turns.Select(
                (turn, number) => Of(turn.Rack, generator.TopScoring(stored.After(number).Board, turn.Rack))
            ),
        ];
    }

    private static TopPlayView Of(Rack rack, ScoredPlay? best) =>
        new(
            [.. rack.Select(tile => tile.ToString())],
            best is null ? null : new(best.Play.ToString(), best.Score, PlacementView.Of(best.Play.Placements))
        );
}

internal sealed record PlayView(string Move, int Score, IReadOnlyList<PlacementView> Tiles);
