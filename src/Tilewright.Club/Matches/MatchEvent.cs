namespace Tilewright.Club.Matches;

/// <summary>Something that happened in a match. The set is closed.</summary>
internal abstract record MatchEvent;

internal sealed record SeatTaken(int Number, Seat Seat) : MatchEvent;

internal sealed record SeatChanged(int Number, Seat Seat) : MatchEvent;

/// <summary>Every seat has its player, and the clocks start.</summary>
internal sealed record MatchBegan(Instant At) : MatchEvent;

internal sealed record TurnMade(int Number, MatchTurn Turn) : MatchEvent;

internal sealed record MatchEnded(MatchResult Result) : MatchEvent;
