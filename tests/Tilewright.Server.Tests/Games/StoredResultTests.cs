using System.Text;
using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Hosting;
using Tilewright.Server.Storage;
using Tilewright.Server.Storage.Rows;

namespace Tilewright.Server.Tests;

public sealed class StoredResultTests
{
    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task What_was_stored_stands_whatever_the_engine_would_say_now(Store store)
    {
        await using var server = await TestServer.Start(store);
        var (ann, bob) = await Player.Pair(server);
        await ann.Move("8H CAT");
        await bob.Move("resign");
        var database = server.Service<Database>();
        Assert.Equal(
            [new(ann.Id, 0, 10, 0, 0, true) { BestWord = "cat", BestScore = 10 }, new(ann.Id, 1, 0, 0, 0, false)],
            await database.RowsAsync<ResultRow>("""ORDER BY "Seat" """)
        );
        Assert.Equal(1, (await database.RowsAsync<GameRow>("")).Single().RulesVersion);

        // As if other rules had judged it.
        await server.Execute("""UPDATE "Turns" SET "Score" = 77, "Words" = 'ACT' WHERE "Number" = 0""");
        await server.Execute("""UPDATE "Results" SET "Score" = 77 + "Seat", "IsWinner" = NOT "IsWinner" """);
        await server.Restart();
        var view = await ann.View();
        Assert.Equal("77 [\"act\"]", view["history"][0].Pick("score", "words"));
        Assert.Equal(["77", "78"], view["players"].PickEach("score"));
        Assert.Equal("[1]", view.Pick("winners"));
    }

    [Fact]
    public async Task Any_seat_can_be_the_one_that_opens()
    {
        await using var server = await TestServer.Start();
        var (ann, bob) = await Player.Pair(server);
        await server.Execute("""UPDATE "Games" SET "Opener" = 1, "Revision" = "Revision" + 1""");
        await ann.View();
        (await ann.Send(0, "8H CAT")).ShouldRefuse(409, "not your turn");
        await bob.Move("8H DOG");
        await server.Restart();
        Assert.Equal("1 0", (await ann.View()).Pick("turn", "to_move"));
        Assert.Contains("#player1 Bob Bob\n#player2 Ann Ann\n", (await server.Get($"{ann.Path}/record")).Text);
    }

    [Fact]
    public async Task The_fast_writer_of_views_gives_the_serializers_bytes()
    {
        await using var server = await TestServer.Start();
        var (ann, bob) = await Player.Pair(server, "five_points", minutes: 5);
        await server.Send("PATCH", $"{bob.Path}/seats/mine", new { name = "Zoë <&> \"😀\"" }, bob.Token);
        (Player Mover, string Move)[] turns =
        [
            (ann, "8H QAC"),
            (bob, "challenge"),
            (bob, "-DO"),
            (ann, "8H CaT"),
            (bob, "challenge"),
            (bob, "-"),
            (ann, "resign"),
        ];
        foreach (var (mover, move) in turns)
        {
            await mover.Move(move);
            var stored = await server.Service<GameReader>().LoadAsync(ann.Id);
            foreach (int? seat in new int?[] { 0, 1, null })
            {
                var view = server.Service<GameViews>().For(seat, stored, connected: 1);
                Assert.Equal(Api.Serialize(view), Encoding.UTF8.GetString(GameViewJson.Write(view)));
            }
        }
    }

    [Fact]
    public async Task Every_server_shows_who_is_connected_to_any()
    {
        await using var first = await TestServer.Start(Store.Postgres);
        await using var second = await first.StartPeer();
        var (ann, bob) = await Player.Pair(first, bobs: second);
        using var anns = await ann.Follow();
        Task Shows(string connected) =>
            anns.StateWhere(view => string.Join(' ', view.GetProperty("players").PickEach("connected")) == connected);
        await Shows("true false");
        using (await bob.Follow())
        {
            await Shows("true true");
            await using var late = await first.StartPeer();
            await Eventually.Holds(async () =>
                (await late.Get(ann.Path))["players"].PickEach("connected") is ["true", "true"]
            );
        }
        await Shows("true false");
    }
}
