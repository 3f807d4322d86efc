using System.Text;

namespace Tilewright.Server.Tests;

public sealed class OverTheBoardTests
{
    private static readonly string[] Five = ["Ann", "Bob", "Cy", "Dee", "Eli"];

    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.Postgres)]
    public async Task Scores_are_confirmed_corrected_and_on_record_and_outlast_a_restart(Store store)
    {
        await using var server = await TestServer.Start(store);
        var hall = await Hall.Open(server, new { rounds = 1, round_seconds = 100 }, Five);
        await hall.Direct("PUT", "/rounds/1");
        await hall.Direct("PUT", "/rounds/1");
        await hall.Direct("POST", "/rounds/1/pairings", new { player = 5, opponent = 1 });
        await hall.Direct("POST", "/rounds/1/start");
        await server.Pass(2);
        await hall.Ask(hall.Players[0], "PUT", "/rounds/1/results/1", new { score = 300, opponent_score = 400 });
        (
            await hall.Players[0]
                .Send("PUT", $"{hall.Path}/rounds/1/results/5", new { score = 400, opponent_score = 300 })
        ).ShouldRefuse(403, "Only the tournament's director");

        string before = (await hall.View()).Text;
        await server.Restart();
        Assert.Equal(before, (await hall.View()).Text);
        Assert.Equal("98000", (await hall.View())["round"].Pick("clock_ms"));
        Assert.Equal(
            ["5 1 true null", "4 2 false null"],
            await hall.Tables("first", "second", "manual", "first_score")
        );

        await hall.Ask(hall.Players[4], "PUT", "/rounds/1/results/5", new { score = 400, opponent_score = 300 });
        await hall.Direct("PUT", "/rounds/1/results/2", new { outcome = "forfeit" });
        var last = await hall.Direct("PUT", "/rounds/1/results/1", new { score = 410, opponent_score = 400 });

        Assert.Equal("finished", last.Pick("status"));
        Assert.Equal(["Cy 1 0 50", "Dee 1 0 50", "Ann 1 0 10", "Eli 0 1 -10", "Bob 0 1 -50"], await hall.Standings());
        Assert.Equal(
            [
                "The director paired round 1.",
                "The director changed round 1 by hand. Now: Eli v Ann; Cy has a bye (+50). "
                    + "Before: Ann v Cy; Eli has a bye (+50).",
                "The director started round 1.",
                "The director entered round 1: Bob forfeits to Dee.",
                "The director corrected round 1: Eli 400, Ann 410. Before: Eli 400, Ann 300.",
            ],
            await hall.Record()
        );
    }

    [Fact]
    public async Task Results_that_come_together_through_two_servers_all_count()
    {
        await using var server = await TestServer.Start(Store.Postgres);
        await using var peer = await server.StartPeer();
        var hall = await Hall.Open(
            server,
            new { rounds = 1 },
            [.. Enumerable.Range(1, 20).Select(number => $"P{number}")]
        );
        await hall.Direct("PUT", "/rounds/1");
        using var events = await (hall.Director with { Server = peer }).Follow(hall.Path);

        await Task.WhenAll(
            hall.Players.Select(
                (player, index) =>
                    hall.Ask(
                        player with
                        {
                            Server = index % 2 == 0 ? server : peer,
                        },
                        "PUT",
                        $"/rounds/1/results/{index + 1}",
                        new { score = 350, opponent_score = 350 }
                    )
            )
        );

        var view = await events.StateWhere(state => state.Pick("status") == "finished");
        Assert.Equal(Enumerable.Repeat("0.5", 20), view.GetProperty("standings").PickEach("wins"));
    }

    [Fact]
    public async Task Last_weeks_file_goes_on_here_and_comes_back_with_its_fields()
    {
        await using var server = await TestServer.Start();
        var director = Member.Guest(server);
        const string File = "# Spring\r\nJo, Zoë 1500 2; 400; team Owls; p12 1\r\n=Zax 0 1; 300; p12 2\r\n";
        var made = await director.Post(
            "/tournaments/imports?name=Spring",
            new ByteArrayContent(Encoding.Latin1.GetBytes(File))
        );
        var hall = new Hall(director, $"/tournaments/{made["id"]}", []);
        Assert.Equal("Spring finished", made.Pick("name", "status"));
        Assert.Equal(File, await Download());

        await hall.Direct("PUT", "/rounds/2");
        var zoë = Member.Guest(server);
        Assert.Equal("1", (await hall.Ask(zoë, "POST", "/players", new { name = "jo, zoë" })).Pick("you"));
        (await Member.Guest(server).Post($"{hall.Path}/players", new { name = "Jo, Zoë" })).ShouldRefuse(
            409,
            "entered already"
        );
        await hall.Direct("PUT", "/rounds/2/results/1", new { score = 350, opponent_score = 360 });

        Assert.Equal(
            "# Spring\r\nJo, Zoë 1500 2 2; 400 350; team Owls; p12 1 2\r\n=Zax 0 1 1; 300 360; p12 2 1\r\n",
            await Download()
        );
        Assert.EndsWith("2,2,\"'=Zax\",0,1,1,-90\r\n", (await director.Get($"{hall.Path}/csv")).Text);
        (await director.Post("/tournaments/imports", new StringContent("A 0 2\nB 0 0"))).ShouldRefuse(
            400,
            "line 2 gives B a bye"
        );
        (await director.Post("/tournaments/imports", new ByteArrayContent(new byte[300_000]))).ShouldRefuse(
            413,
            "256 KB"
        );

        async Task<string> Download()
        {
            using var file = await server.Open("GET", $"/api/v1{hall.Path}/tsh", null);
            return Encoding.Latin1.GetString(await file.Content.ReadAsByteArrayAsync());
        }
    }

    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.Postgres)]
    public async Task An_account_takes_over_a_guests_events_and_leaves_no_name_behind(Store store)
    {
        await using var server = await Member.StartServer(store);
        var hall = await Hall.Open(server, new { online = true }, "Ann", "Bob");
        await hall.Direct("PUT", "/rounds/1");
        await hall.Direct("PUT", "/rounds/1/results/1", new { outcome = "forfeit" });
        var director = await Member.SignUp(server, "Dora", hall.Director.Header);
        var ann = await Member.SignUp(server, "Annika", hall.Players[0].Header);

        Assert.Equal("true", (await director.Get(hall.Path)).Pick("director"));
        Assert.Equal("false", (await hall.View()).Pick("director"));
        Assert.Equal(
            ["Annika false"],
            (await ann.Get("/accounts/me/export"))["tournaments"].PickEach("entered_as", "director")
        );
        Assert.Equal(204, (await ann.Send("DELETE", "/accounts/me", new { password = Member.Password })).Status);
        Assert.Equal(
            ["Bob false", "Former player true"],
            (await hall.View())["standings"].PickEach("name", "withdrawn")
        );
        Assert.Contains("The director entered round 1: Former player forfeits to Bob.", await hall.Record());
    }

    [Fact]
    public async Task Bad_requests_are_refused_by_name_and_change_nothing()
    {
        await using var server = await TestServer.Start();
        var hall = await Hall.Open(server, new { system = "round-robin" }, Five);
        var director = hall.Director;
        await hall.Ask(hall.Players[1], "PATCH", "/players/2", new { withdrawn = true });
        var view = await hall.Direct("PATCH", "", new { takes_entries = false });
        Assert.Equal(["1 Ann", "2 Cy", "3 Dee", "4 Eli"], view["standings"].PickEach("number", "name"));
        Assert.Equal("3", view.Pick("rounds"));

        (await director.Post("/tournaments", new { rounds = 0 })).ShouldRefuse(400, "'rounds' is 1 to 200");
        (await director.Post("/tournaments", new { clock_seconds = 60 })).ShouldRefuse(400, "\"online\": true");
        (await director.Post("/tournaments", new { system = "knockout" })).ShouldRefuse(400, "king_of_the_hill");
        (await director.Get("/tournaments/nothing")).ShouldRefuse(404, "no tournament 'nothing'");
        (await director.Send("PUT", $"{hall.Path}/rounds/2")).ShouldRefuse(409, "The next round is 1");
        (await director.Post($"{hall.Path}/players", new { name = " " })).ShouldRefuse(400, "Give a name");
        (await hall.Players[1].Post($"{hall.Path}/players", new { name = "Bob" })).ShouldRefuse(
            403,
            "Entries are closed"
        );
        (
            await director.Post(
                $"{hall.Path}/entries",
                new { players = new[] { new { name = "New" }, new { name = "cy" } } }
            )
        ).ShouldRefuse(409, "'cy' has entered already");
        Assert.Equal(view.Text, (await hall.View()).Text);
    }
}
