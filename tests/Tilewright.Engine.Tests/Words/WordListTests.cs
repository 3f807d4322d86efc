using System.IO.Compression;
using System.Text;

namespace Tilewright.Engine.Tests;

public sealed class WordListTests : IDisposable
{
    private const string Clean = "cafe\ncat\ndog\nquiz\n";

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("CAFE\r\nCat\r\n\r\n# animals\r\n  dog \r\ncat\r\nQUIZ")]
    [InlineData("cafe\rcat\rdog\rquiz\r")]
    [InlineData("CAFE a small restaurant [n -S]\nCAT\ta pet\nDOG, another\nQUIZ: a test\n")]
    [InlineData("The Household Word List, 2nd edition\n\ncafe\ncat\ndog\nquiz\n")]
    [InlineData("Word,Definition\n\"cafe\",a place\n\"cat\",a pet\n\"dog\",a pet\n\"quiz\",a test\n")]
    [InlineData("WORDS\n=====\ncafe\ncat\ndog\nquiz\n")]
    [InlineData("café\ncat#\ndog+\nquiz\n")]
    [InlineData(
        "sep=;\nDefinition;Word\n\"a place; \"\"small\"\"\nand warm\";cafe\na pet;\"cat\"\nthe other;dog\na test;quiz\n"
    )]
    public void A_list_as_people_type_it_reads_like_a_clean_one(string text) =>
        AssertClean(Encoding.UTF8.GetBytes(text));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("latin1")]
    public void Any_common_encoding_reads_with_or_without_its_mark_and_gzipped(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = encoding.GetBytes(Clean.Replace("cafe", "café"));
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(bytes);

        AssertClean(bytes);
        AssertClean([.. encoding.GetPreamble(), .. bytes]);
        AssertClean(packed.ToArray());
    }

    [Fact]
    public void Entries_that_the_tiles_cannot_spell_are_counted()
    {
        var lexicon = Lexicon.Load(folder.Write("list.txt", $"cat\nr2d2\ndon't\n{new string('a', 5000)}\nzzz\n"));

        Assert.Equal(["cat", "zzz"], lexicon.Select(word => word.Text));
        Assert.Equal(new(3, "'r2d2' on line 2"), lexicon.Report);
    }

    [Theory]
    [InlineData("", "has no words")]
    [InlineData("# nothing\n\n", "has no words")]
    [InlineData("123\n456\n", "'123' on line 1")]
    [InlineData("\u007FELF\u0002\u0001\u0001\0\0\0\0\0\0\0\0\0\u0003\0>\0\u0001\0\0\0", "not text")]
    public void A_file_without_words_is_refused_by_name(string text, string cause)
    {
        string message = Assert.Throws<WordListException>(() => Lexicon.Load(folder.Write("mine.txt", text))).Message;

        Assert.Contains("mine.txt", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_mapped_list_searches_like_the_one_that_was_compiled()
    {
        // Windows can't delete a file while it is mapped, so this one is left in the build's folder.
        var cache = new LexiconCache(Path.Combine(AppContext.BaseDirectory, "mapped")) { MapsFiles = true };
        string list = folder.Write("list.txt", Clean);
        var compiled = Lexicon.Load(list);
        cache.Open(list);

        var mapped = cache.Open(list);
        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.Equal(compiled.Graph.Cells, mapped.Graph.Cells);
        Assert.Equal((compiled.Id, compiled.Graph.Gaddag), (mapped.Id, mapped.Graph.Gaddag));
        Assert.Equal(Clean.Split('\n')[..^1], mapped.Select(word => word.Text));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_damaged_cache_heals(bool mapped)
    {
        var cache = new LexiconCache(folder["cache"]) { MapsFiles = mapped };
        var list = folder.Write("list.txt", Clean);
        cache.Open(list);
        string compiled = Assert.Single(Directory.GetFiles(folder["cache"]));
        byte[] whole = File.ReadAllBytes(compiled);
        var flipped = Enumerable
            .Range(0, whole.Length)
            .Select(at => whole.Select((value, i) => (byte)(i == at ? ~value : value)).ToArray());

        Assert.All(flipped.Where((_, at) => at < 32 || at % 8 == 0).Append([]).Append(whole[..^1]), damaged =>
        {
            File.WriteAllBytes(compiled, damaged);
            Assert.Equal(Clean.Split('\n')[..^1], cache.Open(list).Select(word => word.Text));
            Assert.Equal(whole, File.ReadAllBytes(compiled));
        });
    }

    [Fact]
    public void The_cache_follows_the_content_and_may_be_unwritable()
    {
        var warnings = new List<string>();
        var cache = new LexiconCache(folder["cache"]);
        cache.Open(folder.Write("list.txt", Clean));

        Assert.Single(cache.Open(folder.Write("list.txt", "cow")));
        Assert.Single(
            new LexiconCache(Path.Combine(folder["list.txt"], "cache")) { OnWarning = warnings.Add }.Open(
                folder["list.txt"]
            )
        );
        Assert.Contains("can't be saved", Assert.Single(warnings));
    }

    [Fact]
    public void The_bundled_list_has_everyday_words_and_no_names()
    {
        Assert.All(["pawn", "knob", "flange", "Quiz", "qi"], word => Assert.True(Lexicon.English.Contains(word), word));
        Assert.All(["london", "html", "a", ""], word => Assert.False(Lexicon.English.Contains(word), word));
    }

    public void Dispose() => folder.Dispose();

    private void AssertClean(byte[] content) =>
        Assert.Equal(
            Clean.Split('\n')[..^1],
            Lexicon.Load(folder.Write("list.txt", content)).Select(word => word.Text)
        );
}
