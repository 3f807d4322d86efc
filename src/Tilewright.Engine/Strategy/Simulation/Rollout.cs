namespace Tilewright;

/// <summary>
/// Plays on from a candidate move with one possible deal of the unseen tiles, both sides taking their top static
/// equity.
/// </summary>
internal sealed class Rollout(Lexicon lexicon, Layout layout, StaticPlayer player)
{
    /// <summary>
    /// How many turns follow the candidate. Once the bag is nearly empty, the game is played out instead.
    /// </summary>
    private const int Plies = 2;
    private const int PlayOutBelow = 8;

    private readonly PlaySearch search = new(lexicon, layout);
    private readonly TileSet tileSet = lexicon.TileSet;
    private readonly byte[] bag = new byte[lexicon.TileSet.TotalTiles];
    private readonly Side[] sides = [new(), new()];
    private Candidate candidate = null!;
    private ulong linesTouched;
    private int front;
    private int back;

    private int BagCount => back - front;

    public void StartFrom(Candidate next)
    {
        candidate = next;
        linesTouched = (1UL << search.Board.LineCount) - 1;
    }

    /// <summary>
    /// The same seed deals the same tiles whatever the candidate, so that luck cancels out when candidates are
    /// compared.
    /// </summary>
    public Prospect Run(ulong seed)
    {
        search.CopyLines(candidate.Search, linesTouched);
        linesTouched = 0;
        var random = new SplitMix(seed);
        var me = sides[0];
        var other = sides[1];
        candidate.Unseen.Codes.CopyTo(bag);
        front = 0;
        back = candidate.Unseen.Count;
        random.Shuffle(bag.AsSpan(0, back));
        other.Count = 0;
        other.Score = 0;
        other.LeaveValue = 0;
        Refill(other);
        me.Count = candidate.Move.Leave.Count;
        me.Score = candidate.Spread;
        me.LeaveValue = candidate.Move.Equity - candidate.Move.Score;
        candidate.Move.Leave.Codes.CopyTo(me.Tiles);
        Refill(me);
        if (candidate.Move.Move is Exchange exchange)
            PutBack(exchange.Tiles.Codes, ref random);

        int scoreless = candidate.Scoreless;
        for (int ply = 1; ; ply++)
        {
            var mover = sides[ply & 1];
            var waiter = sides[1 - (ply & 1)];
            if (waiter.Count == 0)
                return Result(waiter, FinalScoring.GoingOutBonus(PointsOf(mover)));
            if (scoreless >= 2 * GameRules.ScorelessTurnsEach)
                return Result(me, PointsOf(other) - PointsOf(me));
            if (ply > Plies && BagCount >= PlayOutBelow)
                return Estimate(mover);
            scoreless = Move(mover, waiter, mayBeLast: ply >= Plies, ref random) > 0 ? 0 : scoreless + 1;
        }
    }

    private int Move(Side mover, Side waiter, bool mayBeLast, ref SplitMix random)
    {
        var rack = search.Rack;
        rack.Hold(mover.Tiles.AsSpan(0, mover.Count));
        var (play, equity) = player.Decide(
            search,
            new(BagCount, BagCount >= GameRules.MinBagToExchange, BagCount == 0 ? PointsOf(waiter) : 0)
        );
        mover.Score = mover.Score + play.Score;
        mover.LeaveValue = Equity.ToPoints(equity) - play.Score;
        mover.Count = rack.CopyTo(rack.All & ~play.Used, mover.Tiles);
        Refill(mover);
        if (play.Length == 0)
        {
            Span<byte> returned = stackalloc byte[Rack.FullSize];
            PutBack(returned[..rack.CopyTo(play.Used, returned)], ref random);
        }
        else if (mover.Count > 0 && !(mayBeLast && BagCount >= PlayOutBelow))
        {
            search.Board.Place(play);
            linesTouched |= search.Board.ChangedLines;
        }
        return play.Score;
    }

    // Each side draws from its own end, so that how many tiles one takes does not change what the other gets.
    private void Refill(Side side)
    {
        while (side.Count < Rack.FullSize && BagCount > 0)
            side.Tiles[side.Count++] = side == sides[0] ? bag[front++] : bag[--back];
    }

    private void PutBack(ReadOnlySpan<byte> tiles, ref SplitMix random)
    {
        foreach (byte tile in tiles)
        {
            int free = front > 0 ? --front : back++;
            int place = front + random.Below(BagCount);
            bag[free] = bag[place];
            bag[place] = tile;
        }
    }

    private int PointsOf(Side side) => tileSet.PointsOf(side.Tiles.AsSpan(0, side.Count));

    private Prospect Result(Side gainer, int gain) =>
        Prospect.OfResult(sides[0].Score - sides[1].Score + (gainer == sides[0] ? gain : -gain), exact: false);

    private Prospect Estimate(Side mover)
    {
        double lead = sides[0].Score + sides[0].LeaveValue - sides[1].Score - sides[1].LeaveValue;
        return new(
            mover == sides[0] ? WinChanceModel.Of(lead, BagCount) : 1 - WinChanceModel.Of(-lead, BagCount),
            lead
        );
    }

    /// <summary>
    /// A move to play on from: the board after it, and the spread and the count of scoreless turns with it.
    /// </summary>
    public sealed record Candidate(RatedMove Move, PlaySearch Search, Rack Unseen, int Spread, int Scoreless);

    private sealed class Side
    {
        public byte[] Tiles { get; } = new byte[Rack.FullSize];

        public int Count { get; set; }

        public int Score { get; set; }

        public double LeaveValue { get; set; }
    }
}
