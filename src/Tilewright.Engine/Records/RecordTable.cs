namespace Tilewright;

/// <summary>
/// Where a recorded game stands between two lines. It is <see cref="Table"/> for a game whose bag is unknown and whose
/// rules were not always kept: it counts tiles, and refuses nothing.
/// </summary>
internal sealed class RecordTable
{
    private readonly int[] totals;
    private readonly int[] rackSizes;
    private readonly Rack[] kept;
    private int bag;
    private int scoreless;
    private int toMove;
    private LastPlay? last;

    public RecordTable(Board board, int players)
    {
        Board = board;
        totals = new int[players];
        rackSizes = new int[players];
        kept = new Rack[players];
        bag = board.TileSet.TotalTiles;
        for (int seat = 0; seat < players; seat++)
            Refill(seat);
    }

    public Board Board { get; private set; }

    /// <summary>The play that a challenge would take off the board, if there is one.</summary>
    public RecordEntry? Withdrawable => last?.Entry;

    public int TotalOf(int seat) => totals[seat];

    public int RackSizeOf(int seat) => rackSizes[seat];

    public Position SeenBy(int seat, Rack rack) =>
        new(Board, [rack, .. new Rack[totals.Length - 1]], InTurnFrom(seat, totals), scoreless, lexiconName: null);

    /// <summary>
    /// The last position, with the racks given or else what each player kept, unless those tiles can't all exist.
    /// </summary>
    public Position Final(Rack?[] given, string? lexiconName)
    {
        Position With(Rack[] racks) =>
            new(Board, InTurnFrom(toMove, racks), InTurnFrom(toMove, totals), scoreless, lexiconName);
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
        else if (entry.IsTurn && last is not null)
            last = last with { TurnsSince = last.TurnsSince + 1 };

        if (entry.IsTurn)
        {
            scoreless = entry is { Kind: RecordEntryKind.Play, Score: > 0 } ? 0 : scoreless + 1;
            toMove = (seat + 1) % totals.Length;
            kept[seat] = entry.Move is null ? [] : entry.Rack - entry.Tiles;
        }
        else if (entry.Kind == RecordEntryKind.Withdrawal)
            Withdraw();
        else if (entry.Kind == RecordEntryKind.RackPenalty)
            kept[seat] = entry.Tiles;
        else if (entry.Kind == RecordEntryKind.RackBonus && totals.Length == 2)
        {
            kept[seat] = [];
            kept[1 - seat] = entry.Tiles;
        }
    }

    private static T[] InTurnFrom<T>(int seat, T[] bySeat) => [.. bySeat[seat..], .. bySeat[..seat]];

    private void Refill(int seat)
    {
        int drawn = Math.Min(bag, Rack.FullSize - rackSizes[seat]);
        rackSizes[seat] = rackSizes[seat] + drawn;
        bag = bag - drawn;
    }

    private void Withdraw()
    {
        var play = last!.Entry;
        Board = last.Board;
        bag = last.Bag;
        scoreless = last.Scoreless + 1 + last.TurnsSince;
        rackSizes[play.Seat] = play.RackSize;
        kept[play.Seat] = play.Rack;
        last = null;
    }

    private sealed record LastPlay(RecordEntry Entry, Board Board, int Bag, int Scoreless, int TurnsSince);
}
