namespace Tilewright.Server.Tests;

public sealed class DailyGameTests
{
    [Fact]
    public async Task Everyone_on_a_server_gets_the_days_tiles_which_the_date_does_not_give_away()
    {
        await using var server = await TestServer.Start();
        await using var other = await TestServer.Start();
        string[] today = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => FirstTiles(server)));
        await server.Restart();
        Assert.Equal(await FirstTiles(server), Assert.Single(today.Distinct()));
        Assert.NotEqual(today[0], await FirstTiles(other));
        server.Clock.Advance(TimeSpan.FromHours(12));
        Assert.NotEqual(today[0], await FirstTiles(server));

        static async Task<string> FirstTiles(TestServer server)
        {
            var player = await Player.Start(server);
            string rack = player.Opening.Pick("rack");
            return rack + (await player.Play($"-{rack}")).Pick("rack");
        }
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Only_a_browsers_first_daily_game_of_the_day_is_ranked(Store store)
    {
        await using var server = await TestServer.Start(store);
        var first = await Player.Start(server);
        var second = await Player.Start(server, "daily", "Ann", first.Cookie);
        server.Clock.Advance(TimeSpan.FromDays(1));
        var tomorrow = await Player.Start(server, "daily", "Ann", first.Cookie);
        Assert.Equal(
            ["true", "false", "true"],
            new[] { first, second, tomorrow }.Select(player => player.Opening.Pick("ranked"))
        );
    }

    [Fact]
    public async Task A_practice_run_gives_no_help_with_the_ranked_game_until_its_day_ends()
    {
        await using var server = await TestServer.Start();
        var ranked = await Player.Start(server);
        var practice = await Player.Start(server, "daily", "Ann", ranked.Cookie);
        var ended = await Player.Start(server, "daily", "Ann", ranked.Cookie);
        await ended.Play("-");
        Assert.Equal("false", practice.Opening["rules"].Pick("hints"));
        (await server.Post($"{practice.Path}/hints", null, practice.Token)).ShouldRefuse(403, "until its day ends");
        (await server.Get($"{ended.Path}/top-plays", ended.Token)).ShouldRefuse(403, "once the day has ended");

        server.Clock.Advance(TimeSpan.FromHours(12));
        Assert.Equal(200, (await server.Post($"{practice.Path}/hints", null, practice.Token)).Status);
        Assert.Equal(200, (await server.Get($"{ended.Path}/top-plays", ended.Token)).Status);
    }

    [Fact]
    public async Task Others_see_nothing_of_it_until_its_day_ends()
    {
        await using var server = await TestServer.Start();
        await server.FixDailyDeal();
        var ann = await Player.Start(server);
        await ann.Play("8H CAT", "-");

        Assert.Equal(
            "true [] [] null null",
            (await server.Get(ann.Path)).Pick("hidden", "history", "tiles", "rack", "hand")
        );
        Assert.DoesNotContain("CAT", (await server.Get($"/games/{ann.Id}")).Text);
        Assert.Equal(403, (await server.Get($"{ann.Path}/top-plays")).Status);
        Assert.Equal(403, (await server.Get($"{ann.Path}/record")).Status);
        using (var events = await EventReader.Open(server, $"{ann.Path}/events", ("Last-Event-ID", "0")))
            Assert.DoesNotContain("CAT", (await events.Next("state")).GetRawText());

        server.Clock.Advance(TimeSpan.FromHours(12));
        Assert.Equal(["8H CAT", "-"], (await server.Get(ann.Path))["history"].PickEach("move"));
    }

    [Fact]
    public async Task An_onlooker_sees_how_many_tiles_were_exchanged_but_not_which()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Start(server, "solitaire");
        await ann.Play($"-{ann.Opening.Pick("rack")[..3]}");
        var seen = await server.Get(ann.Path);
        Assert.Equal(["-3"], seen["history"].PickEach("move"));
        Assert.Equal("null null null", seen.Pick("seat", "rack", "hand"));
    }
}
