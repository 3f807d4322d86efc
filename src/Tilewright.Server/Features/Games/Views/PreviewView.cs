using Tilewright.Club.Matches;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>
/// What a move would do. Tiles that lie legally have their words and score, even if a word is unknown.
/// </summary>
internal sealed record PreviewView(
    bool Valid,
    int? Score,
    IReadOnlyList<WordView> Words,
    int Bonus,
    RejectionKind? Reason,
    string? Message,
    IReadOnlyList<string> Squares
)
{
    /// <summary>Where words are open to challenge, it never tells whether they are good.</summary>
    public static PreviewView Of(Game game, int seat, MoveRequest request)
    {
        var (attempt, fault) = request.Read(game.Rules.TileSet);
        if (attempt is null)
            return OfUnreadable(request, fault!, isOnTurn: seat == game.ToMove);

        // The game would try the move against the rack of the player to move, which no one else may probe.
        var reason = seat == game.ToMove ? (attempt.TryOn(game) as Rejected)?.Reason : FaultOutOfTurn(game, attempt);
        var refusal = reason is null ? null : MoveProblem.Of(reason);
        var legal = refusal is null or { Reason: RejectionKind.UnknownWords }
            ? attempt.JudgeOn(game.Board) as Legal
            : null;
        WordView[] words = [.. legal?.Words.Select(formed => new WordView(formed.Word.Text, formed.Score)) ?? []];
        int bonus = legal?.Score - words.Sum(word => word.Score) ?? 0;
        return new(
            refusal is null,
            legal?.Score,
            words,
            bonus,
            refusal?.Reason,
            refusal?.Message,
            refusal?.Squares ?? []
        );
    }

    /// <summary>What a puzzle makes of a play, or with null of another move.</summary>
    public static PreviewView Of(Verdict? verdict)
    {
        switch (verdict)
        {
            case Legal(_, var score, var formed):
                WordView[] words = [.. formed.Select(word => new WordView(word.Word.Text, word.Score))];
                return new(Valid: true, score, words, score - words.Sum(word => word.Score), null, null, []);
            case Illegal(var reason):
                var refusal = MoveProblem.Of(reason);
                return new(Valid: false, null, [], 0, refusal.Reason, refusal.Message, refusal.Squares);
            default:
                return new(Valid: true, null, [], 0, null, null, []);
        }
    }

    // Notation may be half typed, but tiles that can't be read are a fault of the request.
    private static PreviewView OfUnreadable(MoveRequest request, string fault, bool isOnTurn)
    {
        if (request is not { Move: not null, Tiles: null })
            throw new ProblemException(MoveProblem.BadNotation(fault));
        return isOnTurn ? new(Valid: false, null, [], 0, RejectionKind.BadNotation, fault, []) : throw NotAPlay();
    }

    private static Rejection? FaultOutOfTurn(Game game, Attempt attempt) =>
        attempt.JudgeOn(game.Board) switch
        {
            Illegal(var reason) => reason,
            Legal legal => game.Rules.Challenges == ChallengeRule.None ? game.CheckWords(legal) : null,
            _ => throw NotAPlay(),
        };

    private static ProblemException NotAPlay() => new(409, "It is not your turn, so only a play can be previewed.");
}
