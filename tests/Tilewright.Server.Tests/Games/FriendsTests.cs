using Tilewright.Server.Hosting;
using ZXing.QrCode.Internal;

namespace Tilewright.Server.Tests;

public sealed class FriendsTests : IAsyncLifetime
{
    private TestServer server = null!;

    public async ValueTask InitializeAsync() => server = await TestServer.Start();

    public ValueTask DisposeAsync() => server.DisposeAsync();

    [Theory]
    [InlineData("""{"mode": "friends", "seats": 5}""", "'seats' is 2 to 4")]
    [InlineData("""{"mode": "friends", "seats": 1}""", "'seats' is 2 to 4")]
    [InlineData("""{"mode": "solitaire", "seats": 2}""", "for the mode friends")]
    [InlineData("""{"mode": "computer", "level": "wizard"}""", "'level' is one of beginner")]
    [InlineData("""{"mode": "friends", "level": "club"}""", "for the mode computer")]
    [InlineData("""{"mode": "friends", "challenges": "duel"}""", "none, lose_turn, five_points, free")]
    [InlineData("""{"mode": "friends", "clock_minutes": 0}""", "'clock_minutes' is 1 to")]
    [InlineData("""{"mode": "daily", "clock_minutes": 5}""", "computer and friends")]
    [InlineData("""{"mode": "friends", "lexicon": "klingon"}""", "'klingon'")]
    public async Task Choices_that_make_no_game_are_named(string body, string expected) =>
        (await server.Post("/api/v1/games", System.Text.Json.JsonElement.Parse(body))).ShouldRefuse(400, expected);

    [Fact]
    public async Task A_game_waits_with_its_racks_unseen_until_the_last_seat_is_taken()
    {
        var ann = await Player.Host(
            server,
            new
            {
                mode = "friends",
                name = "Ann",
                seats = 3,
            }
        );
        using var events = await ann.Follow();
        Assert.Equal(
            "waiting null  null 100",
            (await events.Next("state")).Pick("status", "to_move", "rack", "hand", "bag")
        );
        (await ann.Send(0, "-")).ShouldRefuse(409, "has not begun");

        await ann.Invite("Bob");
        Assert.Equal(["Ann", "Bob"], (await events.Next("state")).GetProperty("players").PickEach("name"));
        var rush = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => server.Post($"{ann.Path}/seats", new { name = "Cy" }))
        );
        Assert.Equal([201, 409, 409, 409, 409, 409], rush.Select(answer => answer.Status).Order());
        Assert.Equal("playing 0 ACIQST? 79", (await events.Next("state")).Pick("status", "to_move", "rack", "bag"));
    }

    [Fact]
    public async Task Only_those_who_give_no_name_are_numbered()
    {
        var host = await Player.Host(server, new { mode = "friends", seats = 4 });
        foreach (string name in new[] { " ", "Ann", "Ann" })
            await host.Invite(name);
        Assert.Equal(["Guest", "Guest 2", "Ann", "Ann"], (await host.View())["players"].PickEach("name"));
    }

    [Fact]
    public async Task A_double_click_takes_one_seat()
    {
        var ann = await Player.Start(server, "friends");
        var cookie = ("Cookie", (await server.Get($"/games/{ann.Id}")).Headers["Set-Cookie"].Split(';')[0]);
        var clicks = await Task.WhenAll(
            Enumerable
                .Range(0, 3)
                .Select(_ =>
                    server.Post($"/games/{ann.Id}/seats", new FormUrlEncodedContent([new("name", "Bob")]), cookie)
                )
        );
        Assert.All(clicks, click => Assert.Equal(303, click.Status));
        Assert.Equal("1 1", (await server.Get(ann.Path, cookie)).Pick("seat", "revision"));
    }

    [Fact]
    public async Task Nothing_shows_another_rack_until_the_end()
    {
        var (ann, bob) = await Player.Pair(server);
        await ann.Move("-QI");
        using var events = await EventReader.Open(server, $"{bob.Path}/events", bob.Token, ("Last-Event-ID", "0"));
        Assert.Equal("-2", (await events.Next("turn")).Pick("move"));
        Assert.Equal(["-IQ"], (await ann.View())["history"].PickEach("move"));
        Assert.Contains(">Ann: EE -EE +0 0", (await server.Get($"{ann.Path}/record", bob.Token)).Text);

        // A preview out of turn says the same of tiles that the player to move holds and tiles that they lack.
        foreach (string move in new[] { "8H DOG", "8H ZOO" })
            Assert.Equal("true", (await server.Post($"{ann.Path}/previews", new { move }, ann.Token)).Pick("valid"));
        Assert.Equal(409, (await server.Post($"{ann.Path}/previews", new { move = "-D" }, ann.Token)).Status);

        await bob.Move("resign");
        Assert.Contains(">Ann: ACIQST? -IQ +0 0", (await server.Get($"{ann.Path}/record")).Text);
    }

    [Fact]
    public async Task One_of_three_can_resign_out_of_turn_and_the_others_play_on()
    {
        var ann = await Player.Host(server, new { mode = "friends", seats = 3 });
        var bob = await ann.Invite("Bob");
        var cy = await ann.Invite("Cy");
        Assert.Equal(
            "playing 0",
            (await server.Post($"{bob.Path}/turns", new { move = "resign" }, bob.Token)).Pick("status", "to_move")
        );
        Assert.Equal("2", (await ann.Move("8H CAT")).Pick("to_move"));
        await ann.Move("resign");
        Assert.Equal("finished resigned [2]", (await cy.View()).Pick("status", "ending", "winners"));
    }

    [Fact]
    public async Task Resigning_before_the_start_calls_the_game_off()
    {
        var ann = await Player.Start(server, "friends");
        Assert.Equal("finished called_off 0", (await ann.Move("resign")).Pick("status", "ending", "turn"));
        (await server.Post($"{ann.Path}/seats", new { name = "Bob" })).ShouldRefuse(409, "called off");
        Assert.Equal("[]", (await server.Get("/api/v1/games", ann.Cookie)).Text);
    }

    [Fact]
    public async Task A_rematch_is_made_once_and_begins_with_the_other_player_when_both_have_come()
    {
        var (ann, bob) = await Player.Pair(server, "free", minutes: 10);
        (await server.Post($"{ann.Path}/rematch", null, ann.Token)).ShouldRefuse(409, "to its end");
        await ann.Move("resign");
        Assert.Equal(401, (await server.Post($"{ann.Path}/rematch")).Status);

        var offers = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => server.Post($"{ann.Path}/rematch", null, ann.Token))
        );
        string id = (await bob.View()).Pick("rematch");
        Assert.All(offers, offer => Assert.Equal($"{id} waiting 1", offer.Pick("id", "status", "seat")));
        Assert.Equal(409, (await server.Post($"/api/v1/games/{id}/seats", new { name = "Cy" })).Status);
        Assert.Equal(
            "true A rematch is offered",
            (await server.Get("/api/v1/games", bob.Cookie)).Json.PickEach("your_turn", "summary")[0]
        );

        server.Clock.Advance(TimeSpan.FromHours(1));
        var begun = await server.Post($"{bob.Path}/rematch", null, bob.Token);
        Assert.Equal("playing 0 0", begun.Pick("status", "seat", "to_move"));
        Assert.Equal(
            "free [600000,600000]",
            $"{begun["rules"].Pick("challenges")} {begun["clock"].Pick("remaining_ms")}"
        );
    }

    [Fact]
    public async Task A_private_link_opens_the_seat_in_another_browser_until_it_is_replaced()
    {
        var (ann, bob) = await Player.Pair(server);
        var first = await LinkOf(bob);
        var second = await LinkOf(bob);
        string admit = $"{bob.Path}/seats/mine/browsers";
        Assert.Equal(403, (await server.Post(admit, null, first)).Status);
        (await server.Post(admit, null, second, ann.Cookie)).ShouldRefuse(409, "already plays as Ann");

        var phone = new Player(server, await server.Post(admit, null, second));
        Assert.Equal("1 DEEGIOO", (await server.Get(bob.Path, phone.Cookie)).Pick("seat", "rack"));

        async Task<(string, string)> LinkOf(Player player) =>
            (
                "Authorization",
                "Bearer "
                    + (await server.Post($"{player.Path}/seats/mine/link", null, player.Cookie))
                        .Pick("url")
                        .Split("#seat=")[1]
            );
    }

    [Fact]
    public async Task The_invitation_has_an_address_that_friends_can_reach_and_a_code_that_scans()
    {
        var ann = await Player.Start(server, "friends");
        Assert.Equal(
            $"{server.Url}/games/{ann.Id} true",
            (await server.Get($"{ann.Path}/invitation")).Pick("url", "local_only")
        );

        await server.Restart(options => options with { PublicUrl = new("https://words.example.org") });
        var invitation = await server.Get($"{ann.Path}/invitation");
        Assert.Equal($"https://words.example.org/games/{ann.Id} false", invitation.Pick("url", "local_only"));
        const int Margin = 4;
        bool[][] modules =
        [
            .. invitation["qr"]
                .EnumerateArray()
                .Select(row => row.GetString()![Margin..^Margin].Select(dot => dot == '1').ToArray()),
        ];
        Assert.Equal(
            invitation.Pick("url"),
            new Decoder().decode(ZXing.Common.BitMatrix.parse(modules[Margin..^Margin]), null).Text
        );

        var everywhere = ListenAddresses.Parse("http://0.0.0.0:5000");
        Assert.Equal(
            new("http://192.168.1.20:5000"),
            everywhere.ForOthers(() => System.Net.IPAddress.Parse("192.168.1.20"))
        );
    }

    [Fact]
    public async Task My_games_come_with_those_that_wait_for_me_first()
    {
        var (mine, _) = await Player.Pair(server);
        foreach (string mode in new[] { "friends", "solitaire", "computer" })
        {
            server.Clock.Advance(TimeSpan.FromMinutes(1));
            var started = await Player.Start(server, mode, "Ann", mine.Cookie);
            if (mode == "computer")
                await started.Move("resign");
        }
        Assert.Equal(
            [
                "true Against Bob 0–0 · 86 in the bag",
                "false Solitaire 0 points after 0 turns · 93 in the bag",
                "false A game with friends Waiting for 1 player",
                "false Against Expert computer You resigned at 0–0",
            ],
            (await server.Get("/api/v1/games", mine.Cookie)).Json.PickEach("your_turn", "title", "summary")
        );
    }
}
