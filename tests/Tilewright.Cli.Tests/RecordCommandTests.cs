namespace Tilewright.Cli.Tests;

public sealed class RecordCommandTests : IDisposable
{
    private const string Record = """
        #player1 ann Ann Example
        #player2 bob Bob
        >ann: AEINRST 8H AT +4 4
        >bob: CS 8G C..S +16 16
        """;

    private readonly CommandRunner cli = new();
    private readonly string game;
    private readonly string words;

    public RecordCommandTests()
    {
        game = cli.Folder.Write("game.gcg", Record);
        words = cli.Folder.Write("words.txt", "at\ncats\nretains\n");
    }

    public void Dispose() => cli.Dispose();

    [Fact]
    public void Replay_answers_each_file_and_goes_on_past_a_bad_one()
    {
        string broken = cli.Folder.Write("broken.gcg", Record + "\n>ann: DGO 8H DOG +5 9");
        var result = cli.Run("replay", broken, cli.Folder["missing.gcg"], game, "--json", "--lexicon", words);
        var answers = result.Answers;
        Assert.Equal(2, result.ExitCode);
        Assert.StartsWith("Line 5: 8H DOG does not fit the board.", answers[0].GetProperty("error").GetString());
        Assert.Equal("The record does not exist.", answers[1].GetProperty("error").GetString());
        Assert.Equal(
            """[{"name":"Ann Example","score":4},{"name":"Bob","score":16}]""",
            answers[2].GetProperty("players").GetRawText()
        );
        Assert.Equal(
            "15/15/15/15/15/15/15/6CATS5/15/15/15/15/15/15/15 EINRS/ 4/16 0",
            answers[2].GetProperty("cgp").GetString()
        );
        Assert.Equal(
            """["Line 4: 8G C(AT)S scores 6, but 16 is recorded."]""",
            answers[2].GetProperty("warnings").GetRawText()
        );
    }

    [Fact]
    public void Replay_reads_standard_input_warns_apart_and_keeps_names_from_acting_on_the_terminal()
    {
        var result = cli.Pipe(Record.Replace("Example", "\u001B[2J"), "replay", "-", "--lexicon", words);
        Assert.Equal(0, result.ExitCode);
        Assert.StartsWith("-: Ann \\u001B[2J 4, Bob 16 after 2 turns, with no ending", result.Output);
        Assert.Contains("-: Line 4: 8G C(AT)S scores 6", result.Error);
        Assert.Contains(">bob: CS 8G C..S +16 16\n", cli.Run("replay", game, "--gcg", "--lexicon", words).Output);
    }

    [Fact]
    public void A_record_picks_the_list_that_it_names_and_needs_none_to_be_replayed()
    {
        string spanish = cli.Folder.Write(
            "es.gcg",
            "#tile-distribution spanish\n#lexicon FISE\n>a: [CH]E 8H [CH]E +12 12"
        );
        Assert.Contains("so no word is checked", cli.Run("replay", spanish).Error);
        cli.Run("review", spanish).ShouldRefuse("No word list in spanish tiles is installed");
        cli.Run("lexicon", "add", "fise", cli.Folder.Write("es.txt", "año"), "--tiles", "spanish");
        Assert.Equal(
            $"tilewright: {spanish}: Line 3: CHE is not in the word list.\n",
            cli.Run("replay", spanish).Error
        );
    }

    [Fact]
    public void Review_tells_each_turn_and_each_players_costliest()
    {
        string text = cli.Run("review", game, "--time", "0", "--lexicon", words).Output;
        Assert.Matches(
            @" 1\. Ann Example  AEINRST  8H AT \+4  \(4-0\)\n    Blunder\. A bingo was there, .*\n"
                + @"    Cost \d+\.\d in equity\.\n +8. RETAINS +66",
            text
        );
        Assert.Matches(@"Missed bingos: 8. RETAINS \+66\n", text);
        Assert.Contains("Not judged. The rack is only partly known: 2 of 7 tiles.", text);
        Assert.Contains("The chance that Ann Example wins", text);
        Assert.Contains("    Turn 1: 8H AT +4 cost ", text);
        Assert.Contains("Bob: no turn could be judged.", text);
    }

    [Fact]
    public void Review_gives_one_line_of_json_and_a_page()
    {
        var answer = Assert.Single(
            cli.Run(
                "review",
                game,
                "--time",
                "0",
                "--json",
                "--html",
                cli.Folder["game.html"],
                "--lexicon",
                words
            ).Answers
        );
        Assert.Equal(
            ["equity", "none"],
            answer.GetProperty("reviews").EnumerateArray().Select(turn => turn.GetProperty("method").GetString())
        );
        Assert.Equal(
            "[1]",
            answer.GetProperty("summary").GetProperty("players")[0].GetProperty("costliest").GetRawText()
        );
        string page = File.ReadAllText(cli.Folder["game.html"]);
        Assert.Contains("<h1>Ann Example v Bob</h1>", page);
        Assert.DoesNotContain(cli.Folder.Path, page);
    }

    [Fact]
    public void A_page_is_never_written_over_a_record()
    {
        cli.Run("review", game, "--html", game).ShouldRefuse("would write a page over the record");
        cli.Run("review", game, game, "--html", cli.Folder["a.html"]).ShouldRefuse("--html takes one record");
        cli.Run("review", game, "--html", cli.Folder["no/a.html"]).ShouldRefuse("does not exist");
        Assert.Equal(Record, File.ReadAllText(game));
    }
}
