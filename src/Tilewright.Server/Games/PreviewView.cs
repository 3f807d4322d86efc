namespace Tilewright.Server;

/// <summary>What a move would do. Tiles that lie legally have their words and score, even if a word is unknown.</summary>
internal sealed record PreviewView(
    bool Valid, int? Score, IReadOnlyList<WordView> Words, int Bonus, RejectionKind? Reason, string? Message, IReadOnlyList<string> Squares)
{
    public static PreviewView Of(Game game, MoveRequest request)
    {
        var refusal = request.TryOn(game) is Rejected(var reason) ? MoveProblem.Of(reason) : null;
        var legal = refusal is null or { Reason: RejectionKind.UnknownWords } ? request.JudgeOn(game) as Legal : null;
        WordView[] words = [.. legal?.Words.Select(formed => new WordView(formed.Word.Text, formed.Score)) ?? []];
        int bonus = legal?.Score - words.Sum(word => word.Score) ?? 0;
        return new(refusal is null, legal?.Score, words, bonus, refusal?.Reason, refusal?.Message, refusal?.Squares ?? []);
    }
}
