using System.IO.Compression;
using System.Text;

namespace Tilewright.Engine.Tests;

/// <summary>Word lists and leave values in other programs' formats and other alphabets.</summary>
public sealed class ListFormatTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("SFX S Y 2\nSFX S 0 es [sx]\nSFX S 0 s [^sx]", "box/S\ncat/S", "box boxes cat cats")]
    [InlineData("PFX U Y 1\nPFX U 0 un .\nSFX D Y 1\nSFX D y ied [^aeiou]y", "try/UD", "tried try untried untry")]
    [InlineData("PFX U N 1\nPFX U 0 un .\nSFX S Y 1\nSFX S 0 s .", "do/US", "do dos undo")]
    [InlineData("FLAG long\nSFX Er Y 1\nSFX Er 0 er/Pl .\nSFX Pl Y 1\nSFX Pl 0 s .", "walk/Er", "walk walker walkers")]
    [InlineData(
        "FLAG num\nAF 1\nAF 12,7\nSFX 12 Y 1\nSFX 12 0 s .\nSFX 7 Y 1\nSFX 7 0 ty .",
        "cat/1",
        "cat cats catty"
    )]
    [InlineData("NEEDAFFIX n\nSFX S Y 1\nSFX S 0 s .", "scissor/nS po:noun", "scissors")]
    [InlineData("FORBIDDENWORD x\nONLYINCOMPOUND c\nSFX S Y 1\nSFX S 0 s .", "ox/S\noxs/x\nth/c", "ox")]
    [InlineData("CIRCUMFIX X\nPFX G Y 1\nPFX G 0 ge/X .\nSFX T Y 1\nSFX T en t/GX en", "sagen/T", "gesagt sagen")]
    [InlineData("PFX R Y 1\nPFX R 0 re/S .\nSFX S Y 1\nSFX S 0 s .", "do/R", "do redo redos")]
    public void A_hunspell_dictionary_is_expanded_by_its_affixes(string affixes, string stems, string words)
    {
        folder.Write("en.aff", $"SET UTF-8\n{affixes}\n");
        Assert.Equal(words, TextOf(Lexicon.Load(folder.Write("en.dic", $"9\n{stems}\n"))));
    }

    [Fact]
    public void A_hunspell_dictionary_has_its_affixes_encoding_and_is_compiled_again_when_they_change()
    {
        var latin2 = CodePagesEncodingProvider.Instance.GetEncoding(28592)!;
        var cache = new LexiconCache(folder["cache"]);
        string path = folder.Write("pl.dic", latin2.GetBytes("1\nmąka/A\n"));
        string Read() => TextOf(cache.Open(path, TileSet.Named("polish")));

        Assert.Contains("no .aff file", cache.Open(path).Report.Source);
        folder.Write("pl.aff", latin2.GetBytes("SET ISO8859-2\nSFX A Y 1\nSFX A a ę a\n"));
        Assert.Equal("mąka mąkę", Read());
        folder.Write("pl.aff", latin2.GetBytes("SET ISO8859-2\nSFX A Y 1\nSFX A a ą a\n"));
        Assert.Equal("mąka mąką", Read());
    }

    [Theory]
    [InlineData("ΑΓΙΚΛΟΣΪ", 65001, "λόγος σκιά ΆΛΟΓΟ", "αλογο λογοσ σκια")]
    [InlineData("ΑΓΙΚΛΟΣ", 1253, "λόγος σκιά", "λογοσ σκια")]
    [InlineData("АЕЖЙКЛМ", 1251, "ёж ёлка май", "еж елка май")]
    [InlineData("АЕЁЖКЛ", 65001, "еж ёлка", "еж ёлка")]
    [InlineData("ADĞIİKLMŞZ", 1254, "dağ ılık işlik kız", "dağ ılık işlik kız")]
    [InlineData("ADĞIİKLMŞZ", 1254, "DAĞ ILIK İŞLİK MİLLÎ", "dağ ılık işlik milli")]
    public void Letters_decode_and_fold_as_their_own_alphabet_does(
        string letters,
        int codePage,
        string saved,
        string read
    )
    {
        var tiles = TileSet.Parse(string.Concat(letters.Select(letter => $"{letter} 2 1\n")));
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        string path = folder.Write("list.txt", encoding.GetBytes(saved.Replace(" ", "\r\n")));
        Assert.Equal(read, TextOf(Lexicon.Load(path, tiles)));
    }

    [Fact]
    public void A_workbook_gives_the_words_of_its_largest_sheet()
    {
        using (var zip = ZipFile.Open(folder["list.xlsx"], ZipArchiveMode.Create))
        {
            void Part(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry($"xl/{name}").Open());
                writer.Write($"<part xmlns='urn:main' xmlns:r='urn:links'>{xml}</part>");
            }
            Part("workbook.xml", "<sheet name='Cover' r:id='a'/><sheet name='List' r:id='b'/>");
            Part(
                "_rels/workbook.xml.rels",
                "<Relationship Id='a' Target='1.xml'/><Relationship Id='b' Target='/xl/2.xml'/>"
            );
            Part("sharedStrings.xml", "<si><t>Word</t></si><si><r><t>ca</t></r><r><t>t</t></r></si>");
            Part("1.xml", "<row><c t='inlineStr'><is><t>Hi</t></is></c></row>");
            Part(
                "2.xml",
                "<row r='2'><c r='C2' t='s'><v>0</v></c></row>"
                    + "<row r='3'><c r='A3'><v>1</v></c><c r='C3' t='s'><v>1</v></c></row>"
                    + "<row r='4'><c r='A4'><v>2</v></c><c r='C4' t='b'><v>1</v></c></row>"
            );
        }
        var lexicon = Lexicon.Load(folder["list.xlsx"]);

        Assert.Equal(("cat true", "column 3 ('Word') of the sheet 'List'"), (TextOf(lexicon), lexicon.Report.Source));
        Assert.Contains("no whole .xlsx", Refusal("cut.xlsx", File.ReadAllBytes(folder["list.xlsx"])[..200]));
    }

    [Fact]
    public void A_kwg_gives_the_same_list_as_its_words_do()
    {
        var plain = Lexicon.From(Equipment.English.Take(3000));
        byte[][] words = [.. plain.Select(word => word.Codes.ToArray())];
        var rotations = words.SelectMany(word =>
            Enumerable
                .Range(1, word.Length)
                .Select(
                    byte[] (cut) => [.. word[..cut].Reverse(), .. cut < word.Length ? (byte[])[0] : [], .. word[cut..]]
                )
        );

        Assert.Equal(plain.Id, Lexicon.Load(folder.Write("dawg.kwg", Kwg.Of(words))).Id);
        Assert.Equal(plain.Id, Lexicon.Load(folder.Write("gaddag.kwg", Kwg.Of(rotations, isGaddag: true))).Id);
    }

    [Fact]
    public void A_kwg_takes_its_tiles_from_its_name_and_is_refused_in_too_few()
    {
        byte[] content = Kwg.Of([Word.Parse("żal", TileSet.Named("polish")).Codes.ToArray()]);
        Assert.Equal("żal", TextOf(new LexiconCache(folder["cache"]).Open(folder.Write("OSPS49.kwg", content))));
        Assert.Contains("Give its --tiles", Refusal("mine.kwg", content));
    }

    [Fact]
    public void A_kwg_is_not_trusted()
    {
        uint root = Kwg.Node(0, 1);
        var doubling = Enumerable
            .Range(0, 60)
            .SelectMany(level =>
                new[] { 1, 2 }.Select(tile =>
                    Kwg.Node(tile, level < 59 ? 3 + 2 * level : 0, accepts: true, isLast: tile == 2)
                )
            );

        Assert.Contains("circle", Refusal("a.kwg", Kwg.Bytes(root, Kwg.Node(1, 1, accepts: true))));
        Assert.Contains("leads out", Refusal("a.kwg", Kwg.Bytes(root, Kwg.Node(1, 999))));
        Assert.Contains("cut short", Refusal("a.kwg", Kwg.Bytes(root, Kwg.Node(1, 0, accepts: true, isLast: false))));
        Assert.Contains("more than the limit", Refusal("a.kwg", Kwg.Bytes([root, .. doubling])));
    }

    [Fact]
    public void A_klv2_gives_each_leave_its_value()
    {
        byte[] graph = Kwg.Of([
            [0],
            [0, 19],
            [17],
            [17, 21],
            [26],
        ]);
        float[] values = [25.5f, 31, -13.25f, -2, 4];
        byte[] content =
        [
            .. Kwg.Bytes((uint)graph.Length / 4),
            .. graph,
            .. Kwg.Bytes([5, .. values.Select(BitConverter.SingleToUInt32Bits)]),
        ];
        var leaves = Leaves.Load(folder.Write("mine.klv2", content));
        string Refused(byte[] saved, TileSet tiles) =>
            Assert.Throws<InvalidDataException>(() => Leaves.LoadFor(folder.Write("mine.klv2", saved), tiles)).Message;

        Assert.Equal(
            [25.5, 31, -13.25, -2, 4, 0],
            "? S? Q QU Z E".Split(' ').Select(leave => leaves[Rack.Parse(leave)])
        );
        Assert.Contains("is for 26 letters, but the polish tiles have 32", Refused(content, TileSet.Named("polish")!));
        Assert.Contains("differ in number", Refused(content[..^4], TileSet.English));
        Assert.Contains("NaN", Refused([.. content[..^4], .. BitConverter.GetBytes(float.NaN)], TileSet.English));
    }

    [Fact, Slow]
    public void Words_with_nothing_in_common_are_refused_by_what_they_compile_to()
    {
        var random = new Random(1);
        var words = Enumerable.Range(0, 100_000).Select(_ => random.GetString("abcdefghijklmnopqrstuvwxyz", 64));
        Assert.Contains(
            "more than the limit of 128 MB",
            Refusal("noise.txt", Encoding.ASCII.GetBytes(string.Join('\n', words)))
        );
    }

    public void Dispose() => folder.Dispose();

    private static string TextOf(Lexicon lexicon) => string.Join(' ', lexicon.Select(word => word.Text));

    private string Refusal(string name, byte[] content) =>
        Assert.Throws<WordListException>(() => Lexicon.Load(folder.Write(name, content))).Message;
}
