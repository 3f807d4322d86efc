namespace Tilewright;

/// <summary>
/// Where a recorded game stands between two lines. It is <see cref="Table"/> for a game whose bag is unknown and whose rules were
/// not always kept: it counts tiles, and refuses nothing.
/// </summary>
internal sealed class RecordTable
{
    private readonly int[] totals, rackSizes;
    private readonly Rack[] kept;
    private int bag, scoreless, toMove;
    private LastPlay? last;

    public RecordTable(Board board, int players)
    {
        (Board, totals, rackSizes, kept, bag) = (board, new int[players], new int[players], new Rack[players], board.TileSet.TotalTiles);
        for (int seat = 0; seat < players; seat++) Refill(seat);
    }

    public Board Board { get; private set; }

    /// <summary>The play that a challenge would take off the board, if there is one.</summary>
    public RecordEntry? Withdrawable => last?.Entry;

    public int TotalOf(int seat) => totals[seat];

    public int RackSizeOf(int seat) => rackSizes[seat];

    public Position SeenBy(int seat, Rack rack) =>
        new(Board, [rack, .. new Rack[totals.Length - 1]], InTurnFrom(seat, totals), scoreless, lexiconName: null);

    /// <summary>The last position, with the racks given or else what each player kept, unless those tiles can't all exist.</summary>
    public Position Final(Rack?[] given, string? lexiconName)
    {
        Position With(Rack[] racks) => new(Board, InTurnFrom(toMove, racks), InTurnFrom(toMove, totals), scoreless, lexiconName);
        var position = With([.. kept.Select((rack, seat) => given[seat] ?? rack)]);
        return position.Fault() is null ? position : With(new Rack[kept.Length]);
    }

    public void Apply(RecordEntry entry)
    {
        int seat = entry.Seat;
        totals[seat] = entry.Total;
        if (entry.Move is Play play)
        {
            last = new(entry, Board, bag, scoreless, TurnsSince: 0);
            Board = Board.With(play);
            rackSizes[seat] = Math.Max(0, rackSizes[seat] - entry.TileCount);
            Refill(seat);
        }
        else if (entry.IsTurn && last is not null) last = last with { TurnsSince = last.TurnsSince + 1 };

        if (entry.IsTurn)
        {
            (scoreless, toMove) = (entry is { Kind: RecordEntryKind.Play, Score: > 0 } ? 0 : scoreless + 1, (seat + 1) % totals.Length);
            kept[seat] = entry.Move is null ? [] : entry.Rack - entry.Tiles;
        }
        else if (entry.Kind == RecordEntryKind.Withdrawal) Withdraw();
        else if (entry.Kind == RecordEntryKind.RackPenalty) kept[seat] = entry.Tiles;
        else if (entry.Kind == RecordEntryKind.RackBonus && totals.Length == 2) (kept[seat], kept[1 - seat]) = ([], entry.Tiles);
    }

    private static T[] InTurnFrom<T>(int seat, T[] bySeat) => [.. bySeat[seat..], .. bySeat[..seat]];

    private void Refill(int seat)
    {
        int drawn = Math.Min(bag, Rack.FullSize - rackSizes[seat]);
        (rackSizes[seat], bag) = (rackSizes[seat] + drawn, bag - drawn);
    }

    private void Withdraw()
    {
        var play = last!.Entry;
        (Board, bag, scoreless) = (last.Board, last.Bag, last.Scoreless + 1 + last.TurnsSince);
        (rackSizes[play.Seat], kept[play.Seat], last) = (play.RackSize, play.Rack, null);
    }

    private sealed record LastPlay(RecordEntry Entry, Board Board, int Bag, int Scoreless, int TurnsSince);
}
