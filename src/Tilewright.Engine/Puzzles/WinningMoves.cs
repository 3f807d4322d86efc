namespace Tilewright;

/// <summary>Proves which moves win an endgame, within a count of positions that is the same on any machine.</summary>
internal sealed class WinningMoves(Lexicon lexicon, CancellationToken cancellation)
{
    private const int Effort = 20_000;

    private readonly EndgameSolver solver = new(lexicon, threads: 1);
    private readonly Deadline deadline = Deadline.AfterEffort(Effort, cancellation);

    /// <summary>The position's value and best line, or null if that is not proven in time.</summary>
    public EndgameResult? Solve(Position position) =>
        solver.Solve(position.Board, position.Rack, position.Unseen, deadline) is { IsExact: true } result
            ? result
            : null;

    /// <summary>Whether a move wins against best play, or null if that is not proven in time.</summary>
    public bool? Wins(Position position, Move move, int score)
    {
        int lead = position.Scores[0] - position.Scores[1] + score;
        var leave = position.Rack - move.Tiles;
        if (leave.Count == 0)
            return lead + FinalScoring.GoingOutBonus(position.Unseen.Points) > 0;
        var search = solver.SearchOf(0, position.Board.Layout);
        var after = move is Play play ? position.Board.With(play) : position.Board;
        search.Game.Load(after.Cells, position.Unseen.Codes, leave.Codes);
        search.Deadline = deadline;
        int reply = search.Prove(lead - 1);
        cancellation.ThrowIfCancellationRequested();
        return search.IsOutOfTime ? null : reply < lead;
    }
}
