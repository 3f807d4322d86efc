using System.ComponentModel;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>A puzzle as one player sees it. It holds nothing of a turn that they have not reached.</summary>
internal sealed record PuzzleView(
    string Day,
    string Lexicon,
    [property: Description("How many turns you have made.")] int Turn,
    [property: Description("How many turns it has.")] int Turns,
    [property: Description("CGP's first field: the top plays of the turns that you have made.")] string Board,
    IReadOnlyList<PlacementView> Tiles,
    [property: Description("The tiles to play now. It is empty at the end.")] IReadOnlyList<string> Rack,
    IReadOnlyList<PuzzleTurnView> History,
    int Score,
    [property: Description("What the top plays of those same turns score.")] int TopScore,
    PuzzleResultView? Result
)
{
    public static PuzzleView Of(PuzzleEntry entry, PuzzleResultView? result)
    {
        var game = entry.Puzzle.Game;
        var next = entry.IsFinished ? null : game.Turns[entry.Answers.Length];
        var board = next?.Board ?? game.Board;
        PuzzleTurnView[] history = [.. game.Turns.Zip(entry.Answers, PuzzleTurnView.Of)];
        return new(
            entry.Puzzle.Name,
            game.Rules.Lexicon.Id,
            history.Length,
            game.Turns.Length,
            board.ToString(),
            PlacementView.Of(board),
            next is null ? [] : MoveView.TilesOf(next.Rack),
            history,
            entry.Score,
            history.Sum(turn => turn.Top.Score),
            result
        );
    }
}

/// <summary>How near a play came to the top one.</summary>
internal enum PuzzleGrade
{
    Top,
    Close,
    Half,
    Low,
    Passed,
}

internal sealed record PuzzleTurnView(
    IReadOnlyList<string> Rack,
    PuzzlePlayView Mine,
    PuzzlePlayView Top,
    PuzzleGrade Grade
)
{
    public static PuzzleTurnView Of(DuplicateTurn turn, PuzzleAnswer answer) =>
        new(
            MoveView.TilesOf(turn.Rack),
            PuzzlePlayView.Of(answer.Move, answer.Score),
            PuzzlePlayView.Of(turn.TopPlay, turn.TopScore),
            GradeOf(turn, answer)
        );

    public static PuzzleGrade GradeOf(DuplicateTurn turn, PuzzleAnswer answer) =>
        answer.Move is Pass
            ? PuzzleGrade.Passed
            : PuzzleResultView.ShareOf(answer.Score, turn.TopScore) switch
            {
                100 => PuzzleGrade.Top,
                >= 75 => PuzzleGrade.Close,
                >= 50 => PuzzleGrade.Half,
                _ => PuzzleGrade.Low,
            };
}

internal sealed record PuzzlePlayView(string Move, int Score, IReadOnlyList<PlacementView> Tiles)
{
    public static PuzzlePlayView Of(Move move, int score) =>
        new(move.ToString(), score, PlacementView.Of((move as Play)?.Placements ?? []));
}
