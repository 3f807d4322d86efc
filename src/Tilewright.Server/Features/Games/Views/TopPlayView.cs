using Tilewright.Club.Matches;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>The rack of one turn, and the top-scoring play that it had, if it had any.</summary>
internal sealed record TopPlayView(IReadOnlyList<string> Rack, PlayView? Best)
{
    public static TopPlayView[] ForEachTurn(Match match)
    {
        var generator = new PlayGenerator(match.Game.Rules.Lexicon);
        var racks = match.Game.Turns.Select(turn => turn.Rack);
        return [.. racks.Select((rack, number) => Of(rack, generator.TopScoring(match.GameAt(number).Board, rack)))];
    }

    private static TopPlayView Of(Rack rack, ScoredPlay? best) =>
        new(
            [.. rack.Select(tile => tile.ToString())],
            best is null ? null : new(best.Play.ToString(), best.Score, PlacementView.Of(best.Play.Placements))
        );
}

internal sealed record PlayView(string Move, int Score, IReadOnlyList<PlacementView> Tiles);
