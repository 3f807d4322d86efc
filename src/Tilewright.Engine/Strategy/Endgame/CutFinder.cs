namespace Tilewright;

/// <summary>
/// Where any move that is good enough will do, looks for the one that is cheapest to prove. A proof must meet every
/// reply, so a move that threatens to go out, and leaves few replies that matter, is worth far more than the best move.
/// </summary>
internal sealed class CutFinder(EndgameSearch search, TranspositionTable table)
{
    private const int Hopeless = int.MaxValue;
    private const int MostLooks = 100;
    private const int MostLooksInVain = 10;
    private const int CostOfALook = 2;
    private const int RiskOfNoMargin = 3;

    // Moves that threaten to go out are looked at first, even at this many points' cost.
    private const int Haste = 40;

    // The move last chosen at each ply, which often answers the other player's next try as well.
    private readonly uint[] lastChosen = new uint[EndgameBoard.MaxPlies];

    private EndgameBoard Game => search.Game;

    public void Forget() => Array.Clear(lastChosen);

    /// <summary>A play that seems to be worth at least beta. It has no length if none was found.</summary>
    public FoundPlay Easiest(int beta)
    {
        var usual = Game.PlayTagged(lastChosen[Game.Ply]);
        int least = usual.Length > 0 ? CostOf(usual, beta, Hopeless) : Hopeless;
        var easiest = least < Hopeless ? usual : default;
        if (!IsWorthLooking(looks: 1, least))
            return easiest;

        var moves = search.Moves;
        moves.Collect(beta - 1);
        moves.Order(Haste);
        for (int looks = 1; IsWorthLooking(looks, least) && moves.TryTake(out var play, out _); looks++)
        {
            int cost = play.Length == 0 || play == usual ? Hopeless : CostOf(play, beta, least);
            if (cost >= least)
                continue;
            least = cost;
            easiest = play;
        }
        if (easiest.Length > 0)
            lastChosen[Game.Ply] = EndgameBoard.Tag(easiest);
        return easiest;
    }

    private bool IsWorthLooking(int looks, int least) =>
        !search.IsOutOfTime
        && (least == Hopeless ? looks < MostLooksInVain : looks < MostLooks && looks * CostOfALook < least);

    private int CostOf(in FoundPlay play, int beta, int toBeat)
    {
        Game.Make(play);
        search.CountNode();
        int cost = CostOfHolding(play.Score - beta, toBeat);
        Game.TakeBack();
        return cost;
    }

    /// <summary>About how much work it is to show that the player to move gets at most alpha.</summary>
    private int CostOfHolding(int alpha, int toBeat)
    {
        if (table.TryGet(Game.Key, out var known) && known.Settles(Finding.Proven, alpha, alpha + 1))
            return known.Value <= alpha ? 0 : Hopeless;
        if (search.BestEnding(alpha + 1).Value > alpha)
            return Hopeless;
        var replies = search.Moves;
        replies.Collect(alpha);
        int size = replies.Count * (1 + int.PopCount(Game.Waiter.Left));
        if (size == 0 || size >= toBeat)
            return size;

        // The nearer that the likeliest reply comes, the likelier it is that the work is wasted.
        replies.Order();
        replies.TryTake(out var reply, out _);
        int best = search.After(reply, depth: 0, alpha, alpha + 1).Value;
        return best > alpha ? Hopeless : size + size * RiskOfNoMargin / (alpha - best + 2);
    }
}
