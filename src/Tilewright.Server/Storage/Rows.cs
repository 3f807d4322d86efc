using Tilewright.Server.Features.Games;

namespace Tilewright.Server.Storage;

// The tables. Tiles, moves and layouts are kept in the engine's own notation, and times in UTC.

/// <summary>
/// A game's opening. With its seats and turns, it gives the whole game. Rows are shared between requests, so none is
/// changed.
/// </summary>
internal sealed record GameRow
{
    public required string Id { get; init; }

    /// <summary>
    /// How many times the game, its seats or its turns have changed. A change is stored only on top of the revision
    /// that it saw.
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

    public ChallengeRule Challenges { get; init; }

    public int? ClockMinutes { get; init; }

    public bool AllowsHints { get; init; }

    /// <summary>For a daily game, whose day's deal it is.</summary>
    public DateOnly? Day { get; init; }

    /// <summary>
    /// For a ranked daily game, the hash of its browser's key. It is unique within the day, so no browser gets two.
    /// </summary>
    public string? DailyEntrant { get; init; }

    public bool Ranked { get; init; }

    public required DateTime StartedAt { get; init; }

    public string? RematchId { get; init; }

    // The rest of the columns follow from the turns, and are there to be searched by.

    public DateTime? FinishedAt { get; init; }

    /// <summary>The score that stands on the leaderboard, once there is one.</summary>
    public int? RankedScore { get; init; }

    /// <summary>While a computer is to move, when a server last took that on.</summary>
    public DateTime? ComputerSince { get; init; }

    public List<SeatRow> Seats { get; init; } = [];

    public List<TurnRow> Turns { get; init; } = [];

    public List<SeatKeyRow> Keys { get; init; } = [];
}

/// <summary>
/// A player: a computer if it has a level. A seat that is kept for someone, as in a rematch, has no time of sitting
/// down yet.
/// </summary>
internal sealed record SeatRow(
    string GameId,
    int Seat,
    string Name,
    DateTime? SatAt,
    Level? Level = null,
    bool Assisted = false
);

internal enum KeyKind
{
    Token,
    Browser,
    Link,
}

/// <summary>The hash of a secret that opens a seat: its token, a browser's cookie, or its private link.</summary>
internal sealed record SeatKeyRow(string Hash, string GameId, int Seat, KeyKind Kind);

/// <summary>
/// One turn, keyed by the game and its number. A challenge keeps the words that failed, separated by spaces.
/// </summary>
internal sealed record TurnRow(
    string GameId,
    int Number,
    int Seat,
    string Move,
    string Drawn,
    string? UnknownWords,
    DateTime PlayedAt
);

/// <summary>The order of tiles that everyone gets on a day.</summary>
internal sealed record DailyDealRow(DateOnly Day, string TileSet, string Deal);

/// <summary>A word list that games were dealt under, gzipped, so that they outlive its file.</summary>
internal sealed record WordListRow(string Id, string TileSet, byte[] Words);

internal sealed record AddedWordRow(string Word);

/// <summary>How many times something that servers keep in memory has changed.</summary>
internal sealed record RevisionRow(string Name, int Number);
