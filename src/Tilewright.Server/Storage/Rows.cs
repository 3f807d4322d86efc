namespace Tilewright.Server;

// The tables. Tiles, moves and layouts are kept in the engine's own notation, and times in UTC.

/// <summary>A game's opening. With its turns, it gives the whole game.</summary>
internal sealed class GameRow
{
    public required string Id { get; init; }

    public required GameMode Mode { get; init; }

    public required string WordListId { get; init; }

    public required string Layout { get; init; }

    /// <summary>The bag before anyone drew.</summary>
    public required string Deal { get; init; }

    /// <summary>For a daily game, whose day's deal it is.</summary>
    public DateOnly? Day { get; init; }

    /// <summary>For a ranked daily game, the hash of its browser's key. It is unique within the day, so no browser gets two.</summary>
    public string? DailyEntrant { get; init; }

    public required bool Ranked { get; init; }

    public required DateTime StartedAt { get; init; }

    public DateTime? FinishedAt { get; set; }

    /// <summary>The score that stands on the leaderboard, once there is one.</summary>
    public int? RankedScore { get; set; }

    public List<SeatRow> Seats { get; init; } = [];

    public List<TurnRow> Turns { get; init; } = [];

    public List<SeatKeyRow> Keys { get; init; } = [];
}

internal sealed record SeatRow(string GameId, int Seat, string Name);

/// <summary>The hash of a secret that opens a seat: its token, or a browser's cookie.</summary>
internal sealed record SeatKeyRow(string Hash, string GameId, int Seat);

/// <summary>One turn. Its key, the game and the number, is what settles races and retries.</summary>
internal sealed record TurnRow(string GameId, int Number, int Seat, string Move, string Drawn, DateTime PlayedAt);

/// <summary>The order of tiles that everyone gets on a day.</summary>
internal sealed record DailyDealRow(DateOnly Day, string TileSet, string Deal);

/// <summary>A word list that games were dealt under, gzipped, so that they outlive its file.</summary>
internal sealed record WordListRow(string Id, string TileSet, byte[] Words);

internal sealed record AddedWordRow(string Word);
