using System.Numerics;

namespace Tilewright;

/// <summary>
/// Plays as people do: from a limited vocabulary, and taking the best of the plays that it happens to notice. A play is
/// easier to miss the more tiles it takes and the more words it forms across its line.
/// </summary>
internal sealed class HumanLikePlayer(Lexicon lexicon, Level level, Leaves? leaves)
{
    // As the bag runs low, people look hard for a place for their awkward tiles.
    private const int LowBag = 30;
    private const int AwkwardPoints = 4;
    private const double AttentionToAwkward = 8;

    // People keep a blank for a play that is worth it, until the bag is nearly empty.
    private const int PointsForBlank = 18;

    private readonly Habits habits = level switch
    {
        Level.Beginner => new(Notice: 0.085, PerTile: 0.72, PerCrossWord: 0.3, ExchangeMargin: null),
        Level.Casual => new(Notice: 0.26, PerTile: 0.8, PerCrossWord: 0.5, ExchangeMargin: null),
        _ => new(Notice: 0.22, PerTile: 0.87, PerCrossWord: 0.7, ExchangeMargin: 5),
    };

    private readonly StaticPlayer?[] byVocabulary = new StaticPlayer?[(int)Level.Club + 1];

    public RatedMove Choose(Position position, bool mayExchange, ulong seed)
    {
        foreach (char character in position.ToString())
            seed = SplitMix.Derive(seed, character);

        // Someone who could only pass racks their brains, and comes up with a word that they would not usually play.
        for (var vocabulary = level; ; vocabulary++)
        {
            var move = ChooseFrom(vocabulary, position, mayExchange, seed);
            if (move.Move is not Pass || vocabulary == Level.Club)
                return move;
        }
    }

    /// <summary>The awkward tiles, as a subset of the rack.</summary>
    private static int AwkwardTiles(SearchRack rack)
    {
        int subset = 0;
        for (int tile = 0; tile < rack.Count; tile++)
            subset |= rack.PointsOf(1 << tile) >= AwkwardPoints ? 1 << tile : 0;
        return subset;
    }

    private static int BlanksOf(SearchRack rack)
    {
        int subset = 0;
        for (int tile = 0; tile < rack.Count; tile++)
            subset |= rack.Tiles[tile] == TileCode.Blank ? 1 << tile : 0;
        return subset;
    }

    private RatedMove ChooseFrom(Level vocabulary, Position position, bool mayExchange, ulong seed)
    {
        bool mindsLeaves = habits.ExchangeMargin is not null;
        var player = byVocabulary[(int)vocabulary] ??= new(
            Vocabulary.Of(lexicon, vocabulary),
            mindsLeaves ? leaves ?? Leaves.For(lexicon) : null
        );
        var ranked = player.RankAll(position, mayExchange);
        var search = player.Generator.Search;
        int awkward = !mindsLeaves && position.BagCount < LowBag ? AwkwardTiles(search.Rack) : 0;
        var plays = ranked
            .Where(decision => decision.Play.Length > 0)
            .OrderByDescending(decision => BitOperations.PopCount((uint)(decision.Play.Used & awkward)));
        int blanks = position.BagCount >= Rack.FullSize ? BlanksOf(search.Rack) : 0;
        bool IsThrifty(Decision decision) =>
            decision.Play.Score >= PointsForBlank * BitOperations.PopCount((uint)(decision.Play.Used & blanks));
        var play = Notice(plays.Where(IsThrifty), search.Board, awkward, seed);
        if (play is null && !ranked.Exists(decision => decision.Play is { Length: 0, Used: > 0 }))
            play = Notice(plays, search.Board, awkward, seed);
        int firstExchange = ranked.FindIndex(decision =>
            decision.Play.Length == 0 && (decision.Play.Used & blanks) == 0
        );
        if (firstExchange < 0)
            firstExchange = ranked.FindIndex(decision => decision.Play.Length == 0);
        Decision? exchange = firstExchange >= 0 ? ranked[firstExchange] : null;
        bool exchanges = play is null || exchange?.Equity > play.Value.Equity + habits.ExchangeMargin * Equity.PerPoint;
        return player.Describe((exchanges ? exchange : play)!.Value);
    }

    /// <summary>
    /// The first play that is noticed. Someone who notices none keeps looking until they find one, most likely an easy
    /// one.
    /// </summary>
    private Decision? Notice(IEnumerable<Decision> plays, SearchBoard board, int awkward, ulong seed)
    {
        var firstLook = new SplitMix(seed);
        var secondLook = new SplitMix(~seed);
        Decision? found = null;
        double allChances = 0;
        foreach (var decision in plays)
        {
            uint squares = board.NewSquares(decision.Play);
            int crossWords = BitOperations.PopCount(squares & board.Crossed(decision.Play.Line));
            double chance = habits.ChanceOfNoticing(BitOperations.PopCount(squares), crossWords);
            if ((decision.Play.Used & awkward) != 0)
                chance *= AttentionToAwkward;
            if (firstLook.Fraction() < chance)
                return decision;
            allChances += chance;
            if (secondLook.Fraction() * allChances <= chance)
                found = decision;
        }
        return found;
    }

    /// <param name="Notice">The chance of noticing a play of up to three tiles that forms one word.</param>
    /// <param name="PerTile">What each further tile multiplies that by.</param>
    /// <param name="PerCrossWord">What each further word multiplies it by.</param>
    /// <param name="ExchangeMargin">
    /// How many points better an exchange must be; null for a player who ignores leaves and exchanges only when stuck.
    /// </param>
    private sealed record Habits(double Notice, double PerTile, double PerCrossWord, int? ExchangeMargin)
    {
        public double ChanceOfNoticing(int tiles, int crossWords) =>
            Notice * Math.Pow(PerTile, Math.Max(0, tiles - 3)) * Math.Pow(PerCrossWord, crossWords);
    }
}
