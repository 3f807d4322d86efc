using Tilewright.Server.Features.Lobby;

namespace Tilewright.Server.Tests;

public sealed class LobbyTests
{
    private static readonly object Blitz = new
    {
        mode = "friends",
        listed = true,
        clock_minutes = 3,
        overtime_seconds = 60,
    };

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_live_offer_goes_when_its_host_leaves_and_one_by_the_day_stays(Store store)
    {
        await using var server = await Member.StartServer(store);
        await using var peer = store == Store.Postgres ? await server.StartPeer() : null;
        var ann = await Member.SignUp(server, "Ann");
        var visitor = Member.Guest(peer ?? server);
        using var lobby = await visitor.Follow("/lobby");
        Task Shows(params string[] games) =>
            lobby.StateWhere(view =>
                view.GetProperty("offers").PickEach("id").Select(id => $"/games/{id}").SequenceEqual(games)
            );

        string slow = await ann.Host(
            new
            {
                mode = "friends",
                listed = true,
                rated = true,
            }
        );
        await server.Pass(1);
        string live = await ann.Host(Blitz);
        await server.Pass(60);
        await Shows(slow, live);
        using (await ann.Follow(live))
        {
            await server.Pass(10);
            await Eventually.Holds(async () => (await visitor.Get("/open-games")).Json.GetArrayLength() == 2);
        }
        await Shows(slow);

        await server.Service<StaleOffers>().RunAsync();
        Assert.Equal("waiting", (await ann.Get(live)).Pick("status"));
        await server.Service<StaleOffers>().RunAsync();
        Assert.Equal(
            ["called_off", "null"],
            [(await ann.Get(live)).Pick("ending"), (await ann.Get(slow)).Pick("ending")]
        );

        await (await Member.SignUp(server, "Bob")).Post($"{slow}/seats");
        var watched = await lobby.StateWhere(view =>
            view.GetProperty("in_play").GetArrayLength() == 1 && view.Pick("offers") == "[]"
        );
        Assert.Equal(
            ["Ann true", "Bob true"],
            watched.GetProperty("in_play")[0].GetProperty("players").PickEach("name", "account")
        );
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Players_who_ask_at_once_are_all_paired_and_only_under_the_same_rules(Store store)
    {
        await using var server = await Member.StartServer(store);
        await using var peer = store == Store.Postgres ? await server.StartPeer() : null;
        var patient = Member.Guest(server);
        string other = (await patient.Post("/pairings", new { clock_minutes = 25 })).Pick("id");

        var seats = await Task.WhenAll(
            Enumerable
                .Range(0, 8)
                .Select(number => Member.Guest(number % 2 == 0 ? server : peer ?? server).Post("/pairings", Blitz))
        );

        Assert.All(seats.GroupBy(seat => seat.Pick("id")), game =>
            Assert.Equal(["0", "1"], game.Select(seat => seat.Pick("seat")).Order())
        );
        Assert.Equal($"{other} 0", (await patient.Post("/pairings", new { clock_minutes = 25 })).Pick("id", "seat"));
        Assert.Equal([$"{other} true"], (await patient.Get("/open-games")).Json.PickEach("id", "mine"));
    }

    [Fact]
    public async Task A_challenge_keeps_a_seat_for_one_player_who_takes_it_up_or_declines()
    {
        await using var server = await Member.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        var bob = await Member.SignUp(server, "Bob");
        var challenge = new
        {
            mode = "friends",
            opponent = "bob",
            rated = true,
        };
        (await Member.Guest(server).Post("/games", new { mode = "friends", opponent = "bob" })).ShouldRefuse(
            401,
            "Sign in"
        );
        (await ann.Post("/games", new { mode = "friends", opponent = "Cyd" })).ShouldRefuse(
            404,
            "No account has the name 'Cyd'"
        );
        (await bob.Post("/games", challenge)).ShouldRefuse(409, "yourself");

        string declined = await ann.Host(challenge);
        Assert.Equal(["true You are challenged"], (await bob.Get("/games")).Json.PickEach("your_turn", "summary"));
        Assert.Equal(409, (await (await Member.SignUp(server, "Cyd")).Post($"{declined}/seats")).Status);
        await bob.Move(declined, "resign");
        Assert.Equal("called_off", (await ann.Get(declined)).Pick("ending"));

        string taken = await ann.Host(challenge);
        Assert.Equal("playing 1", (await bob.Send("PUT", $"{taken}/seats/mine")).Pick("status", "seat"));
    }

    [Fact]
    public async Task A_block_keeps_two_players_apart_both_ways_until_it_is_taken_back()
    {
        await using var server = await Member.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        var pest = Member.Guest(server);
        string played = await ann.Play(pest);
        await ann.Beat(pest, played);
        Assert.Equal(204, (await ann.Post($"{played}/blocks", new { seat = 1 })).Status);
        var renamed = await Member.SignUp(server, "Pest", pest.Header);

        string offer = await ann.Host(Blitz);
        Assert.Equal("[]", (await renamed.Get("/open-games")).Text);
        Assert.Equal(403, (await renamed.Post($"{offer}/seats")).Status);
        Assert.Equal(403, (await renamed.Post($"{played}/rematch")).Status);
        Assert.Equal(403, (await renamed.Post("/games", new { mode = "friends", opponent = "Ann" })).Status);
        Assert.Equal("waiting", (await renamed.Post("/pairings", Blitz)).Pick("status"));
        Assert.Equal(["true"], (await ann.Get("/open-games")).Json.PickEach("mine"));

        await ann.Send("DELETE", $"/blocks/{(await ann.Get("/blocks")).Json[0].Pick("id")}");
        Assert.Equal(201, (await renamed.Post($"{offer}/seats")).Status);
    }
}
