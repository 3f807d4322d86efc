namespace Tilewright.Cli.Tests;

public sealed class CoachCommandTests : IDisposable
{
    private readonly CommandRunner cli = new();
    private readonly string words;
    private readonly string game;

    public CoachCommandTests()
    {
        words = cli.Folder.Write("words.txt", "at\ncat\ncats\nretains\n");
        game = cli.Folder.Write("game.gcg", "#player1 ann Ann\n#player2 bob Bob\n>ann: AEINRST 8H AT +4 4\n");
    }

    public void Dispose() => cli.Dispose();

    [Fact]
    public void A_review_grades_explains_and_is_the_same_each_time()
    {
        string text = cli.Run("review", game, "--lexicon", words, "--threads", "1").Output;

        Assert.Contains("    Blunder. A bingo was there, for 62 points more.\n", text);
        Assert.Contains("Turn 1 mattered most: Ann missed a bingo", text);
        Assert.Equal(text, cli.Run("review", game, "--lexicon", words, "--threads", "3").Output);
    }

    [Fact]
    public void Seconds_go_with_neither_an_effort_nor_a_queue()
    {
        cli.Run("review", game, "--time", "1", "--effort", "5").ShouldRefuse("--effort or --time, not both");
        cli.Run("review", game, "--time", "1", "--nats", "127.0.0.1").ShouldRefuse("--effort in place of --time");
        cli.Run("autoplay", "--nats", "http://ann:secret@127.0.0.1", "--lexicon", words)
            .ShouldRefuse("--nats takes an address such as");
    }

    [Theory]
    [InlineData("worker")]
    [InlineData("autoplay")]
    [InlineData("puzzles")]
    [InlineData("review")]
    public void A_queue_that_is_not_there_is_a_failed_job(string command)
    {
        using var absent = new NatsServer();
        string[] list = command == "worker" ? [] : ["--lexicon", words, "--json"];
        string[] files = command == "review" ? [game, game] : [];

        cli.Run([command, .. files, "--nats", absent.Url, .. list])
            .ShouldRefuse($"The queue at {absent.Url} can't be used", exitCode: 1);
    }

    [Fact]
    public void One_seed_gives_the_same_puzzles_and_a_list_with_none_says_so()
    {
        string[] Puzzles(string threads) =>
            cli.Run("puzzles", "--count", "2", "--theme", "bingo", "--seed", "1", "--threads", threads, "--json")
                .Output.Split('\n');

        Assert.Matches(
            """^\{"cgp":"[^"]+","theme":"bingo","answers":\["\w+ [^"]+"[^\]]*\],"rating":\d+\}$""",
            Puzzles("1")[1]
        );
        Assert.Equal(Puzzles("1"), Puzzles("2"));
        cli.Run("puzzles", "--theme", "block", "--lexicon", words)
            .ShouldRefuse("gave no puzzle of the theme block", exitCode: 1);
    }
}
