namespace Tilewright;

/// <summary>A player's rack and score, as the searches change them.</summary>
internal sealed class Hand
{
    public byte[] Tiles { get; } = new byte[Rack.FullSize];

    public int Count { get; set; }

    public int Score { get; set; }

    /// <summary>What the tiles kept on the last turn were worth, in points.</summary>
    public float LeaveValue { get; set; }

    public ReadOnlySpan<byte> Held => Tiles.AsSpan(0, Count);

    public void Hold(ReadOnlySpan<byte> tiles)
    {
        tiles.CopyTo(Tiles);
        Count = tiles.Length;
    }
}

/// <summary>
/// All of a game of two but its board: the bag, the racks and the scores. Nothing is allocated for a turn.
/// </summary>
internal sealed class Hands(TileSet tileSet)
{
    private readonly byte[] bag = new byte[tileSet.TotalTiles];
    private readonly Hand[] hands = [new(), new()];
    private int front;
    private int back;

    public int BagCount => back - front;

    public int ScorelessTurns { get; set; }

    /// <summary>The first player's lead once the game is over, and null until then.</summary>
    public int? FinalSpread
    {
        get
        {
            int spread = hands[0].Score - hands[1].Score;
            if (hands[0].Count == 0)
                return spread + FinalScoring.GoingOutBonus(PointsOf(hands[1]));
            if (hands[1].Count == 0)
                return spread - FinalScoring.GoingOutBonus(PointsOf(hands[0]));
            return ScorelessTurns >= 2 * GameRules.ScorelessTurnsEach
                ? spread + PointsOf(hands[1]) - PointsOf(hands[0])
                : null;
        }
    }

    public Hand this[int player] => hands[player];

    /// <summary>
    /// Starts again with these tiles in the bag, but for some that the second player holds. Both are sorted.
    /// </summary>
    public void Shuffle(ReadOnlySpan<byte> tiles, ReadOnlySpan<byte> held, ref SplitMix random)
    {
        foreach (var hand in hands)
        {
            hand.Count = 0;
            hand.Score = 0;
            hand.LeaveValue = 0;
        }
        ScorelessTurns = 0;
        front = 0;
        back = 0;
        foreach (byte tile in tiles)
        {
            if (hands[1].Count < held.Length && tile == held[hands[1].Count])
                hands[1].Tiles[hands[1].Count++] = tile;
            else
                bag[back++] = tile;
        }
        random.Shuffle(bag.AsSpan(0, back));
    }

    public Situation SituationOf(Hand waiter) =>
        new(BagCount, BagCount >= GameRules.MinBagToExchange, BagCount == 0 ? PointsOf(waiter) : 0);

    /// <summary>All of how a player stands but what depends on their move.</summary>
    public Standing StandingBefore(Hand mover, Hand waiter) =>
        new()
        {
            Unseen = Standing.CountsOf(bag.AsSpan(front, BagCount)) + Standing.CountsOf(waiter.Held),
            Spread = mover.Score - waiter.Score,
            OtherLeaveValue = waiter.LeaveValue,
        };

    /// <summary>How a player would stand after a move that is not made yet.</summary>
    public Standing StandingAfter(Hand mover, Hand waiter, SearchRack rack, in FoundPlay play)
    {
        var standing = StandingBefore(mover, waiter);
        standing.Spread += play.Score;
        standing.Keep(rack, play, BagCount);
        return standing;
    }

    /// <summary>Scores a move that was found for this rack, and draws.</summary>
    public void Make(Hand mover, SearchRack rack, Decision decision, ref SplitMix random)
    {
        var (play, equity) = decision;
        mover.Score += play.Score;
        mover.LeaveValue = (float)Equity.ToPoints(equity) - play.Score;
        mover.Count = rack.CopyTo(rack.All & ~play.Used, mover.Tiles);
        ScorelessTurns = play.Score > 0 ? 0 : ScorelessTurns + 1;
        Refill(mover);
        if (play.Length > 0)
            return;
        Span<byte> returned = stackalloc byte[Rack.FullSize];
        PutBack(returned[..rack.CopyTo(play.Used, returned)], ref random);
    }

    // Each side draws from its own end, so that how many tiles one takes does not change what the other gets.
    public void Refill(Hand hand)
    {
        while (hand.Count < Rack.FullSize && BagCount > 0)
            hand.Tiles[hand.Count++] = hand == hands[0] ? bag[front++] : bag[--back];
    }

    public void PutBack(ReadOnlySpan<byte> tiles, ref SplitMix random)
    {
        foreach (byte tile in tiles)
        {
            int free = front > 0 ? --front : back++;
            int place = front + random.Below(BagCount);
            bag[free] = bag[place];
            bag[place] = tile;
        }
    }

    private int PointsOf(Hand hand) => tileSet.PointsOf(hand.Held);
}
