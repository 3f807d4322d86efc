using System.Buffers.Text;
using Microsoft.EntityFrameworkCore;
using Tilewright.Server.Features.Notifications;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

public sealed class PushTests
{
    private const string Subscription = "/push/subscription";

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_player_is_told_of_their_turn_only_when_they_are_not_looking(Store store)
    {
        await using var push = await PushService.Start();
        await using var server = await Start(push, store);
        var (ann, bob, game) = await Pair(server, push);
        string key = (await bob.Get("/push/key")).Pick("public_key");
        await server.Restart();

        await ann.Move(game, "8H CAT");
        var message = await push.Next();
        Assert.Equal($"Your turn Ann played CAT for 10 points. {game}", message.Notice.Pick("title", "body", "url"));
        Assert.Equal(
            (key, push.Url.GetLeftPart(UriPartial.Authority), "3600"),
            (message.SenderKey, message.Claims.Pick("aud"), message.TimeToLive)
        );

        using var looking = await bob.Follow(game);
        await looking.Next("state");
        await bob.Move(game, "-");
        await ann.Move(game, "-");
        await NoticesAreDone(server);
        Assert.Equal(0, push.Unread);
    }

    [Fact]
    public async Task One_warning_comes_before_each_deadline()
    {
        await using var push = await PushService.Start();
        await using var server = await Start(push, Store.Sqlite);
        var (ann, bob, game) = await Pair(server, push, turnSeconds: 600);
        for (int round = 0; round < 2; round++)
        {
            await ann.Move(game, "-");
            Assert.Equal("Ann passed.", (await push.Next()).Notice.Pick("body"));
            await server.Pass(499);
            Assert.Equal(0, push.Unread);
            await server.Pass(1);
            Assert.Equal("You have 2 minutes to move against Ann.", (await push.Next()).Notice.Pick("body"));
            await server.Pass(60);
            await bob.Move(game, "-");
        }
        await NoticesAreDone(server);
        Assert.Equal(0, push.Unread);
    }

    [Fact]
    public async Task A_challenge_is_told_until_the_sign_in_that_subscribed_ends()
    {
        await using var push = await PushService.Start();
        await using var server = await Start(push, Store.Sqlite);
        var ann = await Member.SignUp(server, "Ann");
        var browser = Member.Guest(server);
        await browser.Send("PUT", Subscription, push.Subscription);
        var bob = await Member.SignUp(server, "Bob", browser.Header);

        await ann.Host(new { mode = "friends", opponent = "Bob" });
        Assert.Equal("Ann would like to play.", (await push.Next()).Notice.Pick("body"));
        await bob.Send("DELETE", "/sign-ins/current");
        await ann.Host(new { mode = "friends", opponent = "Bob" });
        await NoticesAreDone(server);
        Assert.Equal(0, push.Unread);
    }

    [Theory, InlineData(404, 0), InlineData(410, 0), InlineData(307, 1), InlineData(403, 1)]
    public async Task A_subscription_that_is_gone_is_dropped_and_no_redirect_is_followed(int status, int kept)
    {
        await using var elsewhere = await PushService.Start();
        await using var push = await PushService.Start();
        await using var server = await Start(push, Store.Sqlite);
        var (ann, _, game) = await Pair(server, push);
        push.Status = status;
        push.RedirectTo = elsewhere.Url;

        await ann.Move(game, "-");

        await push.Next();
        await NoticesAreDone(server);
        await using var db = server.OpenDb();
        Assert.Equal((kept, 0), (db.PushSubscriptions.Count(), elsewhere.Requests));
    }

    [Fact]
    public async Task A_service_that_is_busy_is_tried_again()
    {
        await using var push = await PushService.Start();
        await using var server = await Start(push, Store.Sqlite);
        var (ann, _, game) = await Pair(server, push);
        push.Status = 503;
        await ann.Move(game, "-");
        await push.Next();

        push.Status = 201;
        await Eventually.Holds(async () =>
        {
            await server.Pass(10);
            return push.Unread > 0;
        });
        await NoticesAreDone(server);
    }

    [Fact]
    public async Task A_subscription_needs_a_listed_service_and_real_keys()
    {
        await using var unlisted = await PushService.Start();
        await using var push = await PushService.Start();
        await using var server = await Start(push, Store.Sqlite);
        var gus = Member.Guest(server);
        string offCurve = Base64Url.EncodeToString([4, .. Enumerable.Repeat((byte)1, 64)]);
        var keys = new { p256dh = offCurve, auth = Base64Url.EncodeToString(new byte[16]) };

        (await gus.Send("PUT", Subscription, unlisted.Subscription)).ShouldRefuse(400, "not of a push service");
        (await gus.Send("PUT", Subscription, new { endpoint = push.Url, keys })).ShouldRefuse(400, "'keys' needs");
    }

    // This only judges addresses. Nothing is sent.
    [Theory]
    [InlineData("https://fcm.googleapis.com/fcm/send/a", true)]
    [InlineData("https://web.push.apple.com/a", true)]
    [InlineData("https://db5p.notify.windows.com/w/?token=a", true)]
    [InlineData("http://fcm.googleapis.com/a", false)]
    [InlineData("https://fcm.googleapis.com:8443/a", false)]
    [InlineData("https://fcm.googleapis.com.example.org/a", false)]
    [InlineData("https://fcm.googleapis.com@example.org/a", false)]
    [InlineData("https://example.org/.push.apple.com", false)]
    [InlineData("/a", false)]
    public void Only_the_browsers_own_services_are_known(string endpoint, bool isAllowed) =>
        Assert.Equal(isAllowed, new PushServices(new ServerOptions("")).Allows(endpoint));

    private static Task<TestServer> Start(PushService push, Store store) =>
        Member.StartServer(store, options => options with { PushServices = [push.Url] });

    /// <summary>Two guests, of whom Bob, who moves second, has subscribed.</summary>
    private static async Task<(Member Ann, Member Bob, string Game)> Pair(
        TestServer server,
        PushService push,
        int turnSeconds = 3600
    )
    {
        var ann = Member.Guest(server);
        var bob = Member.Guest(server);
        string game = await ann.Host(
            new
            {
                mode = "friends",
                name = "Ann",
                turn_seconds = turnSeconds,
            }
        );
        await bob.Post($"{game}/seats");
        await NoticesAreDone(server);
        Assert.Equal(204, (await bob.Send("PUT", Subscription, push.Subscription)).Status);
        return (ann, bob, game);
    }

    private static Task NoticesAreDone(TestServer server) =>
        Eventually.Holds(async () =>
        {
            await using var db = server.OpenDb();
            return !await db.Jobs.AnyAsync(job => job.Kind == "turn_notice");
        });
}
