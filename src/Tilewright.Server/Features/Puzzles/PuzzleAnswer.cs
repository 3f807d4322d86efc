using Tilewright.Club.Matches;
using Tilewright.Server.Features.Games;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Puzzles;

/// <summary>What a player made of a turn of Duplicate: a play or a pass.</summary>
internal sealed record PuzzleAnswer(Move Move, int Score)
{
    /// <exception cref="ProblemException">The request holds neither, or the rules refuse it.</exception>
    public static PuzzleAnswer Of(DuplicateTurn turn, MoveRequest request) =>
        Judge(turn, request) switch
        {
            Legal legal => new(legal.Play, legal.Score),
            Illegal(var reason) => throw new ProblemException(MoveProblem.Of(reason)),
            _ => new(Move.Pass, 0),
        };

    public static PreviewView Preview(DuplicateTurn turn, MoveRequest request) => PreviewView.Of(Judge(turn, request));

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
            _ => throw new ProblemException(
                MoveProblem.BadNotation(fault ?? "Duplicate takes a play, or '-' to pass.")
            ),
        };
    }
}
