namespace Tilewright;

/// <summary>Judges boards that differ in a few lines from one that is surveyed already.</summary>
internal sealed class BoardJudge(Judgement judgement, Leaves leaves)
{
    private readonly BoardSurvey changes = new(judgement);
    private readonly Judge judge = new(judgement, leaves);

    /// <summary>The prospect of the player who has just moved.</summary>
    public Prospect Of(SearchBoard board, ulong changedLines, BoardSurvey rest, in Standing standing)
    {
        changes.Update(board, changedLines);
        changes.AddUp(changedLines, rest, out var openings);
        return judge.Of(openings, standing);
    }
}
