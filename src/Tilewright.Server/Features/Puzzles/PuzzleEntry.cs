using System.Collections.Immutable;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>A player's one try at a puzzle, as far as it has gone.</summary>
internal sealed record PuzzleEntry(Puzzle Puzzle, string PlayerId, ImmutableArray<PuzzleAnswer> Answers)
{
    public bool IsFinished => Answers.Length == Puzzle.Game.Turns.Length;

    public int Score => Answers.Sum(answer => answer.Score);

    /// <summary>The turn to answer next.</summary>
    /// <exception cref="ProblemException">There is none.</exception>
    public DuplicateTurn RequireTurn(DateTime now)
    {
        if (IsFinished)
            throw new ProblemException(409, "You have finished this puzzle. A new one comes at midnight UTC.");
        if (now >= Puzzle.ClosesAt)
            throw new ProblemException(409, "This puzzle’s day is over. Reload the page for today’s.");
        return Puzzle.Game.Turns[Answers.Length];
    }

    /// <summary>The entry with one more answer, or this same one if the request is a repeat.</summary>
    /// <exception cref="ProblemException">The request is refused.</exception>
    public PuzzleEntry With(TurnRequest request, DateTime now)
    {
        if (request.Turn is not { } number)
            throw new ProblemException(400, "Send the view's 'turn' with the move.");
        if (number >= 0 && number < Answers.Length && IsRepeat(request, number))
            return this;
        var turn = RequireTurn(now);
        if (number != Answers.Length)
            throw new ProblemException(409, $"The puzzle is at turn {Answers.Length}, not {number}.");
        return this with { Answers = Answers.Add(PuzzleAnswer.Of(turn, request)) };
    }

    private bool IsRepeat(TurnRequest request, int number) =>
        PuzzleAnswer.Judge(Puzzle.Game.Turns[number], request) switch
        {
            Legal legal => legal.Play == Answers[number].Move,
            Illegal => false,
            _ => Answers[number].Move is Pass,
        };
}
