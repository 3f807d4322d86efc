using Tilewright.Server.Features.Leaderboard;

namespace Tilewright.Server.Tests;

public sealed class LeaderboardTests
{
    private const string Path = "/api/v1/leaderboard";

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task It_lists_finished_ranked_games_best_first(Store store)
    {
        await using var server = await TestServer.Start(store);
        await server.FixDailyDeal();
        var ann = await Finish(server, "Ann", "8H CAT", "-");
        await Finish(server, "Bob", "8H QI", "-");
        await Finish(server, "Cy", "8H ACT", "-");
        await Finish(server, "Resigned", "8H QATS", "resign");
        await Finish(server, "Unfinished", "8H QATS");
        await (await Player.Start(server, "daily", "Second try", ann.Cookie)).Play("8H QATS", "-");

        var standings = (await server.Get(Path, ann.Cookie)).Json;
        Assert.Equal(
            ["1 Bob 13 false", "2 Ann -7 true", "2 Cy -7 false"],
            standings.PickEach("rank", "name", "score", "mine")
        );
        Assert.Equal(["Bob"], (await server.Get($"{Path}?limit=1")).Json.PickEach("name"));
        Assert.Equal("[]", (await server.Get($"{Path}?mode=solitaire")).Text);
        (await server.Get($"{Path}?period=week")).ShouldRefuse(400, "'period' is one of all, today");
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Todays_list_follows_games_names_and_midnight(Store store)
    {
        await using var server = await TestServer.Start(store);
        using var events = await EventReader.Open(server, $"{Path}/events?period=today");
        Assert.Empty((await events.Next("state")).PickEach("name"));

        var ann = await Player.Start(server, "solitaire");
        await ann.Play("-");
        Assert.Equal(["Ann"], (await events.StateWhere(_ => true)).PickEach("name"));
        await server.Send("PATCH", $"{ann.Path}/seats/mine", new { name = "Anna" }, ann.Token);
        Assert.Equal(["Anna"], (await events.StateWhere(_ => true)).PickEach("name"));

        // The clock moves on until the stream has begun to wait for its heartbeat.
        var afterMidnight = events.StateWhere(_ => true);
        while (!afterMidnight.IsCompleted)
        {
            server.Clock.Advance(TimeSpan.FromDays(1));
            await Task.WhenAny(afterMidnight, Task.Delay(100, TestContext.Current.CancellationToken));
        }
        Assert.Empty((await afterMidnight).PickEach("name"));
        Assert.Equal(["Anna"], (await server.Get(Path)).Json.PickEach("name"));
    }

    [Fact]
    public async Task One_change_is_read_once_however_many_streams_show_it()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Start(server, "solitaire");
        var streams = await Task.WhenAll(
            Enumerable.Range(0, 50).Select(i => EventReader.Open(server, $"{Path}/events", i == 0 ? [ann.Cookie] : []))
        );
        await Task.WhenAll(streams.Select(stream => stream.Next("state")));
        int before = server.Service<Rankings>().Reads;

        await ann.Play("-");
        var seen = await Task.WhenAll(streams.Select(stream => stream.Next("state")));
        Assert.Equal(before + 1, server.Service<Rankings>().Reads);
        Assert.Equal(
            ["Ann true", .. Enumerable.Repeat("Ann false", 49)],
            seen.SelectMany(list => list.PickEach("name", "mine"))
        );
        Array.ForEach(streams, stream => stream.Dispose());
    }

    private static async Task<Player> Finish(TestServer server, string name, params string[] moves)
    {
        var player = await Player.Start(server, "daily", name);
        await player.Play(moves);
        server.Clock.Advance(TimeSpan.FromSeconds(1));
        return player;
    }
}
