using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;

namespace Tilewright.Server.Tests;

public sealed class StorageTests
{
    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task The_migrations_match_the_model_and_commits_reach_the_disk(Store store)
    {
        await using var server = await TestServer.Start(store);
        await using var db = server.OpenDb();
        Assert.False(db.Database.HasPendingModelChanges());
        const int Full = 2;
        if (store == Store.Sqlite)
            Assert.Equal([Full], db.Database.SqlQueryRaw<int>("PRAGMA synchronous").AsEnumerable());
        else
            Assert.Equal(["on"], db.Database.SqlQueryRaw<string>("SHOW synchronous_commit").AsEnumerable());
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_game_in_memory_is_always_the_game_that_a_restart_reads(Store store)
    {
        await using var server = await TestServer.Start(store);
        var (ann, bob) = await Player.Pair(server, "five_points", minutes: 5);
        Func<Task>[] changes =
        [
            () => ann.Move("8H QAC"),
            () => bob.Move("challenge"),
            () => bob.Move("8H DOG"),
            () => ann.Move("challenge"),
            () => server.Post($"{ann.Path}/hints", null, ann.Token),
            () => ann.Move("-QI"),
            () => bob.Move("-"),
            () => server.Send("PATCH", $"{bob.Path}/seats/mine", new { name = "Zoë" }, bob.Token),
            () => bob.Move("resign"),
        ];
        foreach (var change in changes)
        {
            server.Clock.Advance(TimeSpan.FromTicks(987_654_321));
            await change();
            var kept = await server.Service<GameReader>().LoadAsync(ann.Id);
            var coldReader = ActivatorUtilities.CreateInstance<GameReader>(server.Services, new GameCache());
            var read = await coldReader.LoadAsync(ann.Id);
            Assert.Equal(Describe(read), Describe(kept));
        }
        string before = (await ann.View()).Text;
        await server.Restart();
        Assert.Equal(before, (await ann.View()).Text);

        string Describe(StoredGame stored) =>
            Api.Serialize(server.Service<GameViews>().For(0, stored, 0)) + stored.Match.Game.Bag;
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Many_games_written_at_once_each_get_their_own_outcome(Store store)
    {
        await using var server = await TestServer.Start(store);
        var players = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(_ => Player.Host(server, new { mode = "solitaire" }))
        );
        string[] rivals = ["8H CAT", "8H ACT", "8H QI", "-Q"];
        var races = await Task.WhenAll(
            players.Select(player => Task.WhenAll(rivals.Select(move => player.Send(0, move))))
        );
        foreach (var (player, answers) in players.Zip(races))
        {
            Assert.Equal([200, 409, 409, 409], answers.Select(answer => answer.Status).Order());
            Assert.Equal(answers.Single(answer => answer.Status == 200).Text, (await player.View()).Text);
        }
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_game_keeps_its_word_list_when_the_server_changes_to_another(Store store)
    {
        await using var server = await TestServer.Start(store, options =>
            options with
            {
                OpenLexicon = () => Lexicon.From(["cat", "catq"]),
            }
        );
        await server.FixDailyDeal();
        var ann = await Player.Start(server);
        var before = await ann.Play("8H CAT");

        await server.Restart(options => options with { OpenLexicon = () => Lexicon.From(["cat", "cats"]) });
        Assert.Equal(before.Text, (await ann.View()).Text);
        Assert.Equal(422, (await ann.Send(1, "8H CATS")).Status);
        Assert.Equal(200, (await ann.Send(1, "8H CATQ")).Status);

        await ann.Send(2, "-");
        Assert.Equal("[]", (await server.Get("/api/v1/leaderboard")).Text);
        Assert.Equal(
            [ann.Id],
            (await server.Get($"/api/v1/leaderboard?lexicon={before["lexicon"]}")).Json.PickEach("game")
        );
    }

    [Fact]
    public async Task A_copy_made_by_another_program_gets_its_write_ahead_log_back()
    {
        await using var server = await TestServer.Start();
        using var copy = new TempFolder();
        await server.Execute($"VACUUM INTO '{copy[Database.FileName]}'");

        await server.Restart(options => options with { DataFolder = copy.Path });
        await using (var db = server.OpenDb())
            Assert.Equal(["wal"], db.Database.SqlQueryRaw<string>("PRAGMA journal_mode").AsEnumerable());
        await server.Stop();
    }

    [Fact]
    public async Task No_secret_is_stored()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Start(server);
        string link = (await server.Post($"{ann.Path}/seats/mine/link", null, ann.Token)).Pick("url");
        await server.Stop();
        string stored = System.Text.Encoding.Latin1.GetString(File.ReadAllBytes(FileOf(server)));
        Assert.Contains(ann.Id, stored);
        Assert.DoesNotContain(ann.Opening.Pick("token"), stored);
        Assert.DoesNotContain(link.Split('=')[1], stored);
        Assert.DoesNotContain(ann.Cookie.Item2.Split('=')[1], stored);
    }

    [Fact]
    public async Task A_newer_database_is_refused_untouched()
    {
        await using var server = await TestServer.Start();
        await server.Execute("INSERT INTO __EFMigrationsHistory VALUES ('99990101000000_Future', '99.0.0')");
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
        var refusal = await Assert.ThrowsAsync<ServerStartException>(() =>
            TilewrightServer.StartAsync(new(folder) { Urls = "0" })
        );
        Assert.StartsWith($"The data folder '{folder}' can't be written to.", refusal.Message);
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_turn_that_cannot_be_stored_is_refused_whole(Store store)
    {
        await using var server = await TestServer.Start(store);
        var ann = await Player.Start(server);
        await server.Execute(
            store == Store.Sqlite
                ? "CREATE TRIGGER failing BEFORE INSERT ON Turns BEGIN SELECT RAISE(ABORT, 'broken'); END"
                : """
                CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
                CREATE TRIGGER failing BEFORE INSERT ON "Turns" EXECUTE FUNCTION fail()
                """
        );
        (await ann.Send(0, "-")).ShouldRefuse(503, store == Store.Sqlite ? "can't use its database" : "disk is full");
        Assert.Equal("[]", (await server.Get("/api/v1/leaderboard")).Text);
        Assert.Equal("0 0", (await ann.View()).Pick("turn", "revision"));

        await server.Execute(store == Store.Sqlite ? "DROP TRIGGER failing" : "DROP FUNCTION fail CASCADE");
        Assert.Equal("finished", (await ann.Send(0, "-")).Pick("status"));
    }

    private static string FileOf(TestServer server) => Path.Combine(server.Options.DataFolder, Database.FileName);

    private static async Task ShouldRefuseUntouched(TestServer server, string expected)
    {
        byte[] before = File.ReadAllBytes(FileOf(server));
        var refusal = await Assert.ThrowsAsync<ServerStartException>(() => server.Restart());
        Assert.Contains($"'{FileOf(server)}' {expected}", refusal.Message);
        Assert.Equal(before, File.ReadAllBytes(FileOf(server)));
    }
}
