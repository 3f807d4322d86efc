namespace Tilewright.Server.Tests;

/// <summary>Ann opens with CATSQI?, and Bob holds DOGEEIO, unless a test deals otherwise.</summary>
public sealed class HouseRuleTests : IAsyncLifetime
{
    private TestServer server = null!;

    public async ValueTask InitializeAsync() => server = await TestServer.Start();

    public ValueTask DisposeAsync() => server.DisposeAsync();

    [Fact]
    public async Task By_default_an_unknown_word_is_refused_and_nothing_can_be_challenged()
    {
        var (ann, bob) = await Player.Pair(server);
        Assert.Equal("unknown_words [\"qac\"]", (await ann.Send(0, "8H QAC")).Pick("reason", "words"));
        await ann.Move("8H CAT");
        Assert.Equal("nothing_to_challenge", (await bob.Send(1, "challenge")).Pick("reason"));
    }

    [Fact]
    public async Task A_challenge_names_the_words_that_failed_and_stays_so_when_they_are_added()
    {
        var (ann, bob) = await Player.Pair(server, "lose_turn");
        await ann.Move("8H CAT");
        Assert.Equal(
            "true",
            (await server.Post($"{bob.Path}/previews", new { move = "9H DG" }, bob.Token)).Pick("valid")
        );
        await bob.Move("9H DG");
        var view = await ann.Move("challenge");
        Assert.Equal("challenge [\"cd\",\"dg\"]", view["history"][2].Pick("kind", "words"));
        Assert.Equal("1 true", view["history"][2].GetProperty("challenge").Pick("seat", "upheld"));
        Assert.Equal(("0", "DEEGIOO"), (view.Pick("to_move"), (await bob.View()).Pick("rack")));
        Assert.Equal(["10", "0"], view["players"].PickEach("score"));
        Assert.Equal(view.Text, (await ann.Send(2, "challenge")).Text);

        await server.Post("/api/v1/words/cd");
        await server.Post("/api/v1/words/dg");
        await server.Restart();
        Assert.Equal(view.Text, (await ann.View()).Text);
    }

    [Theory]
    [InlineData("lose_turn", "0", "10")]
    [InlineData("five_points", "1", "15")]
    [InlineData("free", "1", "10")]
    public async Task A_wrong_challenge_costs_what_the_house_says(string rule, string toMove, string score)
    {
        var (ann, bob) = await Player.Pair(server, rule);
        await ann.Move("8H CAT");
        var view = await bob.Move("challenge");
        Assert.Equal(
            (toMove, score, "false"),
            (view.Pick("to_move"), view["players"][0].Pick("score"), view.Pick("can_challenge"))
        );
    }

    [Fact]
    public async Task The_last_play_ends_the_game_only_once_it_is_accepted()
    {
        var (ann, bob) = await Player.Pair(server, "free", deal: "CATSQIEDOG");
        await ann.Move("8H CAT");
        Assert.Equal("playing true", (await bob.Move("9J ODG")).Pick("status", "awaits_final_challenge"));
        Assert.Equal("must_pass_or_challenge", (await ann.Send(2, "8H CATS")).Pick("reason"));
        Assert.Equal("finished went_out [1]", (await ann.Move("-")).Pick("status", "ending", "winners"));
    }

    [Fact]
    public async Task Clocks_run_through_a_restart_and_each_minute_begun_of_overtime_costs_ten_points()
    {
        var ann = await Player.Host(
            server,
            new
            {
                mode = "friends",
                name = "Ann",
                clock_minutes = 1,
            },
            "CATSQIEDOG"
        );
        server.Clock.Advance(TimeSpan.FromHours(1));
        var bob = await ann.Invite("Bob");
        server.Clock.Advance(TimeSpan.FromSeconds(60));
        await ann.Move("8H CAT");
        server.Clock.Advance(TimeSpan.FromSeconds(100));
        await server.Restart();
        server.Clock.Advance(TimeSpan.FromSeconds(21));
        var view = await bob.View();
        Assert.Equal("[0,-61000] 1", view["clock"].Pick("remaining_ms", "running"));
        Assert.Equal(["10 0", "0 0"], view["players"].PickEach("score", "overtime"));

        await bob.Move("J8 TOG");
        await ann.Move("-");
        var end = await bob.Move("9J OD");
        server.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal(end.Text, (await bob.View()).Text);
        Assert.Equal(["10 0 0", "17 26 20"], end["players"].PickEach("score", "adjustment", "overtime"));

        string record = (await server.Get($"{ann.Path}/record")).Text;
        Assert.EndsWith(">Bob:  (time) -20 17\n", record);
    }

    [Fact]
    public async Task The_time_before_a_resignation_out_of_turn_is_charged_to_the_player_to_move()
    {
        var ann = await Player.Host(
            server,
            new
            {
                mode = "friends",
                seats = 3,
                clock_minutes = 1,
            }
        );
        var bob = await ann.Invite("Bob");
        var _ = await ann.Invite("Cy");
        server.Clock.Advance(TimeSpan.FromSeconds(10));
        await bob.Move("resign");
        server.Clock.Advance(TimeSpan.FromSeconds(5));
        Assert.Equal("[45000,60000,60000] 0", (await ann.View())["clock"].Pick("remaining_ms", "running"));
    }
}
