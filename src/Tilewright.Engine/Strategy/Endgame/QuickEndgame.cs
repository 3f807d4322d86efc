namespace Tilewright;

/// <summary>
/// A very short search of an endgame. It is given an effort and not a time, so it has one answer on any machine.
/// </summary>
internal sealed class QuickEndgame(Lexicon lexicon)
{
    private const int Effort = 8;
    private const int TableSize = 1 << 9;

    private readonly EndgameSolver solver = new(lexicon, threads: 1, TableSize);

    public EndgameResult Solve(Board board, Rack mover, Rack waiter)
    {
        solver.Forget();
        return solver.Solve(board, mover, waiter, Deadline.AfterEffort(Effort));
    }

    /// <summary>About how far ahead the player to move will end.</summary>
    public int FinalLead(SearchBoard board, Hand mover, Hand waiter)
    {
        solver.Forget();
        int gain = solver.ValueOf(board, mover, waiter, Deadline.AfterEffort(Effort));
        return mover.Score - waiter.Score + gain;
    }
}
