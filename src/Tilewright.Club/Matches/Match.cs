using System.Collections.Immutable;

namespace Tilewright.Club.Matches;

internal enum GameStatus
{
    Waiting,
    Playing,
    Finished,
}

/// <summary>
/// A game with its seats, house rules, clocks and result. A command and an instant give the next match and what
/// happened, or a refusal. Only events change it, so one that is restored from them is the same match.
/// </summary>
internal sealed record Match
{
    /// <summary>A match with no one seated yet.</summary>
    /// <param name="rules">The house rules.</param>
    /// <param name="game">The deal, which also says how many seats there are and which opens.</param>
    public Match(HouseRules rules, Game game)
    {
        Rules = rules;
        Game = game;
    }

    public HouseRules Rules { get; }

    public Game Game { get; private init; }

    /// <summary>The seats that are taken or kept, in the order of joining.</summary>
    public ImmutableArray<Seat> Seats { get; private init; } = [];

    public ImmutableArray<MatchTurn> Turns { get; private init; } = [];

    /// <summary>Null until the match begins.</summary>
    public Clocks? Clocks { get; private init; }

    public MatchResult? Result { get; private init; }

    public int SeatCount => Game.Players.Count;

    public bool HasBegun => Clocks is not null;

    public bool IsCalledOff => Result?.Ending == MatchEnding.CalledOff;

    public bool IsPlayedOut => Result is not null && !IsCalledOff;

    public GameStatus Status
    {
        get
        {
            if (Result is not null)
                return GameStatus.Finished;
            return HasBegun ? GameStatus.Playing : GameStatus.Waiting;
        }
    }

    public int? ToMove => Status == GameStatus.Playing ? Game.ToMove : null;

    /// <summary>The level of the computer whose turn it is, if it is one's.</summary>
    public Level? ComputerToMove => ToMove is { } seat ? Seats[seat].Level : null;

    /// <summary>The seat whose clock runs. A computer's never does.</summary>
    public int? OnTheClock => ComputerToMove is null ? ToMove : null;

    /// <summary>
    /// The seat of a person whom another waits for: to move, or to take a seat that is kept for them.
    /// </summary>
    public int? AwaitedSeat
    {
        get
        {
            if (Rules.Mode != GameMode.Friends || Result is not null)
                return null;
            if (HasBegun)
                return OnTheClock;
            int seated = Seats.TakeWhile(seat => seat.SatAt is not null).Count();
            return seated < Seats.Length ? seated : null;
        }
    }

    /// <summary>Resigning skips the count of the rack, so it gives up the place on the leaderboard.</summary>
    public bool IsRanked => Rules.Ranked && Result?.Ending != MatchEnding.Resigned;

    /// <summary>A game that ends before each player has had a turn says nothing of their strength.</summary>
    public bool CountsForRatings =>
        Rules.Rated
        && IsPlayedOut
        && Turns.Where(turn => turn.Move is not Resignation).DistinctBy(turn => turn.Seat).Count() == SeatCount;

    public int? SeatOfAccount(string? accountId)
    {
        for (int seat = 0; seat < Seats.Length; seat++)
        {
            if (Seats[seat].IsAccount && Seats[seat].PlayerId == accountId)
                return seat;
        }
        return null;
    }

    public Decision Apply(Command command, Instant now) => Referee.Decide(this, command, now);

    /// <summary>The match after something that has been decided, now or before it was stored.</summary>
    /// <exception cref="InvalidOperationException">A turn does not fit the game.</exception>
    public Match After(MatchEvent happened) =>
        happened switch
        {
            SeatTaken(_, var seat) => this with { Seats = Seats.Add(seat) },
            SeatChanged(var number, var seat) => this with { Seats = Seats.SetItem(number, seat) },
            MatchBegan(var at) => this with { Clocks = Clocks.Start(Rules.Time, SeatCount, at) },
            TurnMade(_, var turn) => After(
                turn,
                Game.Replay(turn.Seat, turn.Move, turn.Drawn, turn.Challenge?.UnknownWords)
            ),
            MatchEnded(var result) => this with { Result = result },
            _ => throw new ArgumentOutOfRangeException(nameof(happened)),
        };

    /// <summary>The match after a turn that the engine has made already.</summary>
    public Match After(MatchTurn turn, Game next)
    {
        int mover = Game.ToMove;
        var clocks = Clocks!.Charge(mover, turn.Elapsed, turn.At);

        // A challenge, or a bystander's resignation, can leave the same player to move.
        if (next.ToMove != mover)
            clocks = clocks.EndTurn(mover, earnsIncrement: turn.Move is not Resignation && OnTheClock is not null);
        return this with { Game = next, Turns = Turns.Add(turn), Clocks = clocks };
    }

    /// <summary>A seat's score by the turns as they were judged, or its final one.</summary>
    public int ScoreOf(int seat)
    {
        if (IsPlayedOut)
            return Result!.Seats[seat].Score;
        int score = 0;
        foreach (var turn in Turns)
            score += turn.GainOf(seat);
        return score;
    }

    public bool HasTimedOut(int seat) =>
        Game.Players[seat].HasResigned && Turns.Any(turn => turn.TimedOut && turn.Seat == seat);

    /// <summary>The time that has been charged to the player to move since the last turn.</summary>
    public TimeSpan Elapsed(Instant now) => OnTheClock is null ? TimeSpan.Zero : Rules.Time.Between(Clocks!.Since, now);

    /// <summary>What a seat's clock shows, which is negative in overtime; null without a clock.</summary>
    public TimeSpan? Remaining(int seat, Instant now)
    {
        if (Clocks is null || Rules.Time.Clock is null)
            return Rules.Time.Clock;
        return Clocks.Remaining[seat] - (seat == OnTheClock ? Elapsed(now) : TimeSpan.Zero);
    }

    /// <summary>How long until the player to move loses on time; null if they can't.</summary>
    public TimeSpan? TimeToDeadline(Instant now) =>
        OnTheClock is { } seat ? Clocks!.AllowanceOf(seat) - Elapsed(now) : null;

    /// <summary>A hint on today's deal could be copied into a ranked game of it.</summary>
    public bool OffersHints(Instant now) => Rules.AllowsHints && !Rules.IsStrict && !Rules.IsDealOpen(now);

    /// <summary>The game as it stood when this many turns had been made.</summary>
    public Game GameAt(int turns)
    {
        var game = Game;
        while (game.TurnCount > turns)
            game = game.Previous!;
        return game;
    }
}
