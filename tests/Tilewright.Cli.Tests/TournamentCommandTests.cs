namespace Tilewright.Cli.Tests;

public sealed class TournamentCommandTests : IDisposable
{
    private const string Division = "Ann 0 2; 400; team Owls\nBob 0 1; 300; off -50\nCy 0 4; 350\nDee 0 3; 350\n";

    private readonly CommandRunner cli = new();

    [Fact]
    public void Standings_come_as_a_table_as_json_and_as_csv()
    {
        Assert.EndsWith("   4     0     1    -100  Bob (#2), withdrawn\n", Standings().Output);
        Assert.StartsWith(
            """{"players":[{"number":1,"name":"Ann","wins":1,"losses":0,"spread":100,"rank":1,"withdrawn":false},""",
            Standings("--json").Output
        );
        Assert.Contains("\n2,3,\"Cy\",0,0.5,0.5,0\n", Standings("--csv").Output);

        CommandResult Standings(params string[] flags) =>
            cli.Pipe(Division, ["tournament", "standings", "-", .. flags]);
    }

    [Fact]
    public void Pairing_writes_the_round_into_the_file_and_then_waits_for_its_scores()
    {
        string path = cli.Folder["a.t"];
        File.WriteAllText(path, Division);

        var paired = cli.Run("tournament", "pair", path, "--system", "swiss", "-o", path, "--json");

        Assert.Equal("{\"round\":2,\"pairs\":[[1,3]],\"bye\":4}\n", paired.Output);
        string written = File.ReadAllText(path);
        Assert.StartsWith("Ann 0 2 3; 400; team Owls; p12 0 1\nBob 0 1 0; 300 -50; off -50", written);
        cli.Run("tournament", "pair", path, "--system", "swiss", "-o", path)
            .ShouldRefuse("round 2 has no score for Ann against Cy");
        Assert.Equal(written, File.ReadAllText(path));
        Assert.StartsWith("Round 3.", cli.Run("tournament", "pair", path, "--system", "round-robin").Output);
    }

    [Fact]
    public void Bad_input_is_refused_with_its_place()
    {
        cli.Run("tournament", "standings", "nowhere.t").ShouldRefuse("'nowhere.t' does not exist");
        cli.Pipe("Ann 0 2\nBob 0 0", "tournament", "standings", "-").ShouldRefuse("line 2 gives Bob a bye");
        cli.Pipe(Division, "tournament", "pair", "-").ShouldRefuse("--system");
    }

    public void Dispose() => cli.Dispose();
}
