namespace Tilewright;

/// <summary>
/// Works out what the other player probably kept. Each leave that they could have had is weighed by how good their move
/// would have been with it: had they held the blank, they would have found better.
/// </summary>
internal sealed class Inferrer(Lexicon lexicon, StaticPlayer player)
{
    private const int MostLeaves = 20_000;
    private const int FewestLeaves = 60;
    private const int SearchesPerRollout = 4;

    // A move is half as likely for about every two points that it gives away, but people overlook anything.
    private const double PointsToDoubt = 2.5;
    private const double ChanceOfOversight = 0.002;

    // Good players make the very best move far more often than one just behind it.
    private const double WeightOfBestMove = 1.5;

    private PlaySearch? search;

    /// <summary>
    /// Why a position of two players says nothing of the other rack beyond chance, or null if it does.
    /// </summary>
    public static string? WhyNot(Position position) =>
        position switch
        {
            { BagCount: 0 } => "The bag is empty, so the other rack is known.",
            { Racks: [_, { Count: > 0 }] } => "The position shows tiles of the other rack, so nothing is inferred.",
            { LastMove: null } => "The position gives no last move that lies on its board, such as 'lm 8H CA(T);'.",
            { LastMove.TileCount: 0 } => "A pass says too little to go by.",
            { LastMove.TileCount: Rack.FullSize } => "The last move kept no tile.",
            _ => null,
        };

    public RackGuess Guess(Position position, ulong seed, Deadline deadline)
    {
        if (WhyNot(position) is not null)
            return RackGuess.Uninformed(position);
        var last = position.LastMove!;
        var before = last.BoardBefore(position.Board);
        if (search is null || !search.Board.Layout.Equals(before.Layout))
            search = new(lexicon, before.Layout);
        search.Board.Show(before);

        // What they exchanged is among the unseen tiles again, so there the whole rack is guessed.
        var unseen = position.Unseen;
        var played = last.Play?.Tiles ?? [];
        int score = last.Play is { } play ? Scoring.Score(before, play).Score : 0;
        int bagCount = position.BagCount + played.Count;
        var situation = new Situation(bagCount, bagCount >= GameRules.MinBagToExchange, 0);
        List<Holding> holdings = [];
        foreach (var (tiles, ways) in Draws.Of(unseen, Rack.FullSize - played.Count, MostLeaves, seed))
        {
            if (holdings.Count >= FewestLeaves && deadline.HasPassed)
                break;
            search.Rack.Hold([.. tiles.Codes, .. played.Codes]);
            int best = player.Decide(search, situation).Equity;
            int used = last.Play is null ? BestExchange(last.Exchanged) : search.Rack.SubsetOf(played.Codes);
            double loss = Equity.ToPoints(best - search.Rack.Bonus[used]) - score;
            var kept = last.Play is null ? search.Rack.ToRack(search.Rack.All ^ used) : tiles;
            holdings.Add(new(kept, ways * Likelihood(loss)));
            deadline.Spend(holdings.Count % SearchesPerRollout == 0 ? 1 : 0);
        }
        return new(unseen, holdings);
    }

    private static double Likelihood(double loss) =>
        ChanceOfOversight
        + WinChanceModel.Logistic(-Math.Max(0, loss) / PointsToDoubt)
        + (loss <= 0 ? WeightOfBestMove : 0);

    private int BestExchange(int count)
    {
        var rack = search!.Rack;
        int best = (1 << count) - 1;
        for (int used = best; used <= rack.All; used++)
        {
            if (int.PopCount(used) == count && rack.Bonus[used] > rack.Bonus[best])
                best = used;
        }
        return best;
    }
}
