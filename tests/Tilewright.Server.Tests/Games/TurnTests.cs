using System.Text;

namespace Tilewright.Server.Tests;

/// <summary>Each test's game opens with the rack CATSQI?, and draws DOGEEIO next.</summary>
public sealed class TurnTests : IAsyncLifetime
{
    private TestServer server = null!;
    private Player ann = null!;

    public async ValueTask InitializeAsync()
    {
        server = await TestServer.Start();
        await server.FixDailyDeal();
        ann = await Player.Start(server);
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private static object[] Tiles(string text) =>
        [
            .. text.Split(',', StringSplitOptions.RemoveEmptyEntries)
                .Select(placed => new { square = placed[2..], tile = placed[..1] }),
        ];

    [Fact]
    public async Task A_play_scores_and_draws()
    {
        Assert.Equal("playing 0 0 0 ACIQST? 93", ann.Opening.Pick("status", "turn", "to_move", "seat", "rack", "bag"));
        var view = await ann.Play("8H CAT");
        Assert.Equal(
            "1 DGIOQS? 90 15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15",
            view.Pick("turn", "rack", "bag", "board")
        );
        Assert.Equal(["0 play 8H CAT 10"], view["history"].PickEach("seat", "kind", "move", "score"));
        Assert.Equal(
            90,
            view["hand"].GetProperty("unseen").EnumerateArray().Sum(kind => kind.GetProperty("count").GetInt32())
        );
        Assert.False(view.Json.TryGetProperty("token", out _));
    }

    [Theory]
    [InlineData("", "no_tiles []")]
    [InlineData("? H8,A I8", "bad_notation [\"H8\"]")]
    [InlineData("C ??", "bad_notation []")]
    [InlineData("C H8,A H16", "off_board [\"H16\"]")]
    [InlineData("C H8,Z I8", "not_on_rack [\"I8\"]")]
    [InlineData("C H8,A J8", "gap [\"I8\"]")]
    [InlineData("Q H8,T I8", "unknown_words [\"H8\",\"I8\"]")]
    public async Task A_refused_play_says_why_and_where_and_changes_nothing(string tiles, string expected)
    {
        string before = (await ann.View()).Text;
        var refusal = await server.Post($"{ann.Path}/turns", new { turn = 0, tiles = Tiles(tiles) }, ann.Token);
        Assert.Equal((422, expected), (refusal.Status, refusal.Pick("reason", "squares")));
        Assert.Equal(before, (await ann.View()).Text);
    }

    [Theory]
    [InlineData("{", 400, "not the JSON")]
    [InlineData("""{"turn": "soon", "move": "-"}""", 400, "$.turn")]
    [InlineData("""{"move": "-"}""", 400, "'turn'")]
    [InlineData("""{"turn": -1, "move": "-"}""", 409, "at turn 0")]
    [InlineData("""{"turn": 0}""", 422, "'move' or 'tiles'")]
    [InlineData("""{"turn": 0, "tiles": [null]}""", 422, "square")]
    public async Task A_malformed_request_names_its_fault(string body, int status, string expected) =>
        (
            await server.Post(
                $"{ann.Path}/turns",
                new StringContent(body, Encoding.UTF8, "application/json"),
                ann.Token
            )
        ).ShouldRefuse(status, expected);

    [Fact]
    public async Task Only_the_seats_token_or_browser_may_move()
    {
        var stranger = await Player.Start(server);
        var pass = new { turn = 0, move = "-" };
        Assert.Equal(401, (await server.Post($"{ann.Path}/turns", pass)).Status);
        Assert.Equal(403, (await server.Post($"{ann.Path}/turns", pass, stranger.Token)).Status);
        Assert.Equal(403, (await server.Post($"{ann.Path}/previews", pass, stranger.Cookie)).Status);
        Assert.Equal(
            403,
            (await server.Post($"{ann.Path}/turns", pass, ann.Cookie, ("Sec-Fetch-Site", "cross-site"))).Status
        );
        Assert.Equal(200, (await server.Post($"{ann.Path}/turns", pass, ann.Cookie)).Status);
    }

    [Fact]
    public async Task A_repeat_changes_nothing_however_it_is_written()
    {
        var view = await ann.Play("8H CAT", "8H CATS", "-");
        Assert.Equal(
            view.Text,
            (await server.Post($"{ann.Path}/turns", new { turn = 0, tiles = Tiles("T J8,A I8,C H8") }, ann.Token)).Text
        );
        Assert.Equal(view.Text, (await ann.Send(1, "8H ...S")).Text);
        Assert.Equal(view.Text, (await ann.Send(2, "-")).Text);
        Assert.Equal(409, (await ann.Send(0, "8H ACT")).Status);
        (await ann.Send(3, "-")).ShouldRefuse(409, "over");
    }

    [Fact]
    public async Task Of_racing_turns_one_is_made()
    {
        string[] rivals = ["8H CAT", "8H ACT", "8H QI", "8H SAT", "-Q", "-", "H8 CAT", "8G CAT"];
        var answers = await Task.WhenAll(rivals.Select(move => ann.Send(0, move)));
        Assert.Equal([200, 409, 409, 409, 409, 409, 409, 409], answers.Select(answer => answer.Status).Order());
        Assert.Equal(answers.Single(answer => answer.Status == 200).Text, (await ann.View()).Text);
    }

    [Fact]
    public async Task A_preview_scores_a_play_without_making_it()
    {
        var bingo = await server.Post($"{ann.Path}/previews", new { move = "8H QICATSe" }, ann.Token);
        Assert.Equal("false 86 50 unknown_words", bingo.Pick("valid", "score", "bonus", "reason"));
        await ann.Play("8H CAT");
        var hook = await server.Post($"{ann.Path}/previews", new { tiles = Tiles("S K8,O K9") }, ann.Token);
        Assert.Equal("true 8", hook.Pick("valid", "score"));
        Assert.Equal(["cats 6", "so 2"], hook["words"].PickEach("word", "score"));
        Assert.Equal("1", (await ann.View()).Pick("turn"));
    }

    [Fact]
    public async Task The_view_says_why_a_fourth_exchange_would_be_refused()
    {
        var view = await ann.Play("-C", "-A", "-T");
        Assert.Equal("0 All 3 exchanges are used.", view["hand"].Pick("exchanges_left", "why_no_exchange"));
        Assert.Equal("no_exchanges_left", (await ann.Send(3, "-S")).Pick("reason"));
    }

    [Fact]
    public async Task Top_plays_wait_for_the_end()
    {
        (await server.Get($"{ann.Path}/top-plays", ann.Token)).ShouldRefuse(409, "once the game is over");
        await ann.Play("8H CAT", "-");
        var generator = new PlayGenerator(TestServer.ShortWords);
        var board = new Board();
        int[] expected =
        [
            generator.All(board, Rack.Parse("CATSQI?"))[0].Score,
            generator.All(board.With(Play.Parse("8H CAT")), Rack.Parse("DOGSQI?"))[0].Score,
        ];
        var turns = (await server.Get($"{ann.Path}/top-plays", ann.Token)).Json.EnumerateArray();
        Assert.Equal(expected, turns.Select(turn => turn.GetProperty("best").GetProperty("score").GetInt32()));
    }

    [Fact]
    public async Task Events_catch_up_and_then_follow()
    {
        await ann.Play("8H CAT", "-Q");
        using var events = await EventReader.Open(server, $"{ann.Path}/events", ann.Token, ("Last-Event-ID", "1"));
        Assert.Equal(("exchange -Q", "2"), ((await events.Next("turn")).Pick("kind", "move"), events.LastId));
        Assert.Equal("2 playing", (await events.Next("state")).Pick("turn", "status"));
        await ann.Send(2, "-");
        Assert.Equal(("pass", "3"), ((await events.Next("turn")).Pick("kind"), events.LastId));
        Assert.Equal("3 finished", (await events.Next("state")).Pick("turn", "status"));
    }

    [Fact]
    public async Task An_added_word_counts_only_in_an_unranked_game()
    {
        await server.Post("/api/v1/words/qts");
        var practice = await Player.Start(server, "daily", "Ann", ann.Cookie);
        Assert.Equal("unknown_words [\"qts\"]", (await ann.Send(0, "8H QTS")).Pick("reason", "words"));
        var view = await practice.Play("8H QTS");

        await server.Send("DELETE", "/api/v1/words/qts");
        Assert.Equal(view.Text, (await practice.Send(0, "8H QTS")).Text);
    }
}
