namespace Tilewright;

/// <summary>
/// Measures a draw: the best equity that the rack allowed, less the mean over other draws to the same leave.
/// </summary>
internal static class DrawLuck
{
    private const int MaxDraws = 200;
    private const int FewestDraws = 16;
    private const int RolloutsPerDraw = 20;

    /// <summary>How many racks a side measure of a turn is taken over.</summary>
    public static int DrawsFor(SearchLimit limit) =>
        Math.Clamp(limit.Rollouts / RolloutsPerDraw, FewestDraws, MaxDraws);

    public static double Of(StaticPlayer player, TurnQuestion question, Rack kept)
    {
        var position = question.Position;
        var drawn = position.Rack - kept;
        if (drawn.Count == 0)
            return 0;

        double BestWith(Rack rack)
        {
            Rack[] racks = new Rack[position.PlayerCount];
            racks[0] = rack;
            var dealt = new Position(position.Board, racks, [.. position.Scores], 0, lexiconName: null);
            return player.Choose(dealt, question.MayExchange).Equity;
        }

        var others = Draws(position.Unseen + drawn, drawn.Count, question.Seed).Take(DrawsFor(question.Limit));
        return BestWith(position.Rack) - others.Average(draw => BestWith(kept + draw));
    }

    /// <summary>Draws from a pool without end, each from the whole of it.</summary>
    public static IEnumerable<Rack> Draws(Rack pool, int count, long seed)
    {
        var random = new SplitMix((ulong)seed);
        byte[] codes = pool.Codes.ToArray();
        while (true)
        {
            random.Shuffle(codes.AsSpan());
            yield return new(pool.TileSet, codes[..Math.Min(count, codes.Length)]);
        }
    }
}
