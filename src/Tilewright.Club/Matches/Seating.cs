namespace Tilewright.Club.Matches;

/// <summary>Who sits where. A match begins once every seat has its player.</summary>
internal static class Seating
{
    public static Decision Take(Match match, Seat seat, bool isKept, Instant now)
    {
        if (match.IsCalledOff)
            return new Refused(RefusalKind.Conflict, "The game was called off.");
        if (seat.IsAccount && match.SeatOfAccount(seat.PlayerId) is not null)
            return new Refused(RefusalKind.Conflict, "You have a seat in this game already.");
        if (match.Seats.Length == match.SeatCount)
            return new Refused(RefusalKind.Conflict, "Every seat is taken. You can still watch the game.");
        if (match.Rules.Rated && seat is { IsAccount: false, Level: null })
            return new Refused(RefusalKind.NeedsAccount, "A rated game is for players with an account. Sign in first.");
        var taken = new SeatTaken(match.Seats.Length, seat with { SatAt = isKept ? null : now.Utc });
        return BeginIfFull(match, taken, now);
    }

    public static Applied Arrive(Match match, int number, Instant now)
    {
        var seat = match.Seats[number];
        if (seat.SatAt is not null || match.IsCalledOff)
            return new(match, []);
        return BeginIfFull(match, new SeatChanged(number, seat with { SatAt = now.Utc }), now);
    }

    public static Decision Rename(Match match, int number, string name) =>
        match.Seats[number].IsAccount
            ? new Refused(RefusalKind.Forbidden, "This seat bears its account's name.")
            : Change(match, number, match.Seats[number] with { Name = name });

    public static Applied Change(Match match, int number, Seat seat)
    {
        var changed = new SeatChanged(number, seat);
        return match.Seats[number] == seat ? new(match, []) : new(match.After(changed), [changed]);
    }

    private static Applied BeginIfFull(Match match, MatchEvent seated, Instant now)
    {
        var next = match.After(seated);
        if (next.Seats.Count(seat => seat.SatAt is not null) < next.SeatCount)
            return new(next, [seated]);
        var began = new MatchBegan(now);
        return new(next.After(began), [seated, began]);
    }
}
