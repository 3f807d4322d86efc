namespace Tilewright;

/// <summary>Guesses what an endgame's move is worth, from what its leave can do next as the board stands.</summary>
internal sealed unsafe class MoveOrder
{
    private const int None = -1;
    private const int CostOfATurn = 20;
    private const int RiskOfOneSpot = 5;

    // For each subset, its best play, and the score of its best one in a line that is not beside that.
    private readonly FastArray<FoundPlay> top = new(SearchRack.SubsetCount);
    private readonly FastArray<int> elsewhere = new(SearchRack.SubsetCount);

    // What each leave is worth if it is played off in the best parts, and if it must take more than one turn.
    private readonly FastArray<int> worth = new(SearchRack.SubsetCount);
    private readonly FastArray<int> worthSlowly = new(SearchRack.SubsetCount);
    private EndgameSide mover = null!;
    private int goingOut;
    private int size;

    public void Read(EndgameBoard game, int haste)
    {
        mover = game.Mover;
        size = game.Board.Size;
        goingOut = game.Waiter.Points + haste;
        for (int leave = mover.Left; leave != 0; leave = (leave - 1) & mover.Left)
        {
            top[mover.Twin(leave)] = new() { Score = None };
            elsewhere[mover.Twin(leave)] = None;
        }
        for (int line = 0; line < game.Board.LineCount; line++)
        {
            foreach (ref readonly var play in game.PlaysOf(game.In(line, ofMover: true)))
            {
                int subset = mover.Twin(play.Used);
                if (play.Score > elsewhere[subset])
                    Note(play, subset);
            }
        }
        for (int leave = 0; (leave = (leave - mover.Left) & mover.Left) != 0; )
            Weigh(leave);
    }

    public int PromiseOf(in FoundPlay play)
    {
        int leave = mover.Left ^ play.Used;
        ref var next = ref top[mover.Twin(leave)];
        int spare = elsewhere[mover.Twin(leave)];
        int promise = worthSlowly[leave];
        if (play.Length > 0 && next.Score != None && Touch(play, next))
            promise = Math.Max(promise, spare == None ? promise : spare + goingOut - RiskOfOneSpot);
        else if (next.Score != None)
            promise = Math.Max(promise, next.Score + goingOut - (spare == None ? RiskOfOneSpot : 0));
        return play.Score + promise;
    }

    // A spot may be gone by the turn after next.
    private static int Later(int score) => score * 3 / 4;

    private void Note(in FoundPlay play, int subset)
    {
        ref var best = ref top[subset];
        if (best.Score == None || !Touch(play, best))
            elsewhere[subset] = Math.Min(play.Score, best.Score);
        if (play.Score > best.Score)
            best = play;
    }

    private void Weigh(int leave)
    {
        int best = -FinalScoring.GoingOutBonus(mover.PointsOf(leave)) - CostOfATurn;
        for (int part = (leave - 1) & leave; part != 0; part = (part - 1) & leave)
        {
            int score = top[mover.Twin(part)].Score;
            if (score != None)
                best = Math.Max(best, Later(score) + worth[leave ^ part] - CostOfATurn);
        }
        int atOnce = top[mover.Twin(leave)].Score;
        worthSlowly[leave] = best;
        worth[leave] = atOnce == None ? best : Math.Max(best, Later(atOnce) + goingOut);
    }

    /// <summary>Whether two plays' words overlap or lie side by side.</summary>
    private bool Touch(in FoundPlay one, in FoundPlay other)
    {
        static bool Reaches(in FoundPlay play, int place) =>
            place >= play.Start - 1 && place <= play.Start + play.Length;
        if (one.Line < size != other.Line < size)
            return Reaches(one, other.Line % size) && Reaches(other, one.Line % size);
        return Math.Abs(one.Line - other.Line) <= 1
            && one.Start <= other.Start + other.Length
            && other.Start <= one.Start + one.Length;
    }
}
