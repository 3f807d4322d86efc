using System.Globalization;

namespace Tilewright.Engine.Tests;

public sealed class LanguageTests
{
    public static TheoryData<string> Languages => [.. TileSet.BuiltInNames];

    [Theory]
    [InlineData("english", 26, 100, 187)]
    [InlineData("french", 26, 102, 197)]
    [InlineData("german", 29, 102, 202)]
    [InlineData("spanish", 28, 100, 192)]
    [InlineData("catalan", 26, 100, 189)]
    [InlineData("polish", 32, 100, 190)]
    [InlineData("dutch", 26, 102, 230)]
    [InlineData("italian", 21, 120, 293)]
    [InlineData("norwegian", 32, 100, 202)]
    public void Each_set_has_its_letters_tiles_and_points(string name, int letters, int tiles, int points)
    {
        var set = TileSet.Named(name)!;
        Assert.Equal((letters, tiles, points), (set.Count, set.TotalTiles, Rack.AllOf(set).Points));
        Assert.Equal(set, TileSet.Parse(set.Definition));
    }

    [Theory]
    [InlineData("french", "Œuvré", "O E U V R E")]
    [InlineData("french", "garçon", "G A R C O N")]
    [InlineData("german", "Bär", "B Ä R")]
    [InlineData("german", "Ba\u0308r", "B Ä R")]
    [InlineData("german", "Maß", "M A S S")]
    [InlineData("german", "MAẞ", "M A S S")]
    [InlineData("german", "Café", "C A F E")]
    [InlineData("spanish", "Añil", "A Ñ I L")]
    [InlineData("spanish", "chillón", "CH I LL O N")]
    [InlineData("spanish", "CARRO", "C A RR O")]
    [InlineData("spanish", "güero", "G U E R O")]
    [InlineData("spanish", "kilo", null)]
    [InlineData("catalan", "anys", "A NY S")]
    [InlineData("catalan", "qüestió", "QU E S T I O")]
    [InlineData("catalan", "plaça", "P L A Ç A")]
    [InlineData("catalan", "cella", "C E L L A")]
    [InlineData("catalan", "cel·la", "C E L·L A")]
    [InlineData("catalan", "cel.la", "C E L·L A")]
    [InlineData("catalan", "ceŀla", "C E L·L A")]
    [InlineData("catalan", "cel•la", "C E L·L A")]
    [InlineData("catalan", "yoga", null)]
    [InlineData("polish", "ŻÓŁĆ", "Ż Ó Ł Ć")]
    [InlineData("polish", "ma\u0328ka", "M Ą K A")]
    [InlineData("polish", "video", null)]
    [InlineData("dutch", "ĳsvrĳ", "I J S V R I J")]
    [InlineData("dutch", "ideeën", "I D E E E N")]
    [InlineData("italian", "città", "C I T T A")]
    [InlineData("italian", "jolly", null)]
    [InlineData("english", "any", "A N Y")]
    [InlineData("english", "señor", "S E N O R")]
    public void Each_set_spells_by_its_own_rules(string set, string text, string? tiles) =>
        Assert.Equal(
            tiles,
            Word.Read(text, TileSet.Named(set)).TryGetValue(out var word)
                ? string.Join(' ', word.Select(tile => tile.Letter!.Text))
                : null
        );

    [Fact]
    public void Loose_tiles_are_not_read_as_one_nor_one_as_two()
    {
        var spanish = TileSet.Named("spanish");
        var catalan = TileSet.Named("catalan");
        var both = TileSet.Parse("N 5 1\nNY 1 10\nY 1 4");
        Assert.Equal(
            [2, 1, 1, 2, 1],
            new[] { ("CH", spanish), ("[CH]", spanish), ("NY", catalan), ("NY", both), ("[NY]", both) }.Select(rack =>
                Rack.Parse(rack.Item1, rack.Item2).Count
            )
        );
        Assert.Equal("N[NY]Y", Rack.Parse("Y[NY]N", both).ToString());
        Assert.True(Pattern.Parse("l.l", catalan).IsMatch(Word.Parse("lul", catalan)));
    }

    [Fact]
    public void Letter_case_does_not_follow_a_Turkish_locale()
    {
        var turkish = TileSet.Parse("I/ı 4 2\nİ/i 7 1\nK 7 1");
        Assert.Equal(["K", "I", "K", "İ"], Word.Parse("kıki", turkish).Select(tile => tile.Letter!.Text));

        // The program asks for no culture's rules at all, so no locale can reach it.
        Assert.Throws<CultureNotFoundException>(() => CultureInfo.GetCultureInfo("tr-TR"));
        Assert.Equal(Word.Parse("QUIZ"), Word.Parse("quiz"));
    }

    [Theory, Slow]
    [MemberData(nameof(Languages))]
    public void A_whole_computer_game_is_accepted_by_the_plain_generator(string language)
    {
        var lexicon = InventedWords(TileSet.Named(language)!);
        var plain = new PlainGenerator(lexicon);
        var game = default(Game);
        new SelfPlay(new(lexicon)) { Seed = 1 }.Run(
            1,
            (_, finished) => game = finished,
            TestContext.Current.CancellationToken
        );
        for (var after = game!; after.Previous is { } before; after = before)
        {
            if (after.LastTurn is not { Move: Play play, Score: var score })
                continue;
            Assert.True(
                before.Rack.Contains(play.Tiles) && plain.Accepts(before.Board, play.Tiles, play, score),
                $"{play} in {before}"
            );
        }

        Assert.InRange(game!.Board.Count, lexicon.TileSet.TotalTiles - 14, lexicon.TileSet.TotalTiles);
        var record = GameRecord.Parse(GcgWriter.Write(game, ["A", "B"]), lexicon);
        Assert.Equal((game.Board, 0), (Position.Parse(record.Cgp).Board, record.Warnings.Count));
    }

    [Theory]
    [InlineData("name: mine\nA 9 1 vowel\nÑ 2 8\nCH 1 5\n? 2 0\n")]
    [InlineData(
        "# My tiles\r\n\r\nNAME: mine\r\n  a\t9\t1\tVowel  # the commonest\r\nn\u0303 2 8\r\n[ch] 1 5\r\n_ 2 0"
    )]
    [InlineData(
        "name:;mine;;\nLetter;Count;Points;Vowel\n\"A\";\"9\";\"1\";\"yes\"\nÑ;2;8;no\nCH;1;5;\n;;;\nblank;2;0;\n"
    )]
    [InlineData("name: mine\ntile,value,count\nA,1,9,vowel\nÑ,8,2\nCH,5,1\n?,0,2\n")]
    [InlineData(
        "name: mine\nOur club's tiles\n\nPoints\tNote\tTile\tCount\tVowel\n1.0\tthe first\tA\t9\tyes\n"
            + "8\t\tÑ\t2\t\n5\t\tCH\t1\n0\t\t?\t2"
    )]
    public void A_tile_set_reads_as_people_type_it(string text) =>
        Assert.Equal("name: mine\nA 9 1 vowel\nÑ 2 8\nCH 1 5\n? 2 0\n", TileSet.Parse(text).Definition);

    [Theory]
    [InlineData("A 9 1\nB two 3", "Line 2: expected a letter, its count and its points")]
    [InlineData("A 9 1\n\nA 2 3", "Line 3: The letter A is listed twice.")]
    [InlineData("A 900 1", "Line 1: The count of A must be 0 to 99.")]
    [InlineData("A 9 1\n? 2 5", "Line 2: a blank is worth 0 points")]
    [InlineData("# nothing", "A tile set has 1 to 63 letters, not 0.")]
    public void A_broken_tile_set_names_the_line(string text, string error) =>
        Assert.StartsWith(error, TileSet.Read(text).Error);

    [Theory]
    [InlineData("# small\r\nT . t\r\n\r\n. . .\r\n d  .  D")]
    [InlineData("T;.;t\n\".\",\".\",\".\"\nd\t.\tD\n")]
    [InlineData("```\nT.t\n…\nd.D\n```")]
    public void A_layout_reads_as_people_type_it(string text) =>
        Assert.Equal("T.t/.../d.D", Layout.Parse(text).ToString());

    [Fact]
    public void A_position_names_its_tiles_and_board()
    {
        string empty = new Board().ToString();
        var small = Layout.Parse("T.t/.../d.D");
        Assert.Equal(new("fise", TileSet.Named("spanish")), Cgp.NamesIn($"{empty} [CH]Ñ/ 0/0 0 lex fise; ld Spanish;"));
        Assert.Equal(2, Position.Parse($"{empty} [CH]Ñ/ 0/0 0 ld spanish;").Rack.Count);
        Assert.Equal(
            Layout.Standard,
            Position.Parse($"{empty} A/ 0/0 0 bdn CrosswordGame;", layout: small).Board.Layout
        );
        Assert.Equal(small, Position.Parse("3/3/3 A/ 0/0 0 bdn Pocket;", layout: small).Board.Layout);
        Assert.Contains(
            "'bdn Pocket' is not supported",
            Position.Read($"{empty} A/ 0/0 0 bdn Pocket;", layout: Layout.Standard).Error
        );
        Assert.Contains(
            "english tiles are in use",
            Position.Read($"{empty} A/ 0/0 0 ld french;", TileSet.English).Error
        );
    }

    /// <summary>
    /// Words of two to eight tiles, drawn as a bag would give them, so that every tile of the set can be played.
    /// </summary>
    private static Lexicon InventedWords(TileSet set)
    {
        var random = new Random(set.Count);
        var letters = Rack.AllOf(set).Where(tile => !tile.IsBlank).ToArray();
        return Lexicon.From(
            Enumerable.Range(0, 6000).Select(_ => Word.Create(random.GetItems(letters, random.Next(2, 9)))),
            set
        );
    }
}
