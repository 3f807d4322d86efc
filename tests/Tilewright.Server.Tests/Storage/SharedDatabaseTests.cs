using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Tests;

/// <summary>Several servers on one PostgreSQL database.</summary>
public sealed class SharedDatabaseTests
{
    [Fact]
    public async Task Servers_that_start_together_make_the_database_once()
    {
        string? database = Databases.New(Store.Postgres);
        var servers = await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ => Task.Run(() => TestServer.Start(options => options with { Database = database })))
        );
        var ann = await Player.Start(servers[0]);
        foreach (var server in servers)
        {
            await using (server)
                Assert.Equal("0", (await server.Get(ann.Path, ann.Token)).Pick("seat"));
        }
    }

    [Fact]
    public async Task Any_server_takes_any_request_and_a_race_between_them_has_one_winner()
    {
        await using var first = await TestServer.Start(Store.Postgres);
        await using var second = await first.StartPeer();
        var (ann, bob) = await Player.Pair(first, bobs: second);
        using var events = await bob.Follow();
        await events.Next("state");

        string[] rivals = ["8H CAT", "8H ACT", "8H QI", "8H SAT", "-Q", "-"];
        var answers = await Task.WhenAll(
            rivals.Select((move, i) => (ann with { Server = i % 2 == 0 ? first : second }).Send(0, move))
        );
        Assert.Equal([200, 409, 409, 409, 409, 409], answers.Select(answer => answer.Status).Order());
        Assert.Equal(
            answers.Single(answer => answer.Status == 200)["history"][0].Pick("kind"),
            (await events.Next("turn")).Pick("kind")
        );

        // A change that is no turn, and then one that is, both reach the server that had the game in memory.
        await second.Send("PATCH", $"{bob.Path}/seats/mine", new { name = "Robert" }, bob.Token);
        await bob.Move("-");
        await Eventually.Holds(async () =>
            (await (ann with { Server = second }).View()).Text == (await ann.View()).Text
        );
        Assert.Contains("Robert", (await ann.View()).Text);
    }

    [Fact]
    public async Task Added_words_the_daily_game_and_the_leaderboard_agree()
    {
        await using var first = await TestServer.Start(Store.Postgres);
        await using var second = await first.StartPeer();
        var (ann, _) = await Player.Pair(second);
        Assert.Equal(201, (await first.Post("/api/v1/words/qts")).Status);
        Assert.Equal(200, (await second.Get("/api/v1/words/qts")).Status);
        Assert.Equal(204, (await first.Send("DELETE", "/api/v1/words/qts")).Status);
        Assert.Equal(422, (await ann.Send(0, "8H QTS")).Status);
        await first.Post("/api/v1/words/qts");
        Assert.Equal(200, (await ann.Send(0, "8H QTS")).Status);

        // The clock stands still, so there is no heartbeat: only a notification can bring this news.
        using var standings = await EventReader.Open(second, "/api/v1/leaderboard/events");
        await standings.Next("state");
        var daily = await Task.WhenAll(Player.Start(first), Player.Start(second));
        Assert.Equal(daily[0].Opening.Pick("rack"), daily[1].Opening.Pick("rack"));
        await daily[0].Move("-");
        Assert.Equal([daily[0].Id], (await standings.StateWhere(list => list.GetArrayLength() > 0)).PickEach("game"));
        Assert.Equal("false", (await Player.Start(second, "daily", "Ann", daily[0].Cookie)).Opening.Pick("ranked"));
    }

    [Fact]
    public async Task An_open_stream_gets_a_change_that_no_notification_told_of()
    {
        await using var server = await TestServer.Start(Store.Postgres);
        var (ann, _) = await Player.Pair(server);
        using var events = await ann.Follow();
        await events.Next("state");
        await server.Execute(
            """UPDATE "Seats" SET "Name" = 'Anna' WHERE "Seat" = 0; UPDATE "Games" SET "Revision" = "Revision" + 1"""
        );
        Assert.Equal(["Anna", "Bob"], (await events.Next("state")).GetProperty("players").PickEach("name"));
    }

    [Fact]
    public async Task Servers_and_their_streams_outlast_a_crash_of_the_database()
    {
        Databases.SkipWithoutPostgres();
        using var cluster = new PostgresCluster();
        string database = cluster.NewDatabase();
        await using var first = await TestServer.Start(options => options with { Database = database });
        await using var second = await first.StartPeer();
        var (ann, bob) = await Player.Pair(first, bobs: second);
        await ann.Move("8H CAT");
        using var events = await ann.Follow();
        await events.Next("state");

        cluster.Crash();
        (await bob.Send(1, "-")).ShouldRefuse(503, "can't use its database");
        Assert.Equal(200, (await second.Get("/api/v1/words/cat")).Status);
        await Eventually.Holds(async () => (await first.Get("/health")).Status == 503);

        cluster.Start();
        await Eventually.Holds(async () => (await bob.Send(1, "-")).Status == 200);
        Assert.Equal(("pass", "2"), ((await events.Next("turn")).Pick("kind"), events.LastId));
        await Eventually.Holds(async () => (await first.Get("/health")).Status == 200);
    }

    [Fact]
    public async Task A_computers_turn_that_its_server_does_not_make_is_made_once_by_another()
    {
        await using var first = await TestServer.Start(Store.Postgres);
        await using var second = await TestServer.Start(options =>
            options with
            {
                Database = first.Options.Database,
                Time = first.Clock,
                ThinkingTime = TimeSpan.FromMilliseconds(20),
            }
        );
        var ann = await Player.Host(first, new { mode = "computer", level = "master" });
        var hold = await ComputerTests.HoldMaster(first);
        await ann.Move("8H CAT");
        await first.Stop();
        await hold;

        Assert.Equal("2 0", (await (ann with { Server = second }).ViewAtTurn(2)).Pick("turn", "to_move"));
        await Eventually.Holds(async () => (await second.Service<Database>().RowsAsync<JobRow>("")).Count == 0);
    }

    [Theory]
    [InlineData("", "names no host")]
    [InlineData("hunter2", "can't be read")]
    [InlineData("Host=127.0.0.1;Password=hunter2;Port=many", "bad value for 'port'")]
    [InlineData("Host=127.0.0.1;Password=a;hunter2=b", "can't be read")]
    [InlineData("Host=127.0.0.1;Port=FREE;Database=words;Password=hunter2", "'words' on 127.0.0.1:")]
    public async Task A_connection_that_fails_is_explained_without_its_password(string text, string expected)
    {
        using var folder = new TempFolder();
        var options = new ServerOptions(folder.Path)
        {
            Urls = "0",
            Database = text.Replace("FREE", $"{PostgresCluster.FreePort()}"),
        };
        var refusal = await Assert.ThrowsAsync<ServerStartException>(() => TilewrightServer.StartAsync(options));
        Assert.Contains(expected, refusal.Message);
        Assert.DoesNotContain("hunter2", refusal.Message);
    }
}
