using System.Diagnostics;

namespace Tilewright.Cli.Tests;

/// <summary>How the program behaves among other programs, and with what people paste.</summary>
public sealed class MannersTests : IDisposable
{
    private const string Board = "15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15";

    private readonly CommandRunner runner = new();

    [Fact]
    public void A_closed_pipe_stops_the_work_quietly()
    {
        var result = Shell(
            $"yes '{Board} AEINRST' 2>&- | timeout 100 \"$@\" best - | head -1; exit ${{PIPESTATUS[1]}}"
        );
        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Single(result.Output.TrimEnd().Split('\n'));
    }

    [Theory]
    [InlineData("score quiz")]
    [InlineData("lexicon show words")]
    public void Output_that_cannot_be_written_gets_one_line(string command) =>
        Shell($"\"$@\" {command} > /dev/full").ShouldRefuse("The output can't be written: No space left", exitCode: 1);

    [Theory]
    [InlineData("AEI NRS?")]
    [InlineData("aei nrs?")]
    [InlineData("A E I N R S ? / 0/10 0")]
    [InlineData("AEI NRS? lex CSW24;")]
    [InlineData("AEINRS?/ 0/10 0 -lex CSW24")]
    [InlineData("AEINRS? -lex CSW24 -ld english;")]
    public void A_position_keeps_every_tile_with_or_without_quotes(string rest)
    {
        string expected = runner.Run("moves", $"{Board} AEINRS?", "--json").Output;
        Assert.Equal(expected, runner.Run("moves", $"{Board} {rest}", "--json").Output);
        Assert.Equal(expected, runner.Run(["moves", Board, .. rest.Split(' '), "--json"]).Output);
    }

    [Fact]
    public void A_flag_after_a_position_is_honoured_or_refused()
    {
        Assert.Contains("'CSW24' is named", runner.Run("best", $"{Board} AEINRS?/ 0/10 0 -lex CSW24").Error);
        runner.Run("best", $"{Board} AEINRS?/ 0/10 0 -var wordsmog").ShouldRefuse("'var wordsmog' is not supported");
    }

    [Fact]
    public void A_right_to_left_name_keeps_to_its_place_in_text_and_is_plain_in_JSON()
    {
        const string Record = "#player1 a דוד לוי\n#player2 b ليلى\n>a: CAT 8H CAT +10 10\n";
        const string Scores = "\u2068דוד לוי\u2069 10, \u2068ليلى\u2069 0";

        Assert.Contains(Scores, runner.Pipe(Record, "replay", "-").Output);
        Assert.Contains(Scores, runner.Pipe(Record, "review", "-", "--time", "0").Output);
        Assert.Contains("\"דוד לוי\"", runner.Pipe(Record, "replay", "-", "--json").Output);
    }

    [Fact]
    public void A_list_says_how_it_was_read_and_an_unclear_one_takes_a_column()
    {
        string list = runner.Folder.Write("list.csv", "zebre,zebra\nchat,cat\nchien,dog\n");
        runner.Run("check", "cat", "--lexicon", list).ShouldRefuse("Give --column");

        var second = runner.Run("check", "cat", "--lexicon", list, "--column", "2");
        Assert.Equal((0, $"tilewright: {list}: read 3 words from column 2.\n"), (second.ExitCode, second.Error));
        Assert.Equal(1, runner.Run("check", "cat", "--lexicon", list, "--column", "1").ExitCode);
    }

    [Fact]
    public void A_record_names_its_list_and_reads_back_without_a_remark()
    {
        runner.Run("autoplay", "--games", "1", "--gcg", runner.Folder["games"]);
        string record = Assert.Single(Directory.GetFiles(runner.Folder["games"]));

        Assert.Contains("#lexicon tilewright\n", File.ReadAllText(record));
        Assert.Equal("", runner.Run("replay", record).Error);
    }

    public void Dispose() => runner.Dispose();

    /// <summary>Runs a line of bash in which <c>"$@"</c> is the program.</summary>
    private CommandResult Shell(string script)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs bash and /dev/full.");
        string[] program = ["dotnet", typeof(App).Assembly.Location, "--data", runner.Folder["data"]];
        var start = new ProcessStartInfo("bash", ["-c", script, "-", .. program])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error);
    }
}
