namespace Tilewright;

/// <summary>
/// Where a game stands between two turns, and how each kind of turn changes that. <see cref="Game"/> decides what is
/// allowed.
/// </summary>
internal readonly record struct Table(
    Board Board,
    Bag Bag,
    PlayerState[] Players,
    int ToMove = 0,
    int Scoreless = 0,
    GameEnding? Ending = null
)
{
    public bool SomeoneIsOut => Array.Exists(Players, player => player is { Rack.Count: 0, HasResigned: false });

    private int Active
    {
        get
        {
            int active = 0;
            foreach (var player in Players)
                active += player.HasResigned ? 0 : 1;
            return active;
        }
    }

    public Table With(int seat, Rack rack, int gain)
    {
        PlayerState[] players = [.. Players];
        players[seat] = players[seat] with { Rack = rack, Score = players[seat].Score + gain };
        return this with { Players = players };
    }

    public Table AfterMove(Rack rack, int score) =>
        With(ToMove, rack, score) with
        {
            ToMove = NextSeat(),
            Scoreless = score > 0 ? 0 : Scoreless + 1,
        };

    public Table AfterPass()
    {
        var next = AfterMove(Players[ToMove].Rack, 0);
        return Players.Length == 1 ? next.EndedBy(GameEnding.Stalled) : next.Settled();
    }

    /// <summary>
    /// The table with a play taken back, which then counts as a scoreless turn. The challenger is still to move.
    /// </summary>
    public Table Withdrawing(Turn play, Table before, Bag refilled)
    {
        var refunded = With(play.Seat, play.Rack, -play.Score);
        var restored = refunded with { Board = before.Board, Bag = refilled, Scoreless = before.Scoreless + 1 };
        return restored.Settled();
    }

    /// <summary>The table after a resignation. That rack stays out of play.</summary>
    public Table Without(int seat)
    {
        PlayerState[] players = [.. Players];
        players[seat] = players[seat] with { HasResigned = true };
        var next = this with { Players = players };
        if (next.Active <= 1 || Players[seat].Rack.Count == 0)
            return next.EndedBy(GameEnding.Resigned);
        if (seat != ToMove)
            return next;

        // Leaving instead of answering the last play lets it stand.
        next = next with { ToMove = next.NextSeat() };
        return SomeoneIsOut ? next.EndedBy(GameEnding.WentOut) : next;
    }

    /// <summary>The table, ended if a player is out or nobody is scoring.</summary>
    public Table Settled() => SomeoneIsOut ? EndedBy(GameEnding.WentOut) : Stalling();

    /// <summary>The table, ended only if nobody is scoring: a play that goes out may still be challenged.</summary>
    public Table Stalling() =>
        Players.Length > 1 && Scoreless >= GameRules.ScorelessTurnsEach * Active && !SomeoneIsOut
            ? EndedBy(GameEnding.Stalled)
            : this;

    public Position SeenByMover(LastMove? last)
    {
        var racks = new Rack[Players.Length];
        var scores = new int[Players.Length];
        racks[0] = Players[ToMove].Rack;
        for (int i = 0; i < scores.Length; i++)
            scores[i] = Players[(ToMove + i) % scores.Length].Score;
        return new(Board, racks, scores, Scoreless, lexiconName: null) { LastMove = last };
    }

    private Table EndedBy(GameEnding ending) =>
        this with
        {
            Players = FinalScoring.Settle(Players, ending),
            Ending = ending,
        };

    private int NextSeat()
    {
        int seat = (ToMove + 1) % Players.Length;
        while (Players[seat].HasResigned)
            seat = (seat + 1) % Players.Length;
        return seat;
    }
}
