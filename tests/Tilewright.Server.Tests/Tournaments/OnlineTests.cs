using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Tilewright.Server.Tests;

public sealed class OnlineTests
{
    private static readonly string[] Four = ["Ann", "Bob", "Cy", "Dee"];

    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.Postgres)]
    public async Task Rounds_start_by_themselves_and_games_and_absences_fill_the_standings(Store store)
    {
        await using var server = await TestServer.Start(store);
        var rules = new
        {
            online = true,
            rounds = 2,
            break_seconds = 3,
            show_up_seconds = 5,
            clock_seconds = 90,
            challenges = "free",
        };
        var hall = await Hall.Open(server, rules, Four);
        await hall.Direct("PUT", "/rounds/1");
        Assert.Equal(["1 3 null", "4 2 null"], await hall.Tables("first", "second", "game"));
        await server.Pass(3);
        await hall.ViewWhere(view => HasStarted(view, 1));

        string game = await hall.Begin(table: 1);
        var view = await hall.Players[0].Get(game);
        Assert.Equal("playing 0 0", view.Pick("status", "seat", "to_move"));
        Assert.Equal(
            "90 600 free false",
            view["rules"].Pick("clock_seconds", "overtime_seconds", "challenges", "hints")
        );
        string waiting = $"/games/{(await hall.Tables("game"))[1]}";
        await hall.Players[1].Send("PUT", $"{waiting}/seats/mine");
        (await hall.Players[1].Post($"{waiting}/turns", new { move = "resign" })).ShouldRefuse(
            403,
            "can't be called off"
        );
        await hall.Players[0].Move(game, "resign");
        await server.Pass(5);

        await hall.ViewWhere(state => state.Pick("paired") == "2");
        Assert.Equal("called_off", (await hall.Players[3].Get(waiting)).Pick("ending"));
        Assert.Contains("Dee did not come to round 1, and is withdrawn.", await hall.Record());
        await hall.Ask(hall.Players[3], "PATCH", "/players/4", new { withdrawn = false });
        await hall.Direct("POST", "/rounds/2/pairings");
        await server.Pass(3);
        await hall.ViewWhere(state => HasStarted(state, 2));
        Assert.Equal(["3 2", "4 1"], await hall.Tables("first", "second"));
        await hall.Players[2].Move(await hall.Begin(table: 1), "resign");
        await server.Pass(5);

        await hall.ViewWhere(state => state.Pick("status") == "finished");
        Assert.Equal(["Bob 2 0 100", "Cy 1 1 0", "Ann 0 2 -100", "Dee 0 2 -100"], await hall.Standings());
    }

    [Fact]
    public async Task Pairing_again_calls_off_only_the_games_that_it_breaks_up_and_the_directors_result_stands()
    {
        await using var server = await TestServer.Start();
        var hall = await Hall.Open(
            server,
            new
            {
                online = true,
                break_seconds = 0,
                rounds = 1,
            },
            [.. Four, "Eli"]
        );
        await hall.Direct("PUT", "/rounds/1");
        string[] games = await hall.Tables("game");
        string begun = await hall.Begin(table: 1);
        (await hall.Director.Post($"{hall.Path}/rounds/1/pairings", new { player = 1, opponent = 5 })).ShouldRefuse(
            409,
            "has begun"
        );

        await hall.Direct("PATCH", "/players/2", new { withdrawn = true });
        await hall.Direct("POST", "/rounds/1/pairings");

        Assert.Equal(["1 3", "4 5"], await hall.Tables("first", "second"));
        Assert.Equal(games[0], (await hall.Tables("game"))[0]);
        await Eventually.Holds(async () =>
            (await hall.Director.Get($"/games/{games[1]}")).Pick("ending") == "called_off"
        );
        await hall.Direct("PUT", "/rounds/1/results/1", new { outcome = "forfeit" });
        await Eventually.Holds(async () => (await hall.Director.Get(begun)).Pick("winners") == "[1]");
        await hall.Begin(table: 2);
        Assert.Equal(["first", "none"], await hall.Tables("forfeit"));
    }

    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.Postgres)]
    public async Task A_round_that_is_started_many_times_and_after_a_restart_has_each_game_once(Store store)
    {
        await using var server = await TestServer.Start(store);
        await using var peer = store == Store.Postgres ? await server.StartPeer() : null;
        var hall = await Hall.Open(server, new { online = true, break_seconds = 1 }, Four);
        await hall.Direct("PUT", "/rounds/1");
        await server.Restart();

        var starts = Enumerable
            .Range(0, 8)
            .Select(index =>
                hall.Ask(
                    hall.Director with
                    {
                        Server = index % 2 == 0 ? server : peer ?? server,
                    },
                    "POST",
                    "/rounds/1/start"
                )
            );
        await Task.WhenAll([.. starts, server.Pass(1)]);

        await using var db = server.OpenDb();
        var stored = await db.Games.Select(game => game.Id).ToListAsync(TestContext.Current.CancellationToken);
        Assert.Equal((await hall.Tables("game")).Order(), stored.Order());
        Assert.Equal(2, stored.Count);
    }

    private static bool HasStarted(JsonElement view, int round) =>
        view.GetProperty("round").Pick("number", "started") == $"{round} true";
}
