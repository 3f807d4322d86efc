using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Features.Coach.Practice;

/// <summary>A stored puzzle as one player meets it. Their first move, or giving up, is what is rated.</summary>
internal sealed class RatedPuzzle(ExerciseRow row, Exercise puzzle, GameRules rules, string playerId, PuzzleBook book)
    : Poser(row.Id, rules, puzzle.Position, puzzle.Answers)
{
    public override async Task<ExerciseView> ShowAsync() =>
        View(row.PlayerId is null ? "Puzzle" : "From your game", puzzle.Prompt) with
        {
            Review = row.ReviewId,
            Theme = row.Theme,
            Rating = Math.Round(row.Rating),
            PlayerRating = Math.Round((await book.RatingOfAsync(playerId)).Value),
        };

    public override async Task<CueView> HintAsync(int number)
    {
        await book.NoteHintAsync(playerId, row.Id, number);
        return await base.HintAsync(number);
    }

    public override async Task<TryView> TryAsync(Move move)
    {
        bool isSolved = IsAnswer(move);
        var change = await book.RateAsync(playerId, row, isSolved);
        return isSolved
            ? new(Solved: true, $"Yes! {NameOf(move)} is right.", null, AnswerViews) { Rating = change }
            : new(Solved: false, WhyNot(move), null, []) { Rating = change };
    }

    public override async Task<TryView> GiveUpAsync() =>
        new(Solved: false, $"The answer is {NameOf(Best)}.", null, AnswerViews)
        {
            Rating = await book.RateAsync(playerId, row, isSolved: false),
        };

    private string WhyNot(Move move) =>
        row.Theme switch
        {
            PuzzleTheme.Bingo when move is Play { Tiles.Count: Rack.FullSize } => "A bingo, but another scores more.",
            PuzzleTheme.Bingo => "There is a play that uses all seven tiles.",
            PuzzleTheme.Best => "Another play does clearly better.",
            _ => "Against the best reply, that does not win.",
        };
}
