using System.Text.Json.Serialization;
using Tilewright.Club.Matches;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>All that one caller may know of a game. Only <see cref="GameViews"/> makes one.</summary>
internal sealed record GameView
{
    public required string Id { get; init; }

    /// <summary>The seat's token, given once, when the seat is taken.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Token { get; init; }

    /// <summary>Rises with every change that is stored, so of two views the one with the higher is the newer.</summary>
    public required int Revision { get; init; }

    public required GameMode Mode { get; init; }

    public required DateOnly? Day { get; init; }

    public required bool Ranked { get; init; }

    /// <summary>Whether anyone has taken a hint.</summary>
    public required bool Assisted { get; init; }

    /// <summary>
    /// Whether the board and history are withheld, as a daily game's are from others until its day ends.
    /// </summary>
    public required bool Hidden { get; init; }

    public required string Lexicon { get; init; }

    public required RulesView Rules { get; init; }

    public required GameStatus Status { get; init; }

    public required int Turn { get; init; }

    public required int? ToMove { get; init; }

    /// <summary>Whether the player to move may challenge the last play.</summary>
    public required bool CanChallenge { get; init; }

    /// <summary>Whether someone has gone out, so that the player to move may only pass or challenge.</summary>
    public required bool AwaitsFinalChallenge { get; init; }

    public required ClockView? Clock { get; init; }

    /// <summary>How long until the player to move loses on time, if they can.</summary>
    public required long? DeadlineMs { get; init; }

    public required int? Seat { get; init; }

    public required string? Rack { get; init; }

    public required HandView? Hand { get; init; }

    public required string Board { get; init; }

    /// <summary>The board again, tile by tile.</summary>
    public required IReadOnlyList<PlacementView> Tiles { get; init; }

    public required int Bag { get; init; }

    public required IReadOnlyList<PlayerView> Players { get; init; }

    public required IReadOnlyList<HistoryEntry> History { get; init; }

    public required MatchEnding? Ending { get; init; }

    public required IReadOnlyList<int> Winners { get; init; }

    /// <summary>The id of the rematch, once someone has asked for one.</summary>
    public required string? Rematch { get; init; }

    /// <summary>For a player, how many lines the chat has had. When it rises, there is a new one to fetch.</summary>
    public required int? MessageCount { get; init; }
}

/// <summary>
/// The clocks as the view was made: what each seat has left, which is negative in overtime, and whose is running.
/// </summary>
internal sealed record ClockView(IReadOnlyList<long> RemainingMs, int? Running)
{
    public static ClockView? Of(Match match, Instant now)
    {
        if (match.Rules.Time.Clock is null)
            return null;
        long[] remaining = new long[match.SeatCount];
        for (int seat = 0; seat < remaining.Length; seat++)
            remaining[seat] = (long)match.Remaining(seat, now)!.Value.TotalMilliseconds;
        return new(remaining, match.OnTheClock);
    }
}
