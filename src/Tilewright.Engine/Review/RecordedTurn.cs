namespace Tilewright;

/// <summary>A turn of a record, with the changes of score that followed it before the next.</summary>
internal sealed record RecordedTurn(int Number, RecordEntry Entry, IReadOnlyList<RecordEntry> Adjustments)
{
    /// <summary>Whether its play was challenged off.</summary>
    public bool WasWithdrawn { get; init; }

    /// <summary>Each seat's total after it and its adjustments.</summary>
    public IReadOnlyList<int> Totals { get; init; } = [];

    /// <summary>What its player faced.</summary>
    public Position Before => Entry.Before;

    /// <summary>How many tiles the bag held before it, whatever is known of the racks.</summary>
    public int BagCount => BagWith(Entry.Before.Board.Count);

    public int BagCountAfter =>
        BagWith(Entry.Before.Board.Count + (Entry.Kind == RecordEntryKind.Play && !WasWithdrawn ? Entry.TileCount : 0));

    /// <summary>Why the best moves can't be known, or set beside this one.</summary>
    public string? WhyNotJudged =>
        Entry switch
        {
            { RackSize: 0 } => "The player had no tiles left.",
            { Rack.Count: 0 } => "The rack is not known.",
            { Rack.Count: > Rack.FullSize } => $"The rack is recorded with {Entry.Rack.Count} tiles.",
            _ when Entry.Rack.Count < Entry.RackSize =>
                $"The rack is only partly known: {Entry.Rack.Count} of {Entry.RackSize} tiles.",
            _ when !Entry.Rack.Contains(Entry.Tiles) => "The recorded rack lacks tiles of the move.",
            { Move: null } => "The tiles that were exchanged are not known.",
            _ when Entry.Before.Fault() is { } fault => fault,
            { Before: { PlayerCount: > 1, UnseenCount: 0 } } => "The other player had gone out.",
            _ => null,
        };

    public static IReadOnlyList<RecordedTurn> AllOf(GameRecord record)
    {
        var turns = new List<RecordedTurn>();
        var totals = new int[record.Players.Count];
        foreach (var entry in record.Entries)
        {
            totals[entry.Seat] = entry.Total;
            if (entry.IsTurn)
                turns.Add(new(turns.Count + 1, entry, []) { Totals = [.. totals] });
            else if (turns is [.., var last])
                turns[^1] = last with { Adjustments = [.. last.Adjustments, entry], Totals = [.. totals] };
            if (entry.Kind != RecordEntryKind.Withdrawal)
                continue;
            int play = turns.FindLastIndex(turn => turn.Entry.Kind == RecordEntryKind.Play);
            turns[play] = turns[play] with { WasWithdrawn = true };
        }
        return turns;
    }

    private int BagWith(int onBoard) =>
        Math.Max(0, Entry.Before.TileSet.TotalTiles - onBoard - Rack.FullSize * Entry.Before.PlayerCount);
}
