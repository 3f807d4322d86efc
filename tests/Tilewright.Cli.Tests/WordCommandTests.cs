namespace Tilewright.Cli.Tests;

public sealed class WordCommandTests : IDisposable
{
    private readonly CommandRunner cli = new();
    private readonly string list;

    public WordCommandTests() => list = cli.Folder.Write("words.txt", "act\nat\ncat\ncats\nquiz\ntrue\n");

    [Fact]
    public void Check_answers_each_word_and_exits_1_if_any_is_invalid()
    {
        Assert.Equal(new(0, "quiz: valid, 22 points\n", ""), cli.Run("check", "QUIZ", "--lexicon", list));
        Assert.Equal(
            new(
                1,
                """{"word":"true","valid":true,"score":4}"""
                    + "\n"
                    + """{"word":"dog","valid":false,"score":5}"""
                    + "\n",
                ""
            ),
            cli.Run("check", "--lexicon", list, "--json", "true", "dog")
        );
    }

    [Theory]
    [InlineData("tac", "act:5 cat:5 at:2")]
    [InlineData("ta_", "act:2 at:2 cat:2")]
    [InlineData("tac --limit 1", "act:5")]
    [InlineData("tacs --anagrams", "cats:6")]
    [InlineData("tacs --pattern c*", "cats:6 cat:5")]
    [InlineData("zzz", "")]
    public void Find_lists_words_by_score(string arguments, string words) =>
        Assert.Equal(
            words,
            string.Join(
                ' ',
                Assert
                    .Single(cli.Run(["find", .. arguments.Split(' '), "--json", "--lexicon", list]).Answers)
                    .EnumerateArray()
                    .Select(found => $"{found.GetProperty("word")}:{found.GetProperty("score")}")
            )
        );

    [Fact]
    public void Bad_input_gets_one_line()
    {
        cli.Run("find", new string('a', 5000), "--lexicon", list).ShouldRefuse("at most 64 letters");
        cli.Run("find", "cat", "--pattern", "[ab", "--lexicon", list).ShouldRefuse("[");
        cli.Run("check", "cat", "--lexicon", cli.Folder["missing.txt"]).ShouldRefuse("missing.txt");
        cli.Run(
                "check",
                "cat",
                "--lexicon",
                cli.Folder.Write("image.png", [0x89, 0x50, 0x4E, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 1, 2])
            )
            .ShouldRefuse("not text");
    }

    [Fact]
    public void What_a_list_loses_is_reported_and_a_word_cannot_drive_the_terminal()
    {
        var result = cli.Run("check", "\u001B[2Jcat", "--lexicon", cli.Folder.Write("odd.txt", "cat\nr2d2\n"));

        Assert.Contains("left out 1 entry", result.Error);
        Assert.DoesNotContain('\u001B', result.Output);
    }

    public void Dispose() => cli.Dispose();

    [Fact]
    public void Define_gives_meanings_and_succeeds_whatever_the_word()
    {
        using var shell = new CommandRunner();
        string list = shell.Folder.Write("club.txt", "CAT a long whip\nQIS\nXYZ\nDOG to follow\n");
        var text = shell.Run("define", "QIS", "xyz", "r2d2", "--lexicon", list);
        Assert.Equal(
            "qis\n  (noun, from qi, model-written) the life force, in Chinese thought\n"
                + "xyz: valid, but no meaning is known\nr2d2: not in the word list\n",
            text.Output
        );
        Assert.Equal(0, text.ExitCode);
        Assert.Equal(
            """{"word":"cat","valid":true,"definitions":"""
                + """[{"headword":"cat","part":null,"text":"a long whip","source":"list"}]}""",
            shell.Run("define", "Cat", "--json", "--lexicon", list).Output.TrimEnd()
        );
    }
}
