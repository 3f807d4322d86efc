namespace Tilewright.Engine.Tests;

/// <summary>Word lists, tiles and boards for the tests, by name, so that a theory can run on each.</summary>
internal static class Equipment
{
    private static readonly Lazy<Lexicon> ShortEnglish = new(() =>
        Lexicon.From(Lexicon.English.Where((word, i) => word.Length <= 4 || i % 7 == 0))
    );
    private static readonly Lazy<Lexicon> Digraphs = new(() => Invented(DigraphTiles(), 3000));
    private static readonly Lazy<Lexicon> WideAlphabet = new(() => Invented(WideTiles(), 40_000));

    public static TheoryData<string> Names => ["standard", "21x21", "lopsided", "digraphs", "63 letters"];

    /// <summary>Every short English word and a seventh of the others.</summary>
    public static Lexicon English => ShortEnglish.Value;

    public static GameRules Named(string name) =>
        name switch
        {
            "standard" => new(English),
            "21x21" => new(English) { Layout = Scattered(21) },
            "lopsided" => new(English) { Layout = Scattered(8) },
            "digraphs" => new(Digraphs.Value),
            "63 letters" => new(WideAlphabet.Value),
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        };

    /// <summary>Each moment of a game in which a random one of the better moves is made.</summary>
    public static IEnumerable<Game> RandomGame(GameRules rules, int seed, int players = 2)
    {
        var random = new Random(seed);
        var generator = new PlayGenerator(rules.Lexicon);
        for (var game = Game.Start(rules, players, Bag.Shuffled(seed, rules.TileSet)); ; )
        {
            yield return game;
            if (game.IsOver)
                yield break;
            var plays = generator.Top(game.Board, game.Rack, 12);
            Move move =
                game.CanExchange && (plays.Count == 0 || random.Next(12) == 0)
                    ? new Exchange(game.Rack[..random.Next(1, 8)])
                : plays.Count == 0 ? Move.Pass
                : plays[random.Next(plays.Count)].Play;
            game = game.Play(move).OrThrow();
        }
    }

    private static Layout Scattered(int size)
    {
        var random = new Random(size);
        return Layout.Parse(
            string.Join(
                '/',
                Enumerable
                    .Range(0, size)
                    .Select(_ => random.GetString("....................................ddddtttqDDTQ", size))
            )
        );
    }

    private static TileSet DigraphTiles() =>
        new(
            "digraphs",
            [
                new("A", 12, 1, true),
                new("C", 6, 3),
                new("CH", 3, 5),
                new("E", 12, 1, true),
                new("H", 5, 4),
                new("L", 6, 1),
                new("LL", 3, 8),
                new("L·L", 2, 10),
                new("N", 6, 1),
                new("NY", 2, 10),
                new("Ñ", 2, 8),
                new("O", 9, 1, true),
                new("W", 0, 0),
                new("Y", 4, 4),
            ],
            blanks: 3
        );

    private static TileSet WideTiles() =>
        new(
            "wide",
            "ABCDEFGHIJKLMNOPQRSTUVWXYZБГДЖЗИЛПФЦЧШЩЪЫЬЭЮЯΓΔΘΛΞΠΦΨΩԱԲԳԴԵԶԷԸԹ".Select(
                (letter, i) => new Letter($"{letter}", 1 + i % 2, 1 + i % 9, i % 4 == 0)
            )
        );

    private static Lexicon Invented(TileSet tileSet, int count)
    {
        var random = new Random(count);
        Word Invent() => Word.Create(random.GetItems<Tile>([.. tileSet], random.Next(2, 9)));
        return Lexicon.From(Enumerable.Range(0, count).Select(_ => Invent()), tileSet);
    }
}
