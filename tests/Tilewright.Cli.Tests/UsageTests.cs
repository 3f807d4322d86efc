namespace Tilewright.Cli.Tests;

public sealed class UsageTests : IDisposable
{
    private readonly CommandRunner cli = new();

    public void Dispose() => cli.Dispose();

    [Fact]
    public void Alone_the_program_says_what_to_do_next()
    {
        var result = cli.Run();
        Assert.Equal(0, result.ExitCode);
        Assert.Contains("tilewright serve", result.Output);
    }

    [Fact]
    public void Text_that_looks_like_syntax_is_text()
    {
        var answers = cli.Run("score", "--json", "true", "@home", "--", "--cat").Answers;
        Assert.Equal(["true", "@home", "--cat"], answers.Select(answer => answer.GetProperty("text").GetString()));
    }

    [Theory]
    [InlineData(
        "There is no option '--jsno'. Did you mean '--json'? See 'tilewright score --help'.",
        "score",
        "--jsno",
        "cat"
    )]
    [InlineData("There is no option '-x'", "score", "cat", "-x")]
    [InlineData("There is no command 'scroe'. Did you mean 'score'?", "scroe", "cat")]
    [InlineData("There is no command 'dance'. See", "dance")]
    [InlineData("'score' needs TEXT.", "score")]
    [InlineData("'add' needs NAME and FILE.", "lexicon", "add", "words.txt")]
    public void Bad_usage_gets_one_line(string expected, params string[] args) => cli.Run(args).ShouldRefuse(expected);

    [Fact]
    public void Users_text_stays_text()
    {
        const string Hostile = "a\u001B[2J\"\\\n\u202Eb";
        Assert.Equal("a\\u001B[2J\"\\\\u000A\\u202Eb: 12 points\n", cli.Run("score", Hostile).Output);
        Assert.Equal(Hostile, cli.Run("score", "--json", Hostile).Answers[0].GetProperty("text").GetString());
    }
}
