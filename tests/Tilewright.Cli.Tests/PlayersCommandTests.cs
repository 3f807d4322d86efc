using System.Net.Http.Json;
using Tilewright.Server;
using Tilewright.Server.Hosting;

namespace Tilewright.Cli.Tests;

public sealed class PlayersCommandTests : IDisposable
{
    private readonly CommandRunner cli = new();

    public void Dispose() => cli.Dispose();

    [Fact]
    public void A_folder_with_no_database_gets_one_line() =>
        cli.Run("players", "ban", "Ann").ShouldRefuse("There is no database in", exitCode: 1);

    [Fact]
    public async Task The_operator_acts_on_a_running_servers_accounts()
    {
        var stop = TestContext.Current.CancellationToken;
        var options = new ServerOptions(cli.Folder["data"]) { Urls = "0", OpenLexicon = () => Lexicon.From(["cat"]) };
        await using var server = await TilewrightServer.StartAsync(options);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new(server.Urls[0]),
        };
        await http.PostAsJsonAsync("/api/v1/accounts", new { name = "Ann", password = "forgotten" }, stop);

        cli.Run("players", "ban", "Bob").ShouldRefuse("No account has the name 'Bob'.");
        cli.Run("players", "rename", "ann", "A/B").ShouldRefuse("letters and digits");
        cli.Run("players", "dismiss", "x").ShouldRefuse("No report is about the game 'x'.");
        Assert.Equal("The account is now Anna.\n", cli.Run("players", "rename", "ann", "Anna").Output);
        Assert.Equal("Anna can no longer chat.\n", cli.Run("players", "silence", "anna").Output);
        Assert.Equal("{\"name\":\"Anna\",\"banned\":true}\n", cli.Run("players", "ban", "anna", "--json").Output);
        Assert.Equal("Anna can sign in again.\n", cli.Run("players", "ban", "anna", "--undo").Output);
        Assert.Equal("No report is waiting.\n", cli.Run("players", "reports").Output);

        string? code = cli.Run("players", "reset", "anna", "--json")
            .Answers[0]
            .GetProperty("recovery_code")
            .GetString();
        var request = new
        {
            name = "Anna",
            recovery_code = code,
            new_password = "remembered",
        };
        Assert.Equal(201, (int)(await http.PostAsJsonAsync("/api/v1/recoveries", request, stop)).StatusCode);
    }
}
