using Microsoft.Extensions.DependencyInjection;
using Tilewright.Server.Features.Games.Computer;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

public sealed class ComputerTests
{
    private static readonly Game Opening = Game.Start(new(TestServer.ShortWords), bag: Deals.Fixed);

    [Theory]
    [InlineData("beginner")]
    [InlineData("strategist")]
    [InlineData("master")]
    public async Task A_game_against_the_computer_is_played_to_its_end(string level)
    {
        await using var server = await TestServer.Start(options =>
            options with
            {
                ThinkingTime = TimeSpan.FromMilliseconds(20),
            }
        );
        var ann = await Player.Host(server, new { mode = "computer", level });
        var generator = new PlayGenerator(TestServer.ShortWords);
        using var events = await ann.Follow();
        var view = await events.Next("state");
        for (int turn = 0; view.Pick("status") == "playing"; turn += 2)
        {
            await ann.Move(
                generator.TopScoring(Board.Parse(view.Pick("board")), Rack.Parse(view.Pick("rack")))?.Play.ToString()
                    ?? "-"
            );
            view = await events.StateWhere(state =>
                state.Pick("turn") == $"{turn + 2}" || state.Pick("status") == "finished"
            );
        }
        Assert.InRange(view.GetProperty("history").PickEach("seat", "kind").Count(turn => turn == "1 play"), 5, 50);
        Assert.Equal("[]", (await server.Get("/api/v1/leaderboard")).Text);
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Its_thinking_holds_up_nobody_and_a_restart_resumes_it(Store store)
    {
        await using var server = await TestServer.Start(store);
        var ann = await Player.Host(server, new { mode = "computer", level = "master" });
        var hold = await HoldMaster(server);
        await ann.Move("8H CAT");

        var bob = await Player.Host(server, new { mode = "computer", level = "expert" });
        await bob.Move("8H CAT");
        Assert.Equal("2", (await bob.ViewAtTurn(2)).Pick("turn"));
        Assert.Equal("1 1", (await ann.View()).Pick("turn", "to_move"));

        await server.Restart(options => options with { ThinkingTime = TimeSpan.FromMilliseconds(20) });
        Assert.Equal("2 0", (await ann.ViewAtTurn(2)).Pick("turn", "to_move"));
        await hold;
    }

    [Fact]
    public async Task It_challenges_a_phony_and_never_a_good_word()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Host(server, new { mode = "computer", challenges = "five_points" });
        await ann.Move("8H QAC");
        Assert.Equal(
            ["0 play", "1 challenge"],
            (await ann.ViewAtTurn(3)).GetProperty("history").PickEach("seat", "kind")[..2]
        );

        var bob = await Player.Host(server, new { mode = "computer", challenges = "free" });
        await bob.Move("8H CAT");
        Assert.DoesNotContain("challenge", (await bob.ViewAtTurn(2)).GetProperty("history").PickEach("kind"));
    }

    [Fact]
    public async Task Computers_fill_seats_among_friends_and_open_a_rematch()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Host(
            server,
            new
            {
                mode = "friends",
                name = "Ann",
                seats = 3,
                clock_minutes = 1,
            }
        );
        Assert.Equal(401, (await server.Post($"{ann.Path}/seats", new { level = "greedy" })).Status);
        await server.Post($"{ann.Path}/seats", new { level = "greedy" }, ann.Token);
        var full = await server.Post($"{ann.Path}/seats", new { level = "greedy" }, ann.Token);
        Assert.Equal(["Ann", "Greedy computer", "Greedy computer 2"], full["players"].PickEach("name"));
        await ann.Move("8H CAT");
        Assert.Equal("3 0", (await ann.ViewAtTurn(3)).Pick("turn", "to_move"));

        var bob = await Player.Start(server, "computer");
        await bob.Move("resign");
        string rematch = (await server.Post($"{bob.Path}/rematch", null, bob.Token)).Pick("id");
        using var events = await EventReader.Open(server, $"/api/v1/games/{rematch}/events", bob.Token);
        Assert.Equal("1 1", (await events.StateWhere(view => view.Pick("turn") == "1")).Pick("seat", "to_move"));
    }

    [Fact]
    public async Task It_plays_by_the_leave_values_that_were_trained_for_the_list()
    {
        await using var server = await TestServer.Start();
        var trained = Leaves.Estimate(TileSet.English);
        string folder = Directory.CreateDirectory(Path.Combine(server.Options.DataFolder, "leaves")).FullName;
        string file = Path.Combine(folder, $"{TestServer.ShortWords.Id}.leaves");
        trained.Save(file);

        var ann = await Player.Host(server, new { mode = "computer" });
        var hints = (await server.Post($"{ann.Path}/hints", null, ann.Token)).Json;
        Assert.Equal(Hints(Leaves.Load(file)), hints.PickEach("move", "equity"));
        Assert.NotEqual(Hints(null), hints.PickEach("move", "equity"));
    }

    [Fact]
    public async Task A_hint_gives_the_best_moves_and_marks_the_game_for_everyone()
    {
        await using var server = await TestServer.Start();
        var (ann, bob) = await Player.Pair(server);
        (await server.Post($"{bob.Path}/hints", null, bob.Token)).ShouldRefuse(409, "not your turn");
        Assert.Equal("false", (await bob.View()).Pick("assisted"));

        Assert.Equal(
            Hints(null),
            (await server.Post($"{ann.Path}/hints", null, ann.Token)).Json.PickEach("move", "equity")
        );
        var seen = await server.Get(ann.Path);
        Assert.Equal("true", seen.Pick("assisted"));
        Assert.Equal(["true", "false"], seen["players"].PickEach("assisted"));
    }

    [Fact]
    public async Task Ranked_games_and_strict_houses_offer_no_hint()
    {
        await using var server = await TestServer.Start();
        foreach (string mode in new[] { "solitaire", "daily" })
        {
            var ranked = await Player.Start(server, mode);
            (await server.Post($"{ranked.Path}/hints", null, ranked.Token)).ShouldRefuse(
                403,
                "ranked game offers no hints"
            );
        }
        var strict = await Player.Host(server, new { mode = "computer", hints = false });
        (await server.Post($"{strict.Path}/hints", null, strict.Token)).ShouldRefuse(403, "house rules");
    }

    [Fact]
    public async Task A_full_line_of_searches_is_refused_at_once()
    {
        using var threads = new ThinkingThreads(count: 1, maxWaiting: 1);
        using SemaphoreSlim started = new(0);
        using SemaphoreSlim release = new(0);
        var running = threads.RunAsync(
            _ => started.Release() >= 0 && release.Wait(Timeout.Infinite),
            CancellationToken.None
        );
        await started.WaitAsync(TestContext.Current.CancellationToken);
        var waiting = threads.RunAsync(_ => true, CancellationToken.None);
        var refusal = await Assert.ThrowsAsync<ProblemException>(() =>
            threads.RunAsync(_ => true, CancellationToken.None)
        );
        release.Release();
        Assert.Equal((503, true, true), (refusal.Problem.Status, await running, await waiting));
    }

    /// <summary>Keeps every one of master's threads busy until the server stops, as long searches would.</summary>
    internal static async Task<Task> HoldMaster(TestServer server)
    {
        var threads = server.Services.GetRequiredService<ComputerMoves>().Deep;
        var stopping = server
            .Services.GetRequiredService<Microsoft.Extensions.Hosting.IHostApplicationLifetime>()
            .ApplicationStopping;
        using var started = new SemaphoreSlim(0);
        var holds = new Task[threads.Count];
        for (int i = 0; i < holds.Length; i++)
        {
            holds[i] = threads.RunAsync(
                _ => started.Release() >= 0 && stopping.WaitHandle.WaitOne(),
                CancellationToken.None
            );
            await started.WaitAsync();
        }
        return Task.WhenAll(holds);
    }

    private static string[] Hints(Leaves? leaves) =>
        [
            .. new Analyser(TestServer.ShortWords, leaves)
                .Rank(Opening.Position, 5)
                .Select(rated => $"{rated.Move} {Math.Round(rated.Equity, 1)}"),
        ];
}
