namespace Tilewright.Club.Matches;

/// <summary>A move as a player gave it, before the rules have had their say.</summary>
internal abstract record Attempt
{
    /// <summary>What the game makes of it.</summary>
    public abstract Outcome TryOn(Game game);

    /// <summary>What the board alone makes of it, if it is a play, whether or not its words are known.</summary>
    public abstract Verdict? JudgeOn(Board board);
}

internal sealed record WrittenMove(Move Move) : Attempt
{
    public override Outcome TryOn(Game game) => game.Play(Move);

    public override Verdict? JudgeOn(Board board) => Move is Play play ? board.Judge(play) : null;
}

internal sealed record LooseTiles(IReadOnlyList<Placement> Tiles) : Attempt
{
    public override Outcome TryOn(Game game) => game.Play(Tiles);

    public override Verdict? JudgeOn(Board board) => board.Judge(Tiles);
}
