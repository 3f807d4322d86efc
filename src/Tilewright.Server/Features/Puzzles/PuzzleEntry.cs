using System.Collections.Immutable;
using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>What a player made of a turn: a play or a pass.</summary>
internal sealed record PuzzleAnswer(Move Move, int Score);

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
        var answer = Judge(turn, request) switch
        {
            Legal legal => new PuzzleAnswer(legal.Play, legal.Score),
            Illegal(var reason) => throw new ProblemException(MoveProblem.Of(reason)),
            _ => new PuzzleAnswer(Move.Pass, 0),
        };
        return this with { Answers = Answers.Add(answer) };
    }

    /// <summary>What a turn makes of a request's play, or null for a pass.</summary>
    /// <exception cref="ProblemException">The request holds neither.</exception>
    public static Verdict? Judge(DuplicateTurn turn, MoveRequest request)
    {
        var (attempt, fault) = request.Read(turn.Rules.TileSet);
        return attempt switch
        {
            WrittenMove(Play play) => turn.Judge(play),
            LooseTiles(var tiles) => turn.Judge(tiles),
            WrittenMove(Pass) => null,
            _ => throw new ProblemException(MoveProblem.BadNotation(fault ?? "A puzzle takes a play, or '-' to pass.")),
        };
    }

    private bool IsRepeat(TurnRequest request, int number) =>
        Judge(Puzzle.Game.Turns[number], request) switch
        {
            Legal legal => legal.Play == Answers[number].Move,
            Illegal => false,
            _ => Answers[number].Move is Pass,
        };
}
