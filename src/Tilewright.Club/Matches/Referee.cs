namespace Tilewright.Club.Matches;

/// <summary>
/// Decides each command: a turn is made at most once, in time, from the right seat, and by the rules.
/// </summary>
internal static class Referee
{
    public static Decision Decide(Match match, Command command, Instant now) =>
        command switch
        {
            TakeSeat(var seat, var isKept) => Seating.Take(match, seat, isKept, now),
            Arrive(var seat) => Seating.Arrive(match, seat, now),
            Rename(var seat, var name) => Seating.Rename(match, seat, name),
            TakeTurn turn => TakeTurn(match, turn, now),
            RepeatTurn(var turn) => Record(match, match.Game.Replay(turn.Seat, turn.Move, turn.Drawn), now),
            Resign(var seat) => Resign(match, seat, now),
            TakeHint(var seat) => TakeHint(match, seat, now),
            CheckTime => ExpireIfDue(match, now),
            _ => throw new ArgumentOutOfRangeException(nameof(command)),
        };

    /// <summary>Why nothing can be played, or null if the game is on.</summary>
    public static Refused? WhyNotPlaying(Match match) =>
        match.Status switch
        {
            GameStatus.Waiting => Conflict("The game has not begun: it is waiting for players."),
            GameStatus.Finished => Conflict("The game is over."),
            _ => null,
        };

    /// <summary>Adds a turn that the engine accepted, and the result if it is the last.</summary>
    public static Applied Record(Match match, Game next, Instant now) =>
        Record(match, next, MatchTurn.Of(next.LastTurn!, now, match.Elapsed(now)));

    private static Applied Record(Match match, Game next, MatchTurn turn)
    {
        var made = new TurnMade(match.Turns.Length, turn);
        var after = match.After(turn, next);
        if (!next.IsOver)
            return new(after, [made]);
        var ended = new MatchEnded(MatchResult.Of(after));
        return new(after.After(ended), [made, ended]);
    }

    private static Refused Conflict(string message) => new(RefusalKind.Conflict, message);

    private static bool IsTimeUp(Match match, Instant now) => match.TimeToDeadline(now) <= TimeSpan.Zero;

    private static Decision TakeTurn(Match match, TakeTurn turn, Instant now)
    {
        var game = match.Game;
        if (turn.Attempt is WrittenMove(Resignation) && match is { HasBegun: false, Rules.TournamentId: not null })
            return new Refused(
                RefusalKind.Forbidden,
                "A tournament's game can't be called off. Withdraw from the tournament."
            );
        if (turn.Attempt is WrittenMove(Resignation))
            return Resign(match, turn.Seat, now);
        if (IsRepeat(match, turn))
            return new Applied(match, []);
        if (WhyNotPlaying(match) is { } notPlaying)
            return notPlaying;
        if (turn.Number is null)
            return new Refused(
                RefusalKind.Incomplete,
                $"Send the view's 'turn' with the move. It is {game.TurnCount}."
            );
        if (turn.Number != game.TurnCount)
            return Conflict($"The game is at turn {game.TurnCount}, not {turn.Number}.");
        if (turn.Seat != game.ToMove)
            return Conflict("It is not your turn.");
        if (IsTimeUp(match, now))
            return Conflict("Your time is up.");
        if (turn.Attempt is null)
            return new Refused(RefusalKind.UnreadableMove, turn.Fault ?? "There is no move.");

        var outcome = turn.Attempt.TryOn(game);
        if (outcome is Rejected(var reason))
            return new Refused(RefusalKind.IllegalMove, reason.Message) { Rejection = reason };
        return Record(match, outcome.OrThrow(), now);
    }

    private static bool IsRepeat(Match match, TakeTurn turn)
    {
        if (turn.Number is not { } number || number < 0 || number >= match.Turns.Length)
            return false;
        var made = match.Turns[number];

        // One play can be written in several ways, and its words may have been taken out of the list since.
        var verdict = turn.Attempt?.JudgeOn(match.GameAt(number).Board);
        var meant = verdict is Legal legal ? legal.Play : (turn.Attempt as WrittenMove)?.Move;
        return made.Seat == turn.Seat && made.Move == meant;
    }

    private static Decision Resign(Match match, int seat, Instant now)
    {
        if (match.IsCalledOff || match.Game.Players[seat].HasResigned)
            return new Applied(match, []);
        if (!match.HasBegun)
        {
            var calledOff = new MatchEnded(MatchResult.CalledOff(now.Utc));
            return new Applied(match.After(calledOff), [calledOff]);
        }
        if (WhyNotPlaying(match) is { } over)
            return over;

        // Whoever gives up waiting for a player whose time is up must not lose to them.
        var (timed, timeouts) = ExpireIfDue(match, now);
        if (timed.Result is not null || timed.Game.Players[seat].HasResigned)
            return new Applied(timed, timeouts);
        var (resigned, events) = Record(timed, timed.Game.Resign(seat).OrThrow(), now);
        return new Applied(resigned, [.. timeouts, .. events]);
    }

    private static Applied ExpireIfDue(Match match, Instant now)
    {
        if (!IsTimeUp(match, now))
            return new(match, []);
        int seat = match.Game.ToMove;
        var next = match.Game.Resign(seat).OrThrow();

        // The clock stops at its limit, however late that is noticed.
        var elapsed = match.Clocks!.AllowanceOf(seat)!.Value;
        return Record(match, next, MatchTurn.Of(next.LastTurn!, now, elapsed) with { TimedOut = true });
    }

    private static Decision TakeHint(Match match, int seat, Instant now)
    {
        if (!match.OffersHints(now))
            return new Refused(RefusalKind.Forbidden, WhyNoHints(match.Rules));
        if (WhyNotPlaying(match) is { } notPlaying)
            return notPlaying;
        if (seat != match.ToMove)
            return Conflict("It is not your turn.");
        if (match.Game.AwaitsFinalChallenge)
            return Conflict("The last tile has been played: pass to accept it, or challenge.");
        return Seating.Change(match, seat, match.Seats[seat] with { Assisted = true });
    }

    private static string WhyNoHints(HouseRules rules) =>
        rules switch
        {
            { Ranked: true } => "A ranked game offers no hints.",
            { Rated: true } => "A rated game offers no hints.",
            { AllowsHints: false } => "This game's house rules allow no hints.",
            _ => "Today's deal offers no hints until its day ends, as others still play it for the leaderboard.",
        };
}
