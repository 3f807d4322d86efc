namespace Tilewright.Server.Tests;

public sealed class PuzzleApiTests
{
    private const string Today = "/api/v1/puzzles/today";

    private static readonly string[] Passes = ["-", "-", "-", "-", "-"];

    [Fact]
    public async Task Nothing_of_a_top_play_or_a_later_rack_is_shown_before_the_players_own_turn_is_stored()
    {
        await using var server = await TestServer.Start();
        var turns = await server.FixPuzzle();
        var ann = await Solver.Arrive(server);
        foreach (var (number, turn) in turns.Index())
        {
            var before = await ann.View();
            Assert.Equal($"{number} {turn.Board} null", before.Pick("turn", "board", "result"));
            Assert.Equal($"{turn.Rack}", string.Concat(before["rack"].EnumerateArray()));
            Assert.Equal(turns.Take(number).Sum(made => made.TopScore), before["top_score"].GetInt32());
            Assert.DoesNotContain($"{turn.TopPlay}", before.Text + (await server.Get("/puzzle", ann.Cookie)).Text);
            (await ann.Send(number + 1, "-")).ShouldRefuse(409, $"at turn {number}");

            var mine = turn.Weakest();
            var shown = (await ann.Send(number, $"{mine.Play}"))["history"][number];
            Assert.Equal($"{mine.Play} {mine.Score}", shown.GetProperty("mine").Pick("move", "score"));
            Assert.Equal($"{turn.TopPlay} {turn.TopScore}", shown.GetProperty("top").Pick("move", "score"));
        }
        (await ann.Send(5, "-")).ShouldRefuse(409, "finished");
        Assert.Equal("0 []", (await server.Get(Today)).Pick("turn", "history"));
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task It_ends_with_a_share_a_comparison_and_lines_that_give_nothing_away(Store store)
    {
        await using var server = await TestServer.Start(store);
        var turns = await server.FixPuzzle();
        string[] tops = [.. turns.Select(turn => $"{turn.TopPlay}")];
        var perfect = await (await Solver.Arrive(server)).Play(tops);
        await (await Solver.Arrive(server)).Play(Passes);
        await (await Solver.Arrive(server)).Play(Passes);
        await (await Solver.Arrive(server)).Play(tops[0]);

        var result = (await (await Solver.Arrive(server)).Play(tops[0], "-", tops[2], "-", "-"))["result"];

        int share = 100 * (turns[0].TopScore + turns[2].TopScore) / turns.Sum(turn => turn.TopScore);
        Assert.Equal("100 0 0", perfect["result"].Pick("share", "others", "beaten"));
        Assert.Equal(
            $"{share} 3 2 [2,0,0,0,0,0,0,0,0,1] 1 43200",
            result.Pick("share", "others", "beaten", "others_by_share", "streak", "next_in_seconds")
        );
        Assert.Equal($"Tilewright puzzle, 17 May\n⭐⬜⭐⬜⬜ {share}%\n{server.Url}/puzzle", result.Pick("text"));
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_streak_counts_finished_days_in_a_row_and_a_missed_day_ends_it(Store store)
    {
        await using var server = await TestServer.Start(store);
        var ann = await Solver.Arrive(server);
        List<string> streaks = [];
        foreach (bool finishes in new[] { true, true, true, false, true })
        {
            var view = await ann.Play(finishes ? Passes : ["-"]);
            streaks.Add(finishes ? view["result"].Pick("streak") : "-");
            server.Clock.Advance(TimeSpan.FromDays(1));
            bool isShown = (await server.Get("/", ann.Cookie)).Text.Contains("days in a row");
            Assert.Equal(streaks.Count is 2 or 3, isShown);
        }

        Assert.Equal(["1", "2", "3", "-", "1"], streaks);
        var third = await server.Get("/api/v1/puzzles/2030-05-19", ann.Cookie);
        Assert.Contains("\n🔥 3 days in a row\n", third["result"].Pick("text"));
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Of_raced_answers_one_stands_and_only_its_repeat_is_accepted(Store store)
    {
        await using var server = await TestServer.Start(store);
        var turns = await server.FixPuzzle();
        var ann = await Solver.Arrive(server);
        foreach (var (number, turn) in turns.Index())
        {
            string[] moves = ["-", $"{turn.TopPlay}", $"{turn.Weakest().Play}"];
            var raced = await Task.WhenAll(moves.Select(move => ann.Send(number, move)));
            var repeated = await Task.WhenAll(moves.Select(move => ann.Send(number, move)));

            Assert.Equal([200, 409, 409], raced.Select(answer => answer.Status).Order());
            Assert.Equal(raced.Select(answer => answer.Status), repeated.Select(answer => answer.Status));
            Assert.Equal(raced.Single(answer => answer.Status == 200).Text, (await ann.View()).Text);
        }
    }

    [Fact]
    public async Task Two_servers_deal_one_puzzle_which_the_date_does_not_give_away()
    {
        await using var server = await TestServer.Start(Store.Postgres);
        await using var peer = await server.StartPeer();
        await using var stranger = await TestServer.Start();

        string[] boards = await Task.WhenAll(
            new[] { server, peer, stranger }.Select(async one =>
                (await (await Solver.Arrive(one)).Play(Passes)).Pick("board")
            )
        );

        Assert.Equal(boards[0], boards[1]);
        Assert.NotEqual(boards[0], boards[2]);
    }

    [Fact]
    public async Task A_change_of_word_list_alters_no_puzzle_and_a_list_too_small_makes_none()
    {
        await using var server = await TestServer.Start();
        var turns = await server.FixPuzzle();
        var ann = await Solver.Arrive(server);
        var before = await ann.Play($"{turns[0].TopPlay}");

        await server.Restart(options => options with { OpenLexicon = () => Lexicon.From([Word.Parse("zzz")]) });

        Assert.Equal(before.Text, (await ann.View()).Text);
        Assert.Equal(200, (await ann.Send(1, $"{turns[1].TopPlay}")).Status);
        server.Clock.Advance(TimeSpan.FromDays(1));
        (await ann.View()).ShouldRefuse(404, "too few words");
    }

    [Fact]
    public async Task A_puzzle_can_be_finished_for_an_hour_after_midnight()
    {
        await using var server = await TestServer.Start();
        var ann = await Solver.Arrive(server);

        server.Clock.Advance(TimeSpan.FromMinutes(12 * 60 + 59));
        Assert.Equal(200, (await ann.Send(0, "-", "2030-05-17")).Status);
        server.Clock.Advance(TimeSpan.FromMinutes(1));

        (await ann.Send(1, "-", "2030-05-17")).ShouldRefuse(409, "day is over");
        Assert.Equal("2030-05-18 0", (await ann.View()).Pick("day", "turn"));
    }

    [Fact]
    public async Task Bad_requests_are_refused_by_name_and_change_nothing()
    {
        await using var server = await TestServer.Start();
        var turns = await server.FixPuzzle();
        var ann = await Solver.Arrive(server);

        (await server.Get("/api/v1/puzzles/2030-05-18")).ShouldRefuse(404, "no puzzle for 2030-05-18");
        (await server.Get("/api/v1/puzzles/2030-05-16")).ShouldRefuse(404, "no puzzle for 2030-05-16");
        (await server.Get("/api/v1/puzzles/soon")).ShouldRefuse(400, "'soon' is not");
        (await server.Post($"{Today}/turns", new { move = "-" }, ann.Cookie)).ShouldRefuse(400, "'turn'");
        (await ann.Send(-1, "-")).ShouldRefuse(409, "at turn 0");
        (await ann.Send(0, "-AE")).ShouldRefuse(422, "a play, or '-'");
        Assert.Equal("not_on_rack", (await ann.Send(0, "8H ZZZ")).Pick("reason"));
        var preview = await server.Post($"{Today}/previews", new { move = $"{turns[0].TopPlay}" }, ann.Cookie);
        Assert.Equal($"true {turns[0].TopScore}", preview.Pick("valid", "score"));
        Assert.Equal("0", (await ann.View()).Pick("turn"));
    }

    private sealed record Solver(TestServer Server, (string, string) Cookie)
    {
        public static async Task<Solver> Arrive(TestServer server) =>
            new(server, ("Cookie", (await server.Get(Today)).Headers["Set-Cookie"].Split(';')[0]));

        public Task<Answer> View() => Server.Get(Today, Cookie);

        public Task<Answer> Send(int turn, string move, string day = "today") =>
            Server.Post($"/api/v1/puzzles/{day}/turns", new { turn, move }, Cookie);

        public async Task<Answer> Play(params string[] moves)
        {
            foreach (var (turn, move) in moves.Index())
                Assert.Equal(200, (await Send(turn, move)).Status);
            return await View();
        }
    }
}
