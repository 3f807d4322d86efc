using System.IO.Compression;
using System.Text;

namespace Tilewright.Engine.Tests;

public sealed class LexiconLibraryTests : IDisposable
{
    private static readonly TileSet Spanish = TileSet.Named("spanish")!;

    private readonly TempFolder folder = new();
    private readonly List<string> warnings = [];
    private readonly LexiconLibrary library;

    public LexiconLibraryTests() => library = new(folder["lists"], new(folder["cache"])) { OnWarning = warnings.Add };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_list_keeps_its_words_tiles_and_board_when_the_cache_is_deleted()
    {
        var lexicon = Lexicon.From(["chorro", "[c][h]e", "año"], Spanish);
        var layout = Layout.Parse("T.t/.../d.D");
        library.Add("FISE", lexicon, layout);
        Assert.Equal([new("fise", lexicon.Id, 3, Spanish, layout)], library.List());
        Assert.Equal(lexicon, library.Open("fise").Lexicon);

        Directory.Delete(folder["cache"], recursive: true);
        var opened = library.Open("Fise");
        Assert.Equal((lexicon.Id, layout), (opened.Lexicon.Id, opened.Layout));
    }

    [Fact]
    public void Replacing_or_removing_a_name_leaves_an_open_list_as_it_was()
    {
        library.Add("club", Lexicon.From(["cat"]));
        var first = library.Open("club").Lexicon;
        library.Add("club", Lexicon.From(["dog"]));
        Assert.Equal((true, false), (first.Contains("cat"), library.Open("club").Lexicon.Contains("cat")));
        Assert.Equal((true, false), (library.Remove("club"), library.Remove("club")));
        Assert.Contains("is not installed", Assert.Throws<WordListException>(() => library.Open("club")).Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("../up")]
    [InlineData("a b")]
    [InlineData("-x")]
    [InlineData("Default")]
    public void A_name_is_never_a_path(string name)
    {
        Assert.Throws<ArgumentException>(() => library.Add(name, Lexicon.From(["cat"])));
        Assert.Null(library.Find(name));
    }

    [Fact]
    public void A_position_gets_the_list_that_it_names_or_else_one_in_its_tiles()
    {
        library.Add("club", Lexicon.From(["cat"]));
        library.Add("fise", Lexicon.From(["año"], Spanish));
        library.Add("spanish", Lexicon.From(["año"], Spanish));
        (string?, TileSet?)[] namings =
        [
            ("CLUB", null),
            ("fise", Spanish),
            ("club", Spanish),
            (null, Spanish),
            ("nwl", null),
            (null, TileSet.English),
        ];
        Assert.Equal(
            ["club", "fise", "spanish", "spanish", null, null],
            namings.Select(named => library.FindFor(named.Item1, named.Item2)?.Name)
        );
    }

    [Theory]
    [InlineData("format 1", "format 2", "was installed by a newer version")]
    [InlineData("# words", "# wards", "is damaged")]
    [InlineData("dog", "dig", "is damaged")]
    public void A_damaged_or_newer_file_is_refused_and_left_alone(string was, string now, string message)
    {
        library.Add("club", Lexicon.From(["cat", "dog"]));
        string path = folder["lists/club.txt.gz"];
        string text = TextDecoder.Decode(File.ReadAllBytes(path), 1 << 20).Replace(was, now);
        using (var gzip = new GZipStream(File.Create(path), CompressionLevel.Fastest))
            gzip.Write(Encoding.UTF8.GetBytes(text));

        Assert.Contains(message, Assert.Throws<WordListException>(() => library.Open("club")).Message);
        Assert.Equal(1, library.List().Count + warnings.Count);
        Assert.Equal(text, TextDecoder.Decode(File.ReadAllBytes(path), 1 << 20));
    }

    [Theory]
    [InlineData("dutch", "aap\nAmsterdam\nBTW\nfata morgana\niPod\nnoot/S\n", "aap noot", 4)]
    [InlineData("german", "ADAC\nBär\nGmbH\ngehen\n", "bär gehen", 2)]
    public void A_spelling_dictionary_loses_its_names_abbreviations_and_phrases(
        string tiles,
        string text,
        string kept,
        int names
    )
    {
        var lexicon = Lexicon.LoadDictionary(folder.Write("words", text), TileSet.Named(tiles));
        Assert.Equal((kept, names), (string.Join(' ', lexicon.Select(word => word.Text)), lexicon.Report.Names));
    }

    [Theory]
    [InlineData("polish", 1250, "gęś mąka źle żółć")]
    [InlineData("polish", 28592, "gęś mąka źle żółć")]
    [InlineData("catalan", 1252, "cel·la plaça")]
    [InlineData("german", 850, "bär öl über")]
    [InlineData("spanish", 10000, "año niño")]
    public void A_list_in_its_languages_old_code_page_reads_like_a_clean_one(string tiles, int codePage, string words)
    {
        byte[] saved = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(words.Replace(" ", "\r\n"));
        Assert.Equal(
            words.Split(' '),
            Lexicon.Load(folder.Write("words", saved), TileSet.Named(tiles)).Select(word => word.Text)
        );
    }
}
