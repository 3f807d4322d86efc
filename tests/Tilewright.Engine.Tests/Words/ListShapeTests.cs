namespace Tilewright.Engine.Tests;

/// <summary>The shapes in which people keep their words.</summary>
public sealed class ListShapeTests : IDisposable
{
    private const string Five = "cat dog quiz retain zebra";

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("cat, dog, quiz, retain, zebra\n")]
    [InlineData("Zebra, dog, quiz, retain, cat.")]
    [InlineData("zebra cat retain dog quiz")]
    [InlineData("CAT DOG QUIZ\nRETAIN ZEBRA\n")]
    [InlineData("ZEBRA CAT QUIZ\nDOG RETAIN\n")]
    [InlineData("zebra;cat;quiz\ndog;retain\n")]
    [InlineData("cat\tretain\ndog\tzebra\nquiz\n")]
    [InlineData("[\"cat\", \"dog\", \"quiz\", \"retain\", \"zebra\"]")]
    [InlineData("[\n  \"cat\",\n  \"dog\",\n  \"quiz\",\n  \"retain\",\n  \"zebra\"\n]")]
    [InlineData("Club words\n\nThree letters\nCAT DOG\n\nLonger ones\nQUIZ RETAIN ZEBRA\n")]
    [InlineData("3 letters: CAT DOG\n4 letters: QUIZ\n5 letters or more: RETAIN ZEBRA\n")]
    public void Several_words_on_a_line_all_count(string text) => Assert.Equal(Five, Read(text));

    [Theory]
    [InlineData("Riverside Club Word List\nCompiled for spring\nUpdated March 2026\n\nCAT\nDOG\nQUIZ\nRETAIN\nZEBRA")]
    [InlineData("Riverside Club\nSpring league\ncat\ndog\nquiz\nretain\nzebra")]
    [InlineData("RIVERSIDE CLUB\nWORD LIST\n2026\n\nCAT\nDOG\nQUIZ\nRETAIN\nZEBRA")]
    [InlineData("Our list\nBy the club\n\nCAT a pet\nDOG a pet\nQUIZ a test\nRETAIN to keep\nZEBRA an animal")]
    [InlineData("Three letters\nCAT\nDOG\nFour or more\nQUIZ\nRETAIN\nZEBRA\n\nPage 1 of 1")]
    [InlineData("cat\ndog\nquiz\nretain\nzebra\n\nTotal 5 words")]
    [InlineData("CAT\nDOG\nQUIZ\nRETAIN\nZEBRA\n\nTotal: 5 words")]
    [InlineData("cat,5\ndog,5\nquiz,22\nretain,6\nzebra,16\nTotal,54")]
    [InlineData("Word,Score\ncat,5\ndog,5\nquiz,22\nretain,6\nzebra,16\nTotal,54")]
    [InlineData("3 letters\nCAT DOG\n\n4 letters\nQUIZ\n\n5 letters\nZEBRA\n\n6 letters\nRETAIN")]
    [InlineData("C\ncat\n\nD\ndog\n\nQ\nquiz\n\nR\nretain\n\nZ\nzebra")]
    [InlineData("C: CAT\nD: DOG\nQ: QUIZ\nR: RETAIN\nZ: ZEBRA")]
    [InlineData("{\n  \"cat\": 1,\n  \"dog\": 1,\n  \"quiz\": 1,\n  \"retain\": 1,\n  \"zebra\": 1\n}")]
    public void Titles_headings_and_footers_are_no_words(string text) => Assert.Equal(Five, Read(text));

    [Theory]
    [InlineData(
        "CAT a small feline that is\n    often kept indoors\nDOG a canine\nQUIZ a test\nRETAIN to keep\nZEBRA an animal"
    )]
    [InlineData(
        "CAT a small feline that is\noften kept indoors\nDOG a canine\nQUIZ a test\nRETAIN to keep\nZEBRA an animal"
    )]
    [InlineData("cat a small feline that is\n  often kept\ndog a canine\nquiz a test\nretain to keep\nzebra an animal")]
    [InlineData("cat - a small feline that is\noften kept\ndog - canine\nquiz - test\nretain - keep\nzebra - animal")]
    [InlineData("cat—feline\ndog—canine\nquiz—test\nretain—keep\nzebra—animal")]
    [InlineData("CAT\n  a feline\nDOG\n  a canine\nQUIZ\n  test\nRETAIN\n  to keep\nZEBRA\n  an animal")]
    [InlineData("CAT\na feline\n\nDOG\na canine\n\nQUIZ\na test\n\nRETAIN\nto keep\n\nZEBRA\nan animal")]
    [InlineData("CAT a pet, small\nDOG a pet, loyal\nQUIZ a test, short\nRETAIN to keep, hold\nZEBRA a horse, striped")]
    [InlineData("CAT A PET\nDOG A PET\nQUIZ A TEST\nRETAIN TO KEEP\nZEBRA AN ANIMAL")]
    [InlineData("CAT a pet\n  DOG a pet\nQUIZ a test\nRETAIN to keep\nZEBRA an animal")]
    [InlineData("cat,feline\ndog,canine\nquiz,test\nretain,keep\nzebra,animal")]
    [InlineData("zebra\tnoun\ndog\tnoun\nretain\tverb\nquiz\tnoun\ncat\tnoun")]
    public void Definitions_are_no_words(string text) => Assert.Equal(Five, Read(text));

    [Theory]
    [InlineData("1. cat\n2. dog\n3. quiz\n4. retain\n5. zebra")]
    [InlineData("Spelling list\n1) cat\n2) dog\n3)quiz\n(4) retain\n5: zebra")]
    [InlineData(" 9012 CAT\n  700 DOG\n   55 QUIZ\n12345.5 RETAIN\n    1 ZEBRA")]
    [InlineData("1,cat,900\n2,dog,800\n3,quiz,70\n4,retain,6\n5,zebra,5")]
    [InlineData("cat 900\ndog 800\nquiz 70\nretain 6\nzebra 5")]
    [InlineData("- cat\n* dog\n• quiz\n•retain\n- [x] **zebra**")]
    [InlineData("'cat',\n“dog”\n‘quiz’\n«retain»\n`zebra`")]
    [InlineData("cat%\ndog!\nquiz†\nretain#+\n·zebra·")]
    [InlineData("cat.\ndog.\nquiz.\nretain.\nzebra.")]
    public void Numbers_bullets_quotes_and_marks_are_passed_over(string text) => Assert.Equal(Five, Read(text));

    [Theory]
    [InlineData("Club list 2026,,\nNo,Word,Meaning\n1,cat,pet\n2,dog,pet\n3,quiz,test\n4,retain,keep\n5,zebra,animal")]
    [InlineData("Rang;Vocable\n1;cat\n2;dog\n3;quiz\n4;retain\n5;zebra")]
    [InlineData("| # | Word |\n|---|---|\n| 1 | cat |\n| 2 | dog |\n| 3 | quiz |\n| 4 | retain |\n| 5 | zebra |")]
    [InlineData("a pet\tCAT\na hound\tDOG\na test\tQUIZ\nto keep\tRETAIN\nan animal\tZEBRA")]
    [InlineData("ACT\tCAT\nDGO\tDOG\nIQUZ\tQUIZ\nAEINRT\tRETAIN\nABERZ\tZEBRA")]
    [InlineData("CAT\tACT\nDOG\tDGO\nQUIZ\tIQUZ\nRETAIN\tAEINRT\nZEBRA\tABERZ")]
    [InlineData("s\tCAT\ts\n\tDOG\tesy\ns\tQUIZ\t\n\tRETAIN\ts\n\tZEBRA\ts")]
    [InlineData(
        "1\ts\t·CAT\ts\ta pet\n2\t\tDOG·\tesy\ta pet\n3\ts\tQUIZ#\t\ta test\n4\t\tRETAIN\ts\t\n5\t\tZEBRA\ts\t"
    )]
    [InlineData("s CAT s\n  DOG esy\ns QUIZ\n  RETAIN s\n  ZEBRA s")]
    [InlineData(
        "Q: ACT\nA: s CAT s\n\nQ: DGO\nA: DOG a pet\n\nQ: IQUZ\nA: QUIZ\n\nQ: AEINRT\nA: RETAIN\n\nQ: ABERZ\nA: ZEBRA"
    )]
    public void The_column_of_words_is_found(string text) => Assert.Equal(Five, Read(text));

    [Theory]
    [InlineData("ACT    ACT\n       CAT\nDGO    DOG\n       GOD\n")]
    [InlineData("ACT  fpt ACT as\n     s   CAT s\nDGO      DOG esy\n         GOD s\n")]
    [InlineData("ACT: ACT CAT\nDGO: DOG GOD\n")]
    [InlineData("Q: ACT\nA: ACT\nA: CAT\n\nQ: DGO\nA: DOG\nA: GOD\n")]
    [InlineData("Q: ACT\nA: ACT ACT\nA: ACT CAT\n\nQ: DGO\nA: DGO DOG\nA: DGO GOD\n")]
    public void An_alphagram_counts_only_where_it_is_an_answer(string text) =>
        Assert.Equal("act cat dog god", Read(text));

    [Theory]
    [InlineData("AA AB AD AE AG\nAH AI AL AM AN\nAR AS AT AW AX", "aa ab ad ae ag ah ai al am an ar as at aw ax")]
    [InlineData("AA AB\n\nAD AE\nAG AH\nAI AL", "aa ab ad ae ag ah ai al")]
    [InlineData("wont word work\nworm worn wort", "wont word work worm worn wort")]
    [InlineData("etc.\n'tis\ncat\n-ing\ndog", "cat dog")]
    [InlineData("Aachen\nant\nNew York\nzoo", "aachen ant new zoo")]
    [InlineData("A\nAA\nB\nBE\nI\nID", "a aa b be i id")]
    [InlineData("Word,Score\nCat,5\nDog,5\nTotal,5", "cat dog total")]
    public void What_only_looks_like_a_heading_or_a_mark_stays_as_it_is(string text, string words) =>
        Assert.Equal(words, Read(text));

    [Fact]
    public void The_shape_comes_from_the_whole_file_and_not_its_top()
    {
        string[] words = [.. Lexicon.English.Select(word => word.Text).Take(40_000)];
        string text = string.Join(
            '\n',
            [.. words[..100], .. words[100..].Chunk(8).Select(row => string.Join(' ', row))]
        );
        Assert.Equal(string.Join(' ', words), Read(text));
        Assert.Equal(string.Join(' ', words), Read(string.Join(", ", words)));
    }

    [Theory]
    [InlineData("1", "chat chien zebre")]
    [InlineData("2", "cat dog zebra")]
    [InlineData("all", "cat chat chien dog zebra zebre")]
    public void An_unclear_shape_names_the_flag_that_settles_it(string column, string words)
    {
        string path = folder.Write("list.csv", "zebre,zebra\nchat,cat\nchien,dog\n");
        Assert.Contains("--column", Assert.Throws<WordListException>(() => Lexicon.Load(path)).Message);
        Assert.Equal(words, string.Join(' ', Lexicon.LoadColumn(path, column).Select(word => word.Text)));
    }

    [Fact]
    public void A_column_is_chosen_by_its_heading_and_a_missing_one_is_refused()
    {
        string path = folder.Write("list.csv", "French,English\nzebre,zebra\nchat,cat\n");
        Assert.Equal(["cat", "zebra"], Lexicon.LoadColumn(path, "english").Select(word => word.Text));
        Assert.Contains("no column '3'", Assert.Throws<WordListException>(() => Lexicon.LoadColumn(path, "3")).Message);
    }

    [Fact]
    public void The_report_says_where_the_words_were_and_what_was_left_out()
    {
        string path = folder.Write("list.csv", "Club list,,\nNo,Word,Note\n1,cat,\"a\npet\"\n2,,none\n3,dog,\n");
        var cache = new LexiconCache(folder["cache"]);
        var expected = new WordListReport(Title: "Club list")
        {
            Source = "column 2 ('Word')",
            LinesLeftOut = 2,
            FirstLinesLeftOut = "'No,Word,Note' on line 2, '2,,none' on line 5",
        };
        Assert.Equal([expected, expected], [cache.Open(path).Report, cache.Open(path).Report]);
    }

    public void Dispose() => folder.Dispose();

    private string Read(string text) =>
        string.Join(' ', Lexicon.Load(folder.Write("list.txt", text)).Select(word => word.Text));
}
