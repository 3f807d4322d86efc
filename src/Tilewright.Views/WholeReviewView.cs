using System.Text.Json;

namespace Tilewright.Views;

/// <summary>A finished review: the parts that the API streams, in one object.</summary>
/// <param name="File">What the record is called.</param>
/// <param name="Game">What the record itself tells.</param>
/// <param name="Reviews">Each turn's review.</param>
/// <param name="Summary">Each player's totals.</param>
internal sealed record WholeReviewView(
    string File,
    ReviewedGameView Game,
    IReadOnlyList<TurnReviewView> Reviews,
    ReviewSummaryView Summary
)
{
    public static WholeReviewView Of(string file, GameRecord record, string lexicon, IReadOnlyList<TurnReview> turns) =>
        new(
            file,
            ReviewedGameView.Of(record, lexicon),
            [.. turns.Select(TurnReviewView.Of)],
            ReviewSummaryView.Of(record, turns)
        );

    public string ToJson() => JsonSerializer.Serialize(this, ViewJson.Options);
}
