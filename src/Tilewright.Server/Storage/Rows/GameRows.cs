using Tilewright.Club.Matches;

namespace Tilewright.Server.Storage.Rows;

// Tiles, moves and layouts are kept in the engine's own notation, and times in UTC.

/// <summary>A game's deal and house rules. With its seats, turns and results, it gives the whole match.</summary>
internal sealed record GameRow
{
    public required string Id { get; init; }

    /// <summary>
    /// How many times the game has changed. A change is stored only on top of the revision that it saw.
    /// </summary>
    public int Revision { get; init; }

    public required GameMode Mode { get; init; }

    public required string WordListId { get; init; }

    /// <summary>The name that the list was installed under, if it is not the server's own.</summary>
    public string? WordListName { get; init; }

    public required string Layout { get; init; }

    /// <summary>The bag before anyone drew.</summary>
    public required string Deal { get; init; }

    public required int SeatCount { get; init; }

    /// <summary>The seat that moves first.</summary>
    public int Opener { get; init; }

    public ChallengeRule Challenges { get; init; }

    public int? ClockSeconds { get; init; }

    public int IncrementSeconds { get; init; }

    public int? OvertimeSeconds { get; init; }

    public int? TurnSeconds { get; init; }

    public bool AllowsHints { get; init; }

    public bool CleanWords { get; init; }

    /// <summary>For a daily game, whose day's deal it is.</summary>
    public DateOnly? Day { get; init; }

    /// <summary>For a ranked daily game, its player. It is unique within the day, so nobody gets two.</summary>
    public string? DailyEntrant { get; init; }

    public bool Ranked { get; init; }

    public bool Rated { get; init; }

    /// <summary>Whether its host challenged a player by name.</summary>
    public bool Invited { get; init; }

    /// <summary>The tournament that it is a game of.</summary>
    public string? TournamentId { get; init; }

    /// <summary>For a listed game, until when the lobby offers it though its host is not there.</summary>
    public DateTime? ListedUntil { get; init; }

    /// <summary>How many lines its chat has had.</summary>
    public int MessageCount { get; init; }

    /// <summary>Whether anyone sat down at it from a page, and not through the API.</summary>
    public bool FromPages { get; init; }

    /// <summary>For a game that goes on from a review, how many turns it took over.</summary>
    public int? GivenTurns { get; init; }

    /// <summary>When it was dealt.</summary>
    public required DateTime StartedAt { get; init; }

    /// <summary>When its last player sat down.</summary>
    public DateTime? BeganAt { get; init; }

    /// <summary>The service's <see cref="UptimeRow.DowntimeMs"/> when it began.</summary>
    public long BeganDowntimeMs { get; init; }

    public string? RematchId { get; init; }

    public DateTime? FinishedAt { get; init; }

    public MatchEnding? Ending { get; init; }

    /// <summary>The version of the rules that gave its result.</summary>
    public int? RulesVersion { get; init; }

    /// <summary>The score that stands on the leaderboard, once there is one.</summary>
    public int? RankedScore { get; init; }

    /// <summary>Whether the first release stored it, so that its scores and result are still to be filled in.</summary>
    public bool NeedsUpgrade { get; init; }
}

/// <summary>
/// A seat belongs to a player, or has a computer's level. One that is only kept has no time of sitting down.
/// </summary>
internal sealed record SeatRow(
    string GameId,
    int Seat,
    string? PlayerId,
    string Name,
    DateTime? SatAt,
    Level? Level,
    bool Assisted
)
{
    public bool IsAccount { get; init; }

    /// <summary>Whether its player has turned off the others' chat.</summary>
    public bool HasMuted { get; init; }
}

internal enum KeyKind
{
    Token,
    Browser,
    Link,
}

/// <summary>The hash of a secret that opens a seat: its token, a browser's cookie, or its private link.</summary>
internal sealed record SeatKeyRow(string Hash, string GameId, int Seat, KeyKind Kind)
{
    /// <summary>The sign-in that made it, and with which it ends.</summary>
    public string? SignInId { get; init; }
}

/// <summary>One turn, as it was judged.</summary>
internal sealed record TurnRow(string GameId, int Number, int Seat, string Move, string Drawn, DateTime PlayedAt)
{
    public int Score { get; init; }

    /// <summary>The space-separated words that a play formed, or that failed a challenge.</summary>
    public string? Words { get; init; }

    /// <summary>For a challenge, whose play it was.</summary>
    public int? ChallengedSeat { get; init; }

    /// <summary>For a challenge, what that player gained or lost by it.</summary>
    public int ChallengedGain { get; init; }

    /// <summary>The time that was charged to the player to move.</summary>
    public long ElapsedMs { get; init; }

    /// <summary>The service's <see cref="UptimeRow.DowntimeMs"/> at the turn.</summary>
    public long DowntimeMs { get; init; }

    public bool TimedOut { get; init; }
}

/// <summary>How one seat finished. It is written once, with the last turn.</summary>
internal sealed record ResultRow(string GameId, int Seat, int Score, int Adjustment, int Overtime, bool IsWinner)
{
    /// <summary>Whether it shares the win.</summary>
    public bool IsDraw { get; init; }

    public int Bingos { get; init; }

    /// <summary>The main word of its top-scoring play.</summary>
    public string? BestWord { get; init; }

    public int BestScore { get; init; }
}

/// <summary>A request that took a seat, by the hash of its Idempotency-Key, so that a repeat takes no other.</summary>
internal sealed record SeatRequestRow(string KeyHash, string BodyHash, string GameId, int Seat, DateTime MadeAt);

/// <summary>The order of tiles that everyone gets on a day.</summary>
internal sealed record DailyDealRow(DateOnly Day, string TileSet, string Deal);
