using Tilewright.Server.Features.Coach.Reviews;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>A turn of a review to play again. Nothing is stored: a try is judged as the turn itself was.</summary>
internal sealed class Retry(
    ReviewSource source,
    TurnReviewView turn,
    TurnQuestion question,
    Func<TurnQuestion, Task<Assessment>> judge
)
    : Poser(
        $"{source.Id}-{turn.Number}",
        source.Rules,
        question.Position,
        [Move.Parse(turn.Best[0].Move, source.Rules.TileSet)]
    )
{
    public ReviewSource Source { get; } = source;

    public int Number { get; } = turn.Number;

    public override Task<ExerciseView> ShowAsync()
    {
        string made = question.Move is Play ? $"The play was {NameOf(question.Move)}." : "This turn scored nothing.";
        string prompt =
            turn.Grade == TurnGrade.Best ? "Can you find the best move again?" : $"{made} Find a better move.";
        return Task.FromResult(View($"Turn {Number} again", prompt) with { Review = Source.Id, Turn = Number });
    }

    public override async Task<TryView> TryAsync(Move move)
    {
        var (grade, why) = await GradeAsync(move);
        if (grade != TurnGrade.Best)
            return new(Solved: false, $"{Lead(grade, move)} {why}", grade, []) { Rating = null };
        string praise = IsAnswer(move)
            ? $"Yes! The best is {NameOf(Best)}."
            : $"Yes! That is as good as the best, {NameOf(Best)}.";
        return new(Solved: true, praise, grade, AnswerViews) { Rating = null };
    }

    public override Task<TryView> GiveUpAsync() =>
        Task.FromResult(
            new TryView(Solved: false, $"The best is {NameOf(Best)}.", null, AnswerViews) { Rating = null }
        );

    private string Lead(TurnGrade grade, Move move)
    {
        if (move.IsSameOn(Position.Board, question.Move))
            return "That is the game’s own move.";
        return grade < turn.Grade ? "Better than in the game." : "Not yet.";
    }

    private async Task<(TurnGrade, string?)> GradeAsync(Move move)
    {
        if (IsAnswer(move))
            return (TurnGrade.Best, null);
        if (move.IsSameOn(Position.Board, question.Move))
            return (turn.Grade!.Value, turn.Why);
        var found = await judge(question with { Move = move, WasWithdrawn = false, Kept = null });
        return (found.Grade, found.Why);
    }
}
