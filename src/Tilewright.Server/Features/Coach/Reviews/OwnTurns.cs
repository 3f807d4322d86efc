namespace Tilewright.Server.Features.Coach.Reviews;

internal static class OwnTurns
{
    public static List<TurnReviewView> TurnsOf(this WholeReviewView review, int seat) =>
        [.. review.Reviews.Where(turn => review.Game.Turns[turn.Number - 1].Seat == seat)];

    /// <summary>The inaccuracies and worse, costliest first.</summary>
    public static IEnumerable<TurnReviewView> Errors(this IEnumerable<TurnReviewView> turns) =>
        turns.Where(turn => turn.Grade >= TurnGrade.Inaccuracy).OrderByDescending(turn => turn.Cost);
}
