using System.Net;

namespace Tilewright.Server.Tests;

public sealed class LimitTests
{
    private const string Nothing = "/api/v1/nothing";

    [Fact]
    public async Task A_client_past_the_limit_is_told_to_wait_but_health_still_answers()
    {
        await using var server = await TestServer.Start(options => options with { RateLimit = 2 });
        Assert.Equal([404, 404], await StatusesFrom(server, "192.0.2.1", "192.0.2.2"));

        // Nobody said to trust a proxy, so its header makes no new client.
        var third = await server.Get(Nothing, ("X-Forwarded-For", "192.0.2.3"));
        third.ShouldRefuse(429, "2 requests a minute");
        Assert.Equal("60", third.Headers["Retry-After"]);
        Assert.Equal(200, (await server.Get("/health")).Status);
    }

    [Fact]
    public async Task Behind_a_trusted_proxy_each_client_has_its_own_limit()
    {
        await using var server = await TestServer.Start(options =>
            options with
            {
                RateLimit = 1,
                TrustedProxies = [IPNetwork.Parse("127.0.0.1/32")],
            }
        );
        Assert.Equal([404, 404, 429], await StatusesFrom(server, "192.0.2.1", "192.0.2.2", "192.0.2.1"));
        Assert.Equal([429], await StatusesFrom(server, "198.51.100.7, 192.0.2.1"));
        Assert.Equal([404, 429, 404], await StatusesFrom(server, "2001:db8::1", "2001:db8::2", "2001:db8:0:1::1"));
        Assert.Equal(401, (await server.Post("/api/v1/words/qts", null, ("X-Forwarded-For", "127.0.0.1"))).Status);

        await server.Restart(options => options with { TrustedProxies = [IPNetwork.Parse("10.0.0.0/8")] });
        Assert.Equal([404, 429], await StatusesFrom(server, "192.0.2.1", "192.0.2.2"));
    }

    [Fact]
    public async Task New_games_and_streams_have_tighter_limits_that_leave_turns_alone()
    {
        await using var server = await TestServer.Start(options => options with { RateLimit = 30 });
        var players = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => Player.Start(server, "solitaire")));
        (await server.Post("/api/v1/games", new { })).ShouldRefuse(429, "5 new games, hints and sign-ins a minute");

        var streams = await Task.WhenAll(players.Select(player => player.Follow()));
        (await server.Get("/api/v1/leaderboard/events")).ShouldRefuse(429, "5 event streams");
        Assert.Equal(200, (await players[0].Send(0, "-")).Status);
        foreach (var stream in streams)
            stream.Dispose();
    }

    [Fact]
    public async Task The_server_takes_only_so_many_streams_and_only_so_large_a_body()
    {
        await using var server = await TestServer.Start(options => options with { MaxStreams = 1 });
        var ann = await Player.Start(server);
        using var open = await ann.Follow();
        (await server.Get($"{ann.Path}/events")).ShouldRefuse(503, "event streams");
        Assert.Equal(413, (await ann.Send(0, new string('A', 70_000))).Status);
    }

    [Theory]
    [InlineData("POST", "/games")]
    [InlineData("POST", "/games/ID/seats")]
    [InlineData("POST", "/api/v1/games/ID/seats")]
    [InlineData("POST", "/api/v1/games/ID/seats/mine/link")]
    [InlineData("POST", "/api/v1/games/ID/hints")]
    [InlineData("PUT", "/api/v1/games/ID/seats/mine")]
    public async Task Another_sites_page_changes_nothing(string method, string path)
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Start(server, "friends");
        var refusal = await server.Send(
            method,
            path.Replace("ID", ann.Id),
            new { },
            ann.Cookie,
            ("Origin", "http://elsewhere.example")
        );
        Assert.Equal(403, refusal.Status);
        Assert.Contains("another site", refusal.Text);
        Assert.Equal("0", (await ann.View()).Pick("revision"));
    }

    private static async Task<List<int>> StatusesFrom(TestServer server, params string[] clients)
    {
        List<int> statuses = [];
        foreach (string client in clients)
            statuses.Add((await server.Get(Nothing, ("X-Forwarded-For", client))).Status);
        return statuses;
    }
}
