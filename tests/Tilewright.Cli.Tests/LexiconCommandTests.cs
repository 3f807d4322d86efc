namespace Tilewright.Cli.Tests;

public sealed class LexiconCommandTests : IDisposable
{
    private const string Empty = "15/15/15/15/15/15/15/15/15/15/15/15/15/15/15";

    private readonly CommandRunner cli = new();

    public void Dispose() => cli.Dispose();

    [Fact]
    public void A_list_is_installed_once_and_then_chosen_by_name()
    {
        string file = cli.Folder.Write("es.txt", "año\nano\nchorro\nMadrid\nwhisky\n");
        var added = cli.Run("lexicon", "add", "Fise", file, "--tiles", "spanish", "--dictionary");
        Assert.StartsWith("Installed fise: 3 words in spanish tiles.", added.Output);
        Assert.Contains("'whisky' on line 5", added.Error);
        Assert.Contains("left out 1 name", added.Error);
        File.Delete(file);

        Assert.Equal("fise  3 words in spanish tiles\n", cli.Run("lexicon", "list").Output);
        Assert.Equal(
            "chorro: valid, 15 points\nmadrid: not in the word list\n",
            cli.Run("check", "CHORRO", "madrid", "--lexicon", "fise").Output
        );
        Assert.Equal(" 10  año\n", cli.Run("find", "oña", "--tiles", "spanish").Output);
        Assert.Equal("ano\naño\nchorro\n", cli.Run("lexicon", "show", "words", "--lexicon", "fise").Output);
        cli.Run("check", "a", "--lexicon", "fise", "--tiles", "french").ShouldRefuse("is installed with spanish tiles");

        Assert.Equal(0, cli.Run("lexicon", "remove", "fise").ExitCode);
        cli.Run("check", "a", "--lexicon", "fise").ShouldRefuse("is not installed");
        cli.Run("lexicon", "remove", "fise").ShouldRefuse("No list is installed as 'fise'");
    }

    [Fact]
    public void A_failed_install_leaves_the_old_list()
    {
        cli.Run("lexicon", "add", "polish", cli.Folder.Write("pl.txt", "żółć"));
        cli.Run("lexicon", "add", "polish", cli.Folder.Write("empty.txt", "")).ShouldRefuse("has no words");
        cli.Run("lexicon", "add", "polish", cli.Folder["pl.txt"], "--tiles", "polsh")
            .ShouldRefuse("neither a file nor one of english, french");
        cli.Run("lexicon", "add", "../polish", cli.Folder["pl.txt"]).ShouldRefuse("A list's name is");
        Assert.Equal("żółć: valid, 19 points\n", cli.Run("check", "ŻÓŁĆ", "--lexicon", "polish").Output);
    }

    [Fact]
    public void Each_position_gets_the_list_that_it_names()
    {
        cli.Run("lexicon", "add", "club", cli.Folder.Write("en.txt", "che"));
        cli.Run("lexicon", "add", "fise", cli.Folder.Write("es.txt", "che"), "--tiles", "spanish");
        string[] positions =
        [
            "CHE/ 0/0 0 lex CLUB;",
            "[CH]E/ 0/0 0 lex fise;",
            "[CH]E/ 0/0 0 ld spanish; lex other;",
            "CHE/ 0/0 0 ld french;",
        ];
        var result = cli.Pipe(
            string.Join('\n', positions.Select(position => $"{Empty} {position}")),
            "best",
            "-",
            "--level",
            "greedy",
            "--json"
        );
        Assert.Equal([16, 12, 12], result.Answers[..3].Select(answer => answer.GetProperty("score").GetInt32()));
        Assert.Contains(
            "No word list in french tiles is installed",
            result.Answers[3].GetProperty("error").GetString()
        );
        Assert.Equal("tilewright: The word list 'other' is named; using fise instead.\n", result.Error);
    }

    [Fact]
    public void A_users_own_tiles_and_board_reach_games_and_their_records()
    {
        string tiles = cli.Folder.Write("tiles.txt", "name: pocket\nA 8 1 vowel\nC 4 7\nT 8 2\n");
        string layout = cli.Folder.Write("board.txt", ". . . . .\n. d . . .\n. . T . .\n. . . . .\n. . . . t\n");
        cli.Run(
            "lexicon",
            "add",
            "house",
            cli.Folder.Write("w.txt", "act\nat\ncat\nta\ntat\n"),
            "--tiles",
            tiles,
            "--layout",
            layout
        );
        Assert.Equal("cat: 10 points\n", cli.Run("score", "cat", "--tiles", tiles).Output);
        Assert.EndsWith(
            "for 30 points\n",
            cli.Run("best", "5/5/5/5/5 CAT", "--level", "greedy", "--lexicon", "house").Output
        );
        Assert.EndsWith(File.ReadAllText(layout), cli.Run("lexicon", "show", "layout", "--lexicon", "house").Output);

        cli.Run("autoplay", "--games", "1", "--seed", "1", "--lexicon", "house", "--gcg", cli.Folder["games"]);
        var replayed = Assert.Single(cli.Run("replay", Directory.GetFiles(cli.Folder["games"])[0], "--json").Answers);
        Assert.EndsWith("layout ...../.d.../..T../...../....t;", replayed.GetProperty("cgp").GetString());
        Assert.Equal(0, replayed.GetProperty("warnings").GetArrayLength());
        cli.Run("moves", "5/5/5/5/5 CAT", "--layout", tiles).ShouldRefuse($"In the layout '{tiles}': Row 1 has");
    }

    [Fact]
    public void Find_takes_a_length_and_a_rank_and_gives_hooks()
    {
        string list = cli.Folder.Write("w.txt", "at\nate\ncat\neat\ntea\nteas\nzap\n");
        Assert.Equal(
            "  3  ate\n  3  eat\n  3  tea\n  5  cat\n",
            cli.Run("find", "--length", "3", "--rank", "1-4", "--lexicon", list).Output
        );
        Assert.Equal(
            "   Rank  Score  Front Word Back\n      1      2     CE at   E\n",
            cli.Run("find", "ta", "--hooks", "--lexicon", list).Output
        );
        var tea = cli.Run("find", "--pattern", "t??", "--hooks", "--json", "--lexicon", list).Answers[0][0];
        Assert.Equal("""["s"]""", tea.GetProperty("back").GetRawText());
        Assert.Equal(
            (6 * 12 * 9 + 2 * (6 * 12 + 6 * 9 + 12 * 9) + 6 + 12 + 9) / 161_700.0,
            tea.GetProperty("probability").GetDouble(),
            12
        );
        cli.Run("find", "--length", "8-7", "--lexicon", list).ShouldRefuse("--length: '8-7' is not");
    }

    [Fact]
    public void The_judge_gives_one_verdict_and_names_no_word()
    {
        string list = cli.Folder.Write("w.txt", "cat\ndog\n");
        Assert.Equal(
            new(0, "cat, DOG: the play is valid.\n", ""),
            cli.Run("check", "--judge", "cat,D(O)G", "--lexicon", list)
        );
        var refused = cli.Run("check", "--judge", "cat", "dgo", "--json", "--lexicon", list);
        Assert.Equal(new(1, """{"words":["cat","dgo"],"valid":false}""" + "\n", ""), refused);
    }
}
