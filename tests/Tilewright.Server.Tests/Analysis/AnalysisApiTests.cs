using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

public sealed class AnalysisApiTests
{
    private const string Reviews = "/api/v1/reviews";
    private const string Plays = "/api/v1/analysis/plays";

    [Fact]
    public async Task A_review_streams_the_game_then_each_turn_then_the_summary()
    {
        await using var server = await Studies.StartServer();
        var answer = await server.Post(
            $"{Reviews}?time=0",
            new ByteArrayContent(Encoding.Unicode.GetBytes(Studies.Record))
        );
        var lines = answer.Lines();
        Assert.Equal("application/x-ndjson", answer.Headers["Content-Type"]);
        Assert.Equal(["game", "turn", "turn", "turn", "summary"], lines.Select(line => line.Pick("type")));
        Assert.Equal(
            ["8H AT [4,0]", "8G C(AT)S [4,16]", "G8 (C)RIED [13,16]"],
            lines[0].GetProperty("turns").PickEach("move", "totals")
        );
        Assert.Equal(
            ["nastier AEINRST", "retains AEINRST"],
            lines[1].GetProperty("missed_bingos").PickEach("word", "letters").Order()
        );
        Assert.Equal(
            "none The rack is only partly known: 2 of 7 tiles. null",
            lines[2].Pick("method", "reason", "equity_lost")
        );
        Assert.Equal(["2 1", "0 0"], lines[4].GetProperty("players").PickEach("judged", "missed_bingos"));
    }

    [Fact]
    public async Task A_bad_review_is_refused_before_anything_streams()
    {
        await using var server = await Studies.StartServer();
        Task<Answer> Send(string query, string record) =>
            server.Post(Reviews + query, new StringContent(record), ("Expect", "100-continue"));
        (await Send("", Studies.Record + "\n>bob: DGO 8H DOG +5 21")).ShouldRefuse(400, "Line 7: 8H DOG does not fit");
        (await Send("", "#tile-distribution polish\n" + Studies.Record)).ShouldRefuse(
            400,
            "no word list in polish tiles"
        );
        (await Send("?time=21", Studies.Record)).ShouldRefuse(400, "'time'");
        (await Send("?time=NaN", Studies.Record)).ShouldRefuse(400, "'time'");
        (await Send("?lexicon=nwl", Studies.Record)).ShouldRefuse(400, "No word list is installed as 'nwl'");
        (await Send($"?lexicon={new string('0', 32)}", Studies.Record)).ShouldRefuse(400, "No word list has the id");
        (await Send("", new string('#', GameRecord.MaxBytes + 1))).ShouldRefuse(413, "limit of 1 MB");
        Assert.Equal(200, (await Send("?time=0", $"#note {new string('x', 200_000)}\n{Studies.Record}")).Status);
    }

    [Fact]
    public async Task The_record_of_a_game_in_progress_gives_a_review_nothing_to_judge()
    {
        await using var server = await TestServer.Start();
        await server.FixDailyDeal();
        var player = await Player.Start(server);
        await player.Play("8H CAT");
        string record = (await server.Get($"{player.Path}/record", player.Token)).Text;
        var lines = (await server.Post(Reviews, new StringContent(record))).Lines();
        Assert.Equal("none []", lines[1].Pick("method", "best"));
    }

    [Fact]
    public async Task Plays_come_by_score_or_by_equity_with_their_tiles()
    {
        await using var server = await Studies.StartServer();
        var byScore = await server.Post(Plays, new { position = $"{Studies.Cat} squuvvw" });
        Assert.Equal(
            ["8G S(CAT) 6 QUUVVW", "8H (CAT)S 6 QUUVVW"],
            byScore["plays"].PickEach("move", "score", "leave").Order()
        );
        Assert.Equal(
            $"{Studies.Cat} QSUUVVW/ 0/0 0 83 true false",
            byScore["position"].Pick("cgp", "bag", "can_simulate", "can_solve")
        );
        Assert.Equal(
            ["G8 S", "K8 S"],
            byScore["plays"]
                .EnumerateArray()
                .SelectMany(play => play.GetProperty("tiles").PickEach("square", "tile"))
                .Order()
        );

        var byEquity = await server.Post(
            Plays,
            new
            {
                position = $"{Studies.Cat} squuvvw",
                sort = "equity",
                limit = 1,
            }
        );
        Assert.Matches("^-.*VW$", Assert.Single(byEquity["plays"].PickEach("move")));
        (await server.Post(Plays, new { position = $"{Studies.Cat} ZZ" })).ShouldRefuse(400, "2 of the tile Z");
        (await server.Post(Plays, new { limit = 1001 })).ShouldRefuse(400, "'limit'");
    }

    [Fact]
    public async Task A_position_is_simulated_or_solved_under_the_list_that_it_names()
    {
        await using var server = await Studies.StartServer();
        server.InstallTiny();
        var solved = await server.Post("/api/v1/analysis/endgame", new { position = Studies.Endgame, time = 20 });
        Assert.Equal("12 true 2", solved.Pick("value", "exact", "spread"));
        Assert.Equal(["E3 SO 8"], solved["line"].PickEach("move", "score"));
        (await server.Post("/api/v1/analysis/endgame", new { position = $"{Studies.Cat} S" })).ShouldRefuse(
            400,
            "needs an empty bag"
        );

        var simulated = await server.Post(
            "/api/v1/analysis/simulation",
            new { position = $"{Studies.Cat} AEINRST/ 200/0 0", time = 0.2 }
        );
        Assert.InRange(simulated["plays"][0].GetProperty("win_chance").GetDouble(), 0.8, 1);
        Assert.Contains(
            "'NWL23' is named",
            (await server.Post(Plays, new { position = $"{Studies.Cat} S/ 0/0 0 lex NWL23;" })).Pick("warning")
        );
    }

    [Fact]
    public async Task Searches_beyond_the_few_allowed_get_503_until_a_client_leaves()
    {
        await using var server = await Studies.StartServer();
        using var leaving = new CancellationTokenSource();
        var gate = server.Services.GetRequiredService<AnalysisGate>();
        int started = 0;
        Task<bool> Occupy() =>
            gate.SearchAsync(new DefaultHttpContext { RequestAborted = leaving.Token }, TimeSpan.FromHours(1), stop =>
            {
                Interlocked.Add(ref started, Thread.CurrentThread.IsThreadPoolThread ? 0 : 1);
                return stop.WaitHandle.WaitOne();
            });
        Task<bool>[] running = [.. Enumerable.Range(0, AnalysisGate.SearchesAtOnce).Select(_ => Occupy())];

        var refused = await server.Post($"{Reviews}?time=0", new StringContent(Studies.Record));
        refused.ShouldRefuse(503, "busy");
        Assert.Equal(("5", running.Length), (refused.Headers["Retry-After"], started));
        Assert.Equal(200, (await server.Post(Plays, new { })).Status);

        await leaving.CancelAsync();
        await Task.WhenAll(running);
        Assert.Equal(200, (await server.Post($"{Reviews}?time=0", new StringContent(Studies.Record))).Status);
    }
}
