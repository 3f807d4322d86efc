namespace Tilewright;

/// <summary>Deals a short game of Duplicate whose top plays anyone could have found.</summary>
internal static class EverydayDeal
{
    private const int ShortestTopWord = 4;
    private const int MaxStarts = 20;
    private const int MaxDrawsPerTurn = 200;

    /// <summary>
    /// The game, or null if the list is too small to make one. No top play forms an offensive word. Where the list
    /// allows, each also forms only everyday words, is no mere hook, and comes from a rack with no blank; and at most
    /// one is a bingo, as a missed bingo outweighs the other turns.
    /// </summary>
    public static DuplicateGame? Find(GameRules rules, int turns, ulong seed)
    {
        var everyday = Vocabulary.Of(rules.Lexicon, Level.Beginner);
        var offensive = OffensiveWords.For(rules.TileSet);
        bool IsClean(DuplicateTurn turn) => !turn.TopWords.Any(offensive.Contains);
        bool IsEveryday(DuplicateGame game, DuplicateTurn turn) =>
            turn.TopPlay is { Length: >= ShortestTopWord, Tiles.Count: > 1 }
            && !turn.Rack.Contains(rules.TileSet.Blank)
            && !(IsBingo(turn) && game.Turns.Any(IsBingo))
            && turn.TopWords.All(everyday.Contains)
            && IsClean(turn);

        return Search(rules, turns, seed, IsEveryday) ?? Search(rules, turns, seed, (_, turn) => IsClean(turn));
    }

    private static bool IsBingo(DuplicateTurn turn) => turn.TopPlay.Tiles.Count == Rack.FullSize;

    // A turn that doesn't suit is drawn again. A board on which none does is given up.
    private static DuplicateGame? Search(
        GameRules rules,
        int turns,
        ulong seed,
        Func<DuplicateGame, DuplicateTurn, bool> suits
    )
    {
        var generator = new PlayGenerator(rules.Lexicon);
        var random = new SplitMix(seed);
        for (int start = 0; start < MaxStarts; start++)
        {
            var game = new DuplicateGame(rules);
            while (game.Turns.Length < turns && DrawSuitable(game) is { } turn)
                game = game.After(turn);
            if (game.Turns.Length == turns)
                return game;
        }
        return null;

        DuplicateTurn? DrawSuitable(DuplicateGame game) =>
            Enumerable
                .Range(0, MaxDrawsPerTurn)
                .Select(_ => game.Draw(random.Next(), generator))
                .TakeWhile(turn => turn is not null)
                .FirstOrDefault(turn => suits(game, turn!));
    }
}
