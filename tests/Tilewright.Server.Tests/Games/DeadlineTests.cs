using Tilewright.Server.Hosting.Work;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Tests;

public sealed class DeadlineTests
{
    [Theory]
    [InlineData("""{"mode": "friends", "clock_seconds": 0}""", "'clock_seconds' is 1 to")]
    [InlineData("""{"mode": "friends", "clock_seconds": 9, "clock_minutes": 1}""", "not both")]
    [InlineData("""{"mode": "friends", "clock_seconds": 9, "increment_seconds": -1}""", "'increment_seconds' is 0 to")]
    [InlineData("""{"mode": "friends", "turn_seconds": 1209601}""", "'turn_seconds' is 1 to 1209600")]
    [InlineData("""{"mode": "computer", "overtime_seconds": 5}""", "'overtime_seconds' needs a clock")]
    [InlineData("""{"turn_seconds": 5}""", "for the modes computer and friends")]
    public async Task Times_that_make_no_sense_are_named(string request, string expected)
    {
        await using var server = await TestServer.Start();
        (await server.Post("/api/v1/games", System.Text.Json.JsonElement.Parse(request))).ShouldRefuse(400, expected);
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_loss_on_time_is_stored_and_pushed_with_no_request(Store store)
    {
        await using var server = await TestServer.Start(store);
        var ann = await Player.Host(
            server,
            new
            {
                mode = "friends",
                clock_seconds = 5,
                overtime_seconds = 2,
                increment_seconds = 9,
            }
        );
        var bob = await ann.Invite("Bob");
        await server.Pass(1);
        await ann.Move("8H CAT");
        using var events = await ann.Follow();
        await server.Pass(6);
        Assert.Equal("playing 1000", (await bob.View()).Pick("status", "deadline_ms"));

        await server.Pass(1);
        var end = await events.StateWhere(view => view.Pick("status") == "finished");
        Assert.Equal("time [0] null", end.Pick("ending", "winners", "deadline_ms"));
        Assert.Equal(
            ["10 false false", "-10 true true"],
            end.GetProperty("players").PickEach("score", "resigned", "timed_out")
        );
        Assert.Equal("[13000,-2000]", end.GetProperty("clock").Pick("remaining_ms"));
        Assert.Empty(await server.Service<Database>().RowsAsync<JobRow>(""));
    }

    [Fact]
    public async Task A_deadline_moves_later_and_earlier_with_the_turns()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Host(
            server,
            new
            {
                mode = "friends",
                clock_seconds = 20,
                overtime_seconds = 0,
            }
        );
        var bob = await ann.Invite("Bob");
        await server.Pass(18);
        await ann.Move("-");
        await server.Pass(3);
        long nowMs = server.Service<ServiceClock>().NowMs;
        await Eventually.Holds(async () =>
            (await server.Service<Database>().RowsAsync<JobRow>("")).Single().DueMs == nowMs + 17_000
        );

        await bob.Move("-");
        await server.Pass(2);
        Assert.Equal("time [1]", (await bob.ViewAtTurn(3)).Pick("ending", "winners"));
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Nobody_loses_because_no_server_ran(Store store)
    {
        await using var server = await TestServer.Start(store);
        var ann = await Player.Host(server, new { mode = "friends", turn_seconds = 10 });
        await ann.Invite("Bob");
        await server.Pass(3);
        await server.Stop();
        server.Clock.Advance(TimeSpan.FromDays(2));
        await server.Restart();
        Assert.Equal("playing 5000", (await ann.View()).Pick("status", "deadline_ms"));

        await server.Pass(5);
        Assert.Equal("time [1]", (await ann.ViewAtTurn(1)).Pick("ending", "winners"));
    }

    [Fact]
    public async Task With_three_the_others_play_on_until_one_is_left()
    {
        await using var server = await TestServer.Start(Store.Postgres);
        await using var peer = await server.StartPeer();
        var ann = await Player.Host(
            server,
            new
            {
                mode = "friends",
                seats = 3,
                turn_seconds = 2,
            }
        );
        await ann.Invite("Bob", peer);
        var cy = await ann.Invite("Cy");
        await server.Pass(2);
        Assert.Equal("playing 1", (await cy.ViewAtTurn(1)).Pick("status", "to_move"));
        await server.Pass(3);
        Assert.Equal("2 time [2]", (await cy.ViewAtTurn(2)).Pick("turn", "ending", "winners"));
    }
}
