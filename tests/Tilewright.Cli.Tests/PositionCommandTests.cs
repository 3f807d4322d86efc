namespace Tilewright.Cli.Tests;

public sealed class PositionCommandTests : IDisposable
{
    private const string Cat = "15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 AEINRST/ 0/10 0";

    private readonly CommandRunner cli = new();
    private readonly string[] list;

    public PositionCommandTests() =>
        list = ["--lexicon", cli.Folder.Write("words.txt", "at\ncat\ncats\nretains\nta\n")];

    [Fact]
    public void Infer_goes_by_the_last_move_and_says_when_it_has_nothing_to_go_by()
    {
        var tiles = Assert.Single(cli.Run(["infer", $"{Cat} lm 8H CAT;", "--json"]).Answers).GetProperty("tiles");
        var blank = tiles.EnumerateArray().Single(guess => guess.GetProperty("tile").GetString() == "?");

        Assert.Equal(Math.Round(7 * 2 / 90.0, 4), blank.GetProperty("prior").GetDouble());
        Assert.NotEqual(blank.GetProperty("prior").GetDouble(), blank.GetProperty("expected").GetDouble());
        Assert.Contains("after 8H CAT.", cli.Run(["infer", $"{Cat} lm 8H CAT;", .. list]).Output);
        Assert.Contains(
            "gives no last move that lies on its board",
            cli.Run(["infer", $"{Cat} lm 8H DOG;", .. list]).Output
        );
    }

    [Fact]
    public void A_judgement_is_resumed_and_played_with_and_a_wrong_file_is_refused()
    {
        var lexicon = Lexicon.Load(list[1]);
        string path = cli.Folder["mine.judgement"];
        var trainer = new JudgementTrainer(new(lexicon)) { GamesPerRound = 5 };
        trainer.Improve(null, cancellation: TestContext.Current.CancellationToken).Save(path);

        var done = Assert.Single(
            cli.Run(["train", "--judgement", "--rounds", "1", "-o", path, "--json", .. list]).Answers
        );
        var best = Assert.Single(
            cli.Run(["best", Cat, "--level", "strategist", "--judgement", path, "--json", .. list]).Answers
        );

        Assert.Equal(1, done.GetProperty("rounds").GetInt32());
        Assert.EndsWith("RETAINS", best.GetProperty("move").GetString());
        cli.Run(["best", Cat, "--judgement", list[1], .. list]).ShouldRefuse("is not a Tilewright judgement file");
        cli.Run(["best", Cat, "--judgement", "none", .. list]).ShouldRefuse("'none' does not exist");
        cli.Run(["train", "--rounds", "2", .. list]).ShouldRefuse("a --judgement by --rounds");
    }

    [Fact]
    public void Moves_draws_the_board_above_the_plays()
    {
        string output = cli.Run(["moves", Cat, "--top", "1", .. list]).Output;

        Assert.Matches(@"\n\s*8 .*C\s+A\s+T", output);
        Assert.Matches(@"K2 RETAINS\s+70\s+70\.0\n$", output);
    }

    [Theory]
    [InlineData("--sort score", "score")]
    [InlineData("--sort equity", "equity")]
    [InlineData("--simulate --time 0.01", "win_chance")]
    public void Moves_orders_as_asked(string options, string field)
    {
        double[] values =
        [
            .. Assert
                .Single(cli.Run(["moves", Cat, "--json", "--top", "3", .. options.Split(' '), .. list]).Answers)
                .GetProperty("plays")
                .EnumerateArray()
                .Select(play => play.GetProperty(field).GetDouble()),
        ];

        Assert.Equal((3, values.Max()), (values.Length, values[0]));
    }

    [Fact]
    public void A_bad_line_gets_an_error_and_the_rest_go_on()
    {
        var result = cli.Pipe($"{Cat}\r\n15/15 A\r\n\r\n{Cat}", ["best", "-", "--level", "greedy", "--json", .. list]);

        Assert.Equal(2, result.ExitCode);
        Assert.Equal(["move", "error", "move"], result.Answers.Select(answer => answer.EnumerateObject().First().Name));
        Assert.StartsWith("Line 2: The board has 2 rows", result.Answers[1].GetProperty("error").GetString());
    }

    [Fact]
    public void Endgame_gives_the_value_and_the_line()
    {
        // Every tile but the mover's S and the other's Q lies in rows that no word of the list can join.
        string rest = (Rack.AllOf(TileSet.English) - Rack.Parse("CATSQ??")).ToString() + "zz";
        string position =
            $"{string.Join('/', rest.Chunk(15).Select(row => new string(row)))}10/15/15/15/15/15/15/15/CAT12 S/ 0/0 0";

        Assert.Equal(
            """{"value":27,"exact":true,"line":["15A (CAT)S"]}""" + "\n",
            cli.Run(["endgame", position, "--json", .. list]).Output
        );
    }

    [Fact]
    public void Bad_input_gets_one_line()
    {
        cli.Run(["moves", "15/15 A", .. list]).ShouldRefuse("2 rows");
        cli.Run(["moves", Cat, "--all", "--top", "3", .. list]).ShouldRefuse("not both");
        cli.Run(["best", Cat, "--level", "wizard", .. list]).ShouldRefuse("wizard");
        cli.Run(["best", Cat, "--leaves", list[1], .. list]).ShouldRefuse("not a Tilewright leave file");
        cli.Run(["endgame", Cat, .. list]).ShouldRefuse("empty bag");
        cli.Run(["autoplay", "--games", "0", .. list]).ShouldRefuse("--games");
        cli.Run(["train", "-o", cli.Folder.Path, .. list]).ShouldRefuse("is a folder");
    }

    [Fact]
    public void Autoplay_gives_one_seeds_games_on_any_number_of_threads_and_records_them()
    {
        string[] Records(string threads)
        {
            var summary = Assert.Single(
                cli.Run(
                    "autoplay",
                    "--games",
                    "4",
                    "--seed",
                    "5",
                    "--threads",
                    threads,
                    "--gcg",
                    cli.Folder[threads],
                    "--json"
                ).Answers
            );
            Assert.InRange(summary.GetProperty("mean_score").GetDouble(), 300, 600);
            return [.. Directory.GetFiles(cli.Folder[threads]).Order().Select(File.ReadAllText)];
        }

        string[] records = Records("1");
        Assert.Equal(4, records.Distinct().Count());
        Assert.Equal(records, Records("3"));
        Assert.All(records, record => Assert.Matches(@"(?m)^>Expert_1: [A-Z?]{7} ", record));
    }

    public void Dispose() => cli.Dispose();
}
