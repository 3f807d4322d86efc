using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Tilewright.Server.Tests;

public sealed class StorageTests
{
    [Fact]
    public async Task The_migrations_match_the_model_and_commits_reach_the_disk()
    {
        await using var server = await TestServer.Start();
        await using var db = OpenDb(server);
        Assert.False(db.Database.HasPendingModelChanges());
        const int Full = 2;
        Assert.Equal([Full], db.Database.SqlQueryRaw<int>("PRAGMA synchronous").AsEnumerable());
    }

    [Fact]
    public async Task A_game_keeps_its_word_list_when_the_server_changes_to_another()
    {
        await using var server = await TestServer.Start(options => options with { OpenLexicon = () => Lexicon.From(["cat", "catq"]) });
        await server.FixDailyDeal();
        var ann = await Player.Start(server);
        var before = await ann.Play("8H CAT");

        await server.Restart(options => options with { OpenLexicon = () => Lexicon.From(["cat", "cats"]) });
        Assert.Equal(before.Text, (await ann.View()).Text);
        Assert.Equal(422, (await ann.Send(1, "8H CATS")).Status);
        Assert.Equal(200, (await ann.Send(1, "8H CATQ")).Status);

        await ann.Send(2, "-");
        Assert.Equal("[]", (await server.Get("/api/v1/leaderboard")).Text);
        Assert.Equal([ann.Id], (await server.Get($"/api/v1/leaderboard?lexicon={before["lexicon"]}")).Json.PickEach("game"));
    }

    [Fact]
    public async Task No_secret_is_stored()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Start(server);
        await server.Stop();
        string stored = System.Text.Encoding.Latin1.GetString(File.ReadAllBytes(FileOf(server)));
        Assert.Contains(ann.Id, stored);
        Assert.DoesNotContain(ann.Opening.Pick("token"), stored);
        Assert.DoesNotContain(ann.Cookie.Item2.Split('=')[1], stored);
    }

    [Fact]
    public async Task A_newer_database_is_refused_untouched()
    {
        await using var server = await TestServer.Start();
        await Execute(server, "INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Future', '99.0.0')");
        await server.Stop();
        await ShouldRefuseUntouched(server, "comes from a newer Tilewright");
    }

    [Fact]
    public async Task A_damaged_database_is_named_and_left_alone()
    {
        await using var server = await TestServer.Start();
        await server.Stop();
        File.WriteAllText(FileOf(server), new string('x', 5000));
        await ShouldRefuseUntouched(server, "can't be used");
    }

    [Fact]
    public async Task A_data_folder_that_cannot_be_written_is_named()
    {
        // A folder under a file is unwritable even for root.
        using var temp = new TempFolder();
        string folder = Path.Combine(temp.Write("file", ""), "data");
        var refusal = await Assert.ThrowsAsync<ServerStartException>(() => TilewrightServer.StartAsync(new(folder) { Urls = "0" }));
        Assert.StartsWith($"The data folder '{folder}' can't be written to.", refusal.Message);
    }

    [Fact]
    public async Task A_turn_that_cannot_be_stored_is_refused_whole()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Start(server);
        await Execute(server, "CREATE TRIGGER Failing BEFORE INSERT ON Turns BEGIN SELECT RAISE(ABORT, 'disk full'); END");
        (await ann.Send(0, "-")).ShouldRefuse(503, "nothing was changed");
        Assert.Equal("[]", (await server.Get("/api/v1/leaderboard")).Text);

        await Execute(server, "DROP TRIGGER Failing");
        Assert.Equal("finished", (await ann.Send(0, "-")).Pick("status"));
    }

    private static Db OpenDb(TestServer server) => server.Services.GetRequiredService<Database>().Open();

    private static string FileOf(TestServer server) => Path.Combine(server.Options.DataFolder, Database.FileName);

    private static async Task Execute(TestServer server, string sql)
    {
        await using var db = OpenDb(server);
        await db.Database.ExecuteSqlRawAsync(sql);
    }

    private static async Task ShouldRefuseUntouched(TestServer server, string expected)
    {
        byte[] before = File.ReadAllBytes(FileOf(server));
        var refusal = await Assert.ThrowsAsync<ServerStartException>(() => server.Restart());
        Assert.Contains($"'{FileOf(server)}' {expected}", refusal.Message);
        Assert.Equal(before, File.ReadAllBytes(FileOf(server)));
    }
}
