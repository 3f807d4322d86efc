namespace Tilewright;

/// <summary>What, beside the board and the rack, the worth of a move depends on.</summary>
/// <param name="BagCount">How many tiles are in the bag.</param>
/// <param name="CanExchange">Whether an exchange is allowed.</param>
/// <param name="OtherRacksPoints">What the other racks are worth, once the bag is empty.</param>
internal readonly record struct Situation(int BagCount, bool CanExchange, int OtherRacksPoints)
{
    public static Situation Of(Position position, bool mayExchange = true)
    {
        int bag = position.BagCount;
        return new(bag, mayExchange && bag >= GameRules.MinBagToExchange, bag == 0 ? position.Unseen.Points : 0);
    }
}

/// <summary>Rates moves without looking ahead: by score and leave, or with no leaves by score alone.</summary>
internal sealed class StaticPlayer(Lexicon lexicon, Leaves? leaves)
{
    private const int CostOfStayingIn = 10;
    private const double CostOfExposedVowel = 0.7;

    public PlayGenerator Generator { get; } = new(lexicon);

    /// <summary>Whether so many searches will follow that the anagram index should be built at once.</summary>
    public bool InBulk { get; init; }

    /// <summary>
    /// With the bag empty, a player who stays in will probably be caught with the tiles, and has let the other score
    /// again.
    /// </summary>
    public static int CostOfKeeping(int points) => CostOfStayingIn + FinalScoring.GoingOutBonus(points);

    public RatedMove Choose(Position position, bool mayExchange = true) =>
        Describe(Decide(Generator.SetUp(position.Board, position.Rack), Situation.Of(position, mayExchange)));

    /// <summary>The best move for the search's board and rack.</summary>
    public Decision Decide(PlaySearch search, Situation situation)
    {
        if (InBulk)
            search.UseAnagramIndex = true;
        FillBonuses(search.Rack, situation);
        var exchange = situation.CanExchange ? BestExchange(search.Rack) : Pass(search.Rack, situation);
        var best = search.FindBest(
            situation.CanExchange ? exchange.Equity : Equity.Lowest,
            OpeningCostOn(search.Board)
        );
        return best.Exists ? new(best.Play, best.Equity) : exchange;
    }

    /// <summary>
    /// The start of <see cref="RankAll"/>'s list, down to a floor, without the cost of the rest. Call it after
    /// <see cref="Decide"/>, for the same rack.
    /// </summary>
    public void ListBest(PlaySearch search, Situation situation, int floor, List<Decision> ranked)
    {
        ranked.Clear();
        search.FindBest(floor, OpeningCostOn(search.Board), ranked);
        AddOtherMoves(search.Rack, situation, floor, ranked);
    }

    /// <summary>Every play and exchange from the highest equity down, or else the pass.</summary>
    public List<Decision> RankAll(Position position, bool mayExchange = true)
    {
        var search = Generator.SetUp(position.Board, position.Rack);
        var situation = Situation.Of(position, mayExchange);
        var plays = new List<FoundPlay>();
        var rack = search.Rack;
        var openingCost = OpeningCostOn(search.Board);
        FillBonuses(rack, situation);
        search.FindAll(plays);
        var ranked = new List<Decision>(plays.Count + SearchRack.SubsetCount);
        foreach (var play in plays)
            ranked.Add(new(play, play.Score * Equity.PerPoint + rack.Bonus[play.Used] - openingCost.Of(play)));
        AddOtherMoves(rack, situation, Equity.Lowest, ranked);
        return ranked;
    }

    /// <summary>A move just found through <see cref="Generator"/>, in public terms.</summary>
    public RatedMove Describe(Decision decision)
    {
        var found = decision.Play;
        var search = Generator.Search;
        Move move =
            found.Length > 0 ? search.Board.Spell(found)
            : found.Used > 0 ? new Exchange(search.Rack.ToRack(found.Used))
            : Move.Pass;
        var leave = search.Rack.ToRack(search.Rack.All & ~found.Used);
        return new(move, found.Score, leave, Equity.ToPoints(decision.Equity)) { Found = found };
    }

    private static void AddOtherMoves(SearchRack rack, Situation situation, int floor, List<Decision> ranked)
    {
        for (int used = 1; situation.CanExchange && used <= rack.All; used++)
        {
            if (rack.IsCanonical(used) && rack.Bonus[used] >= floor)
                ranked.Add(Exchange(rack, used));
        }
        if (ranked.Count == 0)
            ranked.Add(Pass(rack, situation));
        ranked.Sort(Compare);
    }

    // Among equals a play comes before an exchange, and a larger exchange before a smaller.
    private static int Compare(Decision left, Decision right) =>
        left.Equity != right.Equity ? right.Equity - left.Equity
        : left.Play.Length > 0 && right.Play.Length > 0 ? left.Play.CompareTie(right.Play)
        : left.Play.Length != right.Play.Length ? right.Play.Length - left.Play.Length
        : right.Play.Used - left.Play.Used;

    private static Decision Exchange(SearchRack rack, int used) => new(new() { Used = (byte)used }, rack.Bonus[used]);

    private static Decision Pass(SearchRack rack, Situation situation) =>
        new(default, situation.BagCount > 0 ? 0 : rack.Bonus[0]);

    private static Decision BestExchange(SearchRack rack)
    {
        int best = 0;
        for (int used = 1; used <= rack.All; used++)
        {
            int bonus = rack.IsCanonical(used) ? rack.Bonus[used] : int.MinValue;
            best = Math.Max(best, bonus == int.MinValue ? 0 : (bonus - short.MinValue) << Rack.FullSize | used);
        }
        return rack.Count == 0 ? default : Exchange(rack, best & (SearchRack.SubsetCount - 1));
    }

    private void FillBonuses(SearchRack rack, Situation situation)
    {
        if (leaves is null)
            rack.Bonus.All.Clear();
        else if (situation.BagCount > 0)
            leaves.FillBonuses(rack);
        else
        {
            for (int used = 0; used < rack.All; used++)
                rack.Bonus[used] = -CostOfKeeping(rack.PointsOf(rack.All ^ used)) * Equity.PerPoint;
            rack.Bonus[rack.All] = FinalScoring.GoingOutBonus(situation.OtherRacksPoints) * Equity.PerPoint;
        }
    }

    private OpeningCost OpeningCostOn(SearchBoard board)
    {
        if (board.TileCount > 0 || leaves is null)
            return default;
        var layout = board.Layout;
        uint exposed = 0u;
        for (int column = 0; column < layout.Size; column++)
        {
            var square = layout.Centre with { Column = column };
            if (layout[square.Step(Direction.Down)] != default || layout[square.Step(Direction.Down, -1)] != default)
                exposed |= 1u << column;
        }
        return new(exposed, lexicon.TileSet.Vowels, Equity.FromPoints(CostOfExposedVowel));
    }
}
