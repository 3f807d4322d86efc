using System.IO.Compression;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Features.Coach.Reviews;
using Tilewright.Views;
using Tilewright.Work.Nats;

namespace Tilewright.Server.Tests;

public sealed class KeptReviewTests
{
    private static CancellationToken Stopped => TestContext.Current.CancellationToken;

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_review_is_the_command_lines_and_stays_the_same_but_for_names(Store store)
    {
        await using var server = await Coached.StartServer(store);
        var ann = await Member.SignUp(server, "Ann");
        var bob = Member.Guest(server, "_0_ Bob");
        (await ann.Get($"{await ann.Play(bob)}/review")).ShouldRefuse(409, "once it is over");
        string id = await ann.Lose(bob);

        Assert.Equal(202, (await bob.Get($"/games/{id}/review")).Status);
        var review = await bob.Review(id);

        var record = GameRecord.Parse((await bob.Get($"/games/{id}/record")).Text, Coached.Words);
        var turns = new Reviewer(Coached.Words) { Effort = server.Options.ReviewEffort }.Review(record, Stopped);
        Assert.Equal(WholeReviewView.Of($"{id}.gcg", record, Coached.Words.Id, [.. turns]).ToJson(), review.Text);
        await server.Restart(options => options with { ReviewEffort = 7 });
        Assert.Equal(review.Text, (await bob.Get($"/games/{id}/review")).Text);
        await ann.Send("DELETE", "/accounts/me", new { password = Member.Password });
        Assert.Equal(review.Text.Replace("Ann", "Former player"), (await bob.Review(id)).Text);
    }

    [Fact]
    public async Task Only_a_game_from_the_pages_is_reviewed_unasked_and_only_ones_own_words_become_cards()
    {
        await using var server = await Coached.StartServer();
        var ann = Member.Guest(server, "Ann");
        var bob = Member.Guest(server, "Bob");
        await ann.Lose(bob);
        string id = await ann.Lose(bob, fromPage: true);

        var progress = await ann.Until("/me/progress", answer => answer["games"].GetArrayLength() > 0);

        Assert.Equal([$"{id} 1"], progress["games"].PickEach("id", "missed_bingos"));
        Assert.Equal("bingo /practice?theme=bingo", progress["advice"].Pick("cause", "url"));
        Assert.Equal(["AEINRST true"], (await ann.Get("/me/cards"))["cards"].PickEach("letters", "missed"));
        await bob.Until("/me/progress", answer => answer["games"].GetArrayLength() > 0);
        Assert.DoesNotContain("AEINRST", (await bob.Get("/me/cards")).Text);
        await using var db = server.OpenDb();
        Assert.Equal([id], await db.Reviews.Select(review => review.Id).ToListAsync(Stopped));
    }

    [Fact]
    public async Task Whoever_waits_goes_first_and_sees_it_grow_and_the_queue_is_bounded()
    {
        await using var runner = new HeldRunner();
        await using var server = await Coached.StartServer(runner: runner, configure: options =>
            options with
            {
                MaxQueuedReviews = 5,
            }
        );
        var ann = Member.Guest(server, "Ann");
        var bob = Member.Guest(server, "Bob");
        async Task<int> CountJobs(string kind)
        {
            await using var db = server.OpenDb();
            return await db.Jobs.CountAsync(job => job.Kind == kind, Stopped);
        }
        List<string> ids = [];
        for (int game = 0; game < 6; game++)
        {
            ids.Add(await ann.Lose(bob, fromPage: true));
            await Eventually.Holds(async () => await CountJobs("review_offer") == 0);
        }
        Assert.Equal(4, await CountJobs(ReviewQueue.Queued));

        runner.Urgent.Release();
        var growing = await ann.Until($"/reviews/{ids[4]}", answer => answer["reviews"].GetArrayLength() == 1);
        Assert.Equal((202, "blunder"), (growing.Status, growing["reviews"][0].Pick("grade")));
        (await ann.Get($"/reviews/{ids[5]}")).ShouldRefuse(503, "Too many reviews are waiting");

        runner.Urgent.Release();
        Assert.Equal(200, (await ann.Review(ids[4])).Status);
        Assert.Equal(4, await CountJobs(ReviewQueue.Queued));
    }

    [Fact]
    public async Task A_review_whose_write_fails_is_taken_up_again_without_waiting_for_its_lease()
    {
        await using var runner = new HeldRunner();
        await using var server = await Coached.StartServer(runner: runner);
        var ann = Member.Guest(server, "Ann");
        string id = await ann.Lose(Member.Guest(server));
        await server.Execute(
            "CREATE TRIGGER refuse BEFORE INSERT ON ReviewTurns BEGIN SELECT RAISE(FAIL, 'full'); END"
        );
        await ann.Get($"/reviews/{id}");

        // Its first turn is taken a second time only if the review has begun again.
        runner.Urgent.Release(100);
        runner.Bulk.Release(100);
        await Eventually.Holds(() => Task.FromResult(runner.Urgent.CurrentCount + runner.Bulk.CurrentCount <= 198));
        await server.Execute("DROP TRIGGER refuse");

        Assert.Equal(2, (await ann.Review(id))["reviews"].GetArrayLength());
    }

    [Fact]
    public async Task With_the_queue_away_games_go_on_and_reviews_wait_for_a_worker()
    {
        using var nats = new NatsServer();
        using var cache = new TempFolder();
        var address = QueueAddress.Read(nats.Url)!;
        await using var server = await Coached.StartServer(configure: options => options with { WorkQueue = address });
        var ann = Member.Guest(server, "Ann");
        string id = await ann.Lose(Member.Guest(server));
        Assert.Equal((202, 200), ((await ann.Get($"/reviews/{id}")).Status, (await server.Get("/health")).Status));

        var misconfigured = await Assert.ThrowsAsync<Hosting.ServerStartException>(() =>
            TestServer.Start(options => options with { WorkQueue = address with { Setting = _ => "none" } })
        );
        Assert.Contains("NATS_CREDS names the file 'none'", misconfigured.Message);

        nats.Start();
        using var stop = new CancellationTokenSource();
        await using var worker = new Worker(address, new(cache.Path), _ => { });
        var working = worker.RunAsync(1, stop.Token);
        var review = await ann.Review(id);
        await stop.CancelAsync();
        await working;

        Assert.Equal("A bingo was there, for 62 points more.", review["reviews"][0].Pick("why"));
        Assert.InRange(worker.UnitsDone, 2, 4);
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task An_upload_joins_its_owners_games_and_teaches_them_once_they_say_who_they_are(Store store)
    {
        await using var server = await Coached.StartServer(store);
        var gus = Member.Guest(server);
        var stranger = Member.Guest(server);
        (await gus.Upload("/me/uploads", "Buy milk.")).ShouldRefuse(400, "This is no game record");
        string id = (await gus.Upload("/me/uploads?name=club.gcg", Studies.Record)).Pick("id");
        Assert.Equal(id, (await gus.Upload("/me/uploads", Studies.Record)).Pick("id"));
        Assert.Equal("club.gcg", (await stranger.Review(id)).Pick("file"));
        Assert.Equal(0, (await gus.Get("/me/cards"))["cards"].GetArrayLength());

        (await stranger.Send("PUT", $"/me/uploads/{id}/seat", new { seat = 0 })).ShouldRefuse(
            404,
            "You have no record"
        );
        (await gus.Send("PUT", $"/me/uploads/{id}/seat", new { seat = 2 })).ShouldRefuse(400, "'seat' is 0 to 1");
        await gus.Send("PUT", $"/me/uploads/{id}/seat", new { seat = 0 });
        await gus.Until("/me/cards", cards => cards.Text.Contains("AEINRST"));
        (await gus.Send("PUT", $"/me/uploads/{id}/seat", new { seat = 1 })).ShouldRefuse(409, "Another player");

        var account = await Member.SignUp(server, "Gus", gus.Header);
        Assert.Equal(
            ["club.gcg <b>Ann</b> 13, Bob 16 0"],
            (await account.Get("/me/uploads")).Json.PickEach("file", "title", "seat")
        );
        var exported = (await account.Get("/accounts/me/export"))["coach"];
        Assert.Equal([Studies.Record], exported.GetProperty("uploads").PickEach("record"));
        Assert.Equal([id], exported.GetProperty("progress").PickEach("id"));

        await account.Send("DELETE", "/accounts/me", new { password = Member.Password });
        Assert.Equal(404, (await stranger.Get($"/reviews/{id}")).Status);
        await using var db = server.OpenDb();
        Assert.Equal(
            (0, 0, 0),
            (
                await db.Reviews.CountAsync(Stopped),
                await db.Lessons.CountAsync(Stopped),
                await db.Cards.CountAsync(Stopped)
            )
        );
    }

    [Fact]
    public void A_review_that_the_first_format_stored_opens_whole_and_a_newer_one_is_refused()
    {
        string stored = File.ReadAllText(Repository.PathOf("tests/releases/0.2/review.json")).Trim();
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionMode.Compress)))
            writer.Write(stored);

        var opened = JsonNode.Parse(KeptReview.Unpack(new("id", 0, 1, packed.ToArray()), ["_0_", "_1_"]).ToJson());

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(stored), opened));
        Assert.Contains("newer", Assert.ThrowsAny<Exception>(() => KeptReview.Unpack(new("id", 0, 2, []), [])).Message);
    }
}
