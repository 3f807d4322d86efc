using System.Text.Json;
using Tilewright.Server.Features.Rooms;

namespace Tilewright.Server.Tests;

public sealed class RoomTests
{
    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.Postgres)]
    public async Task Plays_stay_hidden_until_the_clock_closes_the_turn_and_the_ranking_is_by_share_of_the_top(
        Store store
    )
    {
        await using var server = await TestServer.Start(store);
        await using var peer = store == Store.Postgres ? await server.StartPeer() : null;
        var ann = Member.Guest(server, "Ann");
        var bob = Member.Guest(peer ?? server, "Bob");
        var cy = Member.Guest(server, "Cy");
        string room = await Begin(
            ann,
            new
            {
                turn_seconds = 4,
                pause_seconds = 2,
                turns = 2,
            },
            ann,
            bob,
            cy
        );
        var first = await OpenTurn(server, room);
        var weak = first.Weakest();

        Assert.Equal(200, (await Play(ann, room, 0, weak.Play)).Status);
        Assert.Equal($"{first.TopScore}", (await Play(ann, room, 0, first.TopPlay)).Pick("score"));
        await Play(bob, room, 0, weak.Play);
        await server.Restart();
        var open = await cy.Get(room);
        Assert.Equal(
            "playing 2 0 null null 4000",
            open.Pick("status", "played", "top_score", "last", "your_play", "clock_ms")
        );
        Assert.DoesNotContain("\"move\"", open.Text + (await cy.Get($"{room}/results")).Text);
        Assert.Equal($"{weak.Play}", (await bob.Get(room))["your_play"].Pick("move"));

        using var events = await bob.Follow(room);
        await server.Pass(4);
        (await Play(cy, room, 0, first.TopPlay)).ShouldRefuse(409, "takes no plays");
        var closed = await events.StateWhere(view => view.Pick("status") == "between");
        Assert.Equal($"{first.TopPlay}", closed.GetProperty("last").GetProperty("top").Pick("move"));
        Assert.Equal($"{first.Board.With(first.TopPlay)}", closed.Pick("board"));
        Assert.Equal(["1 Ann", "2 Bob", "3 Cy"], closed.GetProperty("ranking").PickEach("rank", "name"));

        await server.Pass(2);
        await events.StateWhere(view => view.Pick("status") == "playing");
        var second = await OpenTurn(server, room);
        await Task.WhenAll(
            Play(ann, room, 1, second.TopPlay),
            Play(bob, room, 1, second.TopPlay),
            Play(cy, room, 1, Move.Pass)
        );
        var over = await events.StateWhere(view => view.Pick("status") == "finished");
        double share = Math.Floor(1000.0 * (weak.Score + second.TopScore) / (first.TopScore + second.TopScore)) / 10;
        Assert.Equal(["Ann 100", $"Bob {share}", "Cy 0"], over.GetProperty("ranking").PickEach("name", "share"));
    }

    [Fact]
    public async Task One_player_plays_a_whole_game_in_another_language_with_racks_that_keep_the_rule()
    {
        await using var server = await TestServer.Start();
        var french = Lexicon.From(TestServer.ShortWords.Select(word => word.Text), TileSet.Named("french"));
        server.Service<Features.Words.InstalledLists>().Catalog.Library.Add("mots", french);
        var ann = Member.Guest(server, "Ann");
        string room = await Begin(ann, new { lexicon = "mots" }, ann);

        var view = await ann.Get(room);
        for (int number = 0; view.Pick("status") == "playing"; number++)
        {
            var turn = await OpenTurn(server, room);
            Assert.Equal(TileSet.Named("french"), turn.Rack.TileSet);
            Assert.True(RackRule.IsMet(turn.Rack, number < 12 ? 2 : 1), $"{turn.Rack}");
            await Play(ann, room, number, turn.TopPlay);
            view = await ann.Post($"{room}/steps", new { turn = number + 1, status = "between" });
        }

        Assert.Equal($"finished {french.Id}", view.Pick("status", "lexicon"));
        Assert.Equal($"100 {view["top_score"]}", view["you"].Pick("share", "score"));
        Assert.InRange((await ann.Get($"{room}/results"))["your_plays"].GetArrayLength(), 15, 100);
    }

    [Fact]
    public async Task A_room_where_nobody_plays_waits_and_any_player_can_start_it_again()
    {
        await using var server = await TestServer.Start();
        var host = Member.Guest(server);
        var ann = Member.Guest(server, "Ann");
        string room = await Begin(host, new { turn_seconds = 1 }, ann);
        (await ann.Post($"{room}/plays", new { turn = 0, move = "8H ZZZZZZZ" })).ShouldRefuse(422, "Z");
        (await host.Post($"{room}/plays", new { turn = 0, move = "-" })).ShouldRefuse(403, "Join this room");
        using var events = await ann.Follow(room);

        await server.Pass(1);

        Assert.Equal(
            JsonValueKind.Null,
            (await events.StateWhere(view => view.Pick("turn") == "1")).GetProperty("clock_ms").ValueKind
        );
        var again = new { turn = 1, status = "between" };
        Assert.Equal("playing 1", (await ann.Post($"{room}/steps", again)).Pick("status", "turn"));
        Assert.Equal("playing 1", (await host.Post($"{room}/steps", again)).Pick("status", "turn"));
        Assert.Equal("finished 1 []", (await host.Post($"{room}/end")).Pick("status", "turn", "rack"));
        (await host.Post($"{room}/players")).ShouldRefuse(409, "is over");
    }

    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.Postgres)]
    public async Task An_account_takes_over_a_guests_room_and_leaves_no_name_behind(Store store)
    {
        await using var server = await Member.StartServer(store);
        var guest = Member.Guest(server, "Ann");
        string room = await Begin(guest, new { }, guest);
        await Play(guest, room, 0, Move.Pass);

        var ann = await Member.SignUp(server, "Annika", guest.Header);

        var view = await ann.Get(room);
        Assert.Equal("true Annika", $"{view.Pick("host")} {view["you"].Pick("name")}");
        Assert.Equal(["- 0"], (await ann.Get("/accounts/me/export"))["duplicate_plays"].PickEach("move", "score"));
        await ann.Send("DELETE", "/accounts/me", new { password = Member.Password });
        Assert.Equal(["Former player"], (await guest.Get(room))["ranking"].PickEach("name"));
    }

    internal static async Task<DuplicateTurn> OpenTurn(TestServer server, string room) =>
        (await server.Service<RoomCache>().LoadAsync(room.Split('/')[^1])).Open!;

    private static Task<Answer> Play(Member player, string room, int turn, Move move) =>
        player.Post($"{room}/plays", new { turn, move = $"{move}" });

    private static async Task<string> Begin(Member host, object request, params Member[] players)
    {
        var made = await host.Post("/rooms", request);
        Assert.True(made.Status == 201, made.Text);
        string room = $"/rooms/{made["id"]}";
        foreach (var player in players)
            await player.Post($"{room}/players", new { name = player.Name });
        Assert.Equal(
            "playing",
            (await host.Post($"{room}/steps", new { turn = 0, status = "waiting" })).Pick("status")
        );
        return room;
    }
}
