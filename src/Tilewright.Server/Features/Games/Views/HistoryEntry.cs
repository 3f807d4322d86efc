using System.Text.Json.Serialization;
using Tilewright.Club.Matches;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>One turn. Its words are those that a play formed, or those that failed a challenge.</summary>
internal sealed record HistoryEntry(
    int Seat,
    string Kind,
    string Move,
    int Score,
    IReadOnlyList<string> Words,
    IReadOnlyList<PlacementView> Tiles
)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ChallengeView? Challenge { get; init; }

    public static string KindOf(Move move) =>
        move switch
        {
            Play => "play",
            Exchange => "exchange",
            Pass => "pass",
            Tilewright.Challenge => "challenge",
            _ => "resign",
        };

    public static HistoryEntry Of(MatchTurn turn) =>
        new(
            turn.Seat,
            KindOf(turn.Move),
            turn.Move.ToString(),
            turn.Score,
            [.. turn.Words.Select(word => word.Text)],
            turn.Move is Play play ? PlacementView.Of(play.Placements) : []
        )
        {
            Challenge = turn.Challenge is { } result ? new(result.Seat, result.Upheld, result.ScoreChange) : null,
        };

    /// <summary>An exchange as others see it: only a count.</summary>
    public static HistoryEntry Concealed(MatchTurn turn) =>
        new(turn.Seat, KindOf(turn.Move), $"-{turn.Move.Tiles.Count}", turn.Score, [], []);
}

/// <summary>
/// Whose play was challenged, whether it came off the board, and what that player gained or lost by it.
/// </summary>
internal sealed record ChallengeView(int Seat, bool Upheld, int ScoreChange);
