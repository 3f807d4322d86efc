namespace Tilewright;

/// <summary>How things stand, off the board, for a player who has just moved and has yet to draw.</summary>
internal struct Standing
{
    // What a leave is worth on average, which stands in for the other player's when it is not known.
    private const float TypicalLeaveValue = 7;

    /// <summary>How many of each tile they kept.</summary>
    public ByLetter Leave;

    /// <summary>How many of each are in the bag or on the other rack.</summary>
    public ByLetter Unseen;

    public int Draws;

    /// <summary>What the bag will hold once they have drawn.</summary>
    public int BagCount;

    /// <summary>Their lead on the score sheet.</summary>
    public int Spread;

    /// <summary>What their leave is worth in points, and what the other player's last one was.</summary>
    public float LeaveValue;
    public float OtherLeaveValue;

    public readonly float Lead => Spread + LeaveValue - OtherLeaveValue;

    /// <summary>The prospect by the plain curve, which sees neither the board nor the tiles.</summary>
    public readonly Prospect ByLeadAlone => new(1 - WinChanceModel.Of(-Lead, BagCount), Lead);

    /// <summary>All but what depends on the move, in a position of two players.</summary>
    public static Standing Before(Position position, Rack unseen) =>
        new()
        {
            Unseen = CountsOf(unseen.Codes),
            Spread = position.Scores[0] - position.Scores[1],
            OtherLeaveValue =
                position.Board.Count == 0 || position.LastMove?.TileCount == Rack.FullSize ? 0 : TypicalLeaveValue,
        };

    public static Standing After(Position position, Rack unseen, RatedMove move)
    {
        var standing = Before(position, unseen);
        standing.Spread += move.Score;
        standing.Leave = CountsOf(move.Leave.Codes);
        standing.LeaveValue = (float)(move.Equity - move.Score);
        standing.Draw(move.Leave.Count, position.BagCount, move.Move is Play);
        return standing;
    }

    /// <summary>
    /// Sets the leave and the draws that follow from a move, with this many tiles in the bag before it.
    /// </summary>
    public void Keep(SearchRack rack, in FoundPlay play, int bagCount)
    {
        Span<byte> kept = stackalloc byte[Rack.FullSize];
        int keptCount = rack.CopyTo(rack.All & ~play.Used, kept);
        Leave = CountsOf(kept[..keptCount]);
        LeaveValue = play.Used == 0 ? 0 : (float)Equity.ToPoints(rack.Bonus[play.Used]);
        Draw(keptCount, bagCount, play.Length > 0);
    }

    public static ByLetter CountsOf(ReadOnlySpan<byte> tiles)
    {
        ByLetter counts = default;
        foreach (byte tile in tiles)
            counts[tile]++;
        return counts;
    }

    private void Draw(int keptCount, int bagCount, bool isPlay)
    {
        Draws = Math.Min(Rack.FullSize - keptCount, bagCount);
        BagCount = isPlay ? bagCount - Draws : bagCount;
    }
}
