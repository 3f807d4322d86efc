using Tilewright.Club.Matches;
using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Club.Tournaments;

/// <summary>How an event is run: its system and length, and when its rounds begin.</summary>
/// <param name="System">How the next round is paired.</param>
/// <param name="Rounds">How many are planned, or null for as many as let everyone meet once.</param>
internal sealed record Programme(PairingSystem System, int? Rounds)
{
    /// <summary>Whether its games are played here, and its rounds follow each other by themselves.</summary>
    public bool IsOnline { get; init; }

    /// <summary>Whether players may enter, and come back, without the director.</summary>
    public bool TakesEntries { get; init; } = true;

    /// <summary>Over the board, what the round's clock starts from.</summary>
    public TimeSpan RoundTime { get; init; }

    /// <summary>Online, how long a round's pairings are shown before its games start.</summary>
    public TimeSpan Break { get; init; }

    /// <summary>Online, how long a game waits for its players.</summary>
    public TimeSpan ShowUpTime { get; init; }

    public int RoundsOf(Tournament tournament)
    {
        int players = tournament.Active.Count();
        return Math.Max(tournament.Rounds.Length, Rounds ?? Math.Max(1, players - 1 + players % 2));
    }

    public bool IsOver(Tournament tournament) =>
        tournament.IsComplete && tournament.Rounds.Length == RoundsOf(tournament);

    /// <summary>Pairs a round. Online, the break before it begins.</summary>
    public Tournament PairNext(Tournament tournament, Instant now)
    {
        if (IsOnline && !tournament.IsComplete)
            throw new TournamentException($"Round {tournament.CurrentRound} is still being played.");
        var paired = tournament.PairNextRound(System);
        return IsOnline
            ? paired.With(paired.Rounds.Length, paired.Rounds[^1] with { DueAt = now.ServiceTime + Break })
            : paired;
    }

    /// <summary>Starts a round's clock, or its games. Only a clock can be started again.</summary>
    public Tournament Start(Tournament tournament, int number, Instant now)
    {
        var round = tournament.RoundAt(number);
        return IsOnline && round.StartedAt is not null
            ? tournament
            : tournament.With(number, round with { StartedAt = now.Utc, DueAt = null });
    }

    /// <summary>Online, does what is due: it pairs the round after one that is over, and ends a break.</summary>
    public Tournament Advance(Tournament tournament, Instant now)
    {
        if (!IsOnline || tournament.Rounds.IsEmpty)
            return tournament;
        if (tournament.IsComplete && !IsOver(tournament) && tournament.Active.Count() > 1)
            tournament = PairNext(tournament, now);
        return tournament.Rounds[^1].DueAt <= now.ServiceTime
            ? Start(tournament, tournament.Rounds.Length, now)
            : tournament;
    }
}
