using Tilewright.Server.Features.Identity.Accounts;

namespace Tilewright.Server.Tests;

public sealed class SignInTests
{
    private const string Accounts = "/api/v1/accounts";
    private const string SignIns = "/api/v1/sign-ins";

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task All_that_a_sign_in_made_ends_with_it_at_once_on_every_server(Store store)
    {
        await using var server = await Member.StartServer(store);
        await using var peer = store == Store.Postgres ? await server.StartPeer() : null;
        var other = peer ?? server;
        var ann = await Member.SignUp(server, "Ann");
        var phone = await ann.SignInAgain() with { Server = other };
        var opening = await phone.Post("/games", new { mode = "friends" });
        string game = $"/games/{opening["id"]}";
        var bob = Member.Guest(server);
        await bob.Post($"{game}/seats");
        var bySeat = phone with { Header = ("Authorization", $"Bearer {opening["token"]}") };
        var byCookie = phone with { Header = ("Cookie", opening.Headers["Set-Cookie"].Split(';')[0]) };
        string link = (await bySeat.Post($"{game}/seats/mine/link")).Pick("url").Split("#seat=")[1];
        var byLink = phone with { Header = ("Authorization", $"Bearer {link}") };
        var admitted = Member.Guest(other);
        await other.Post($"/api/v1{game}/seats/mine/browsers", null, byLink.Header, admitted.Header);
        Member[] ways = [phone, bySeat, byCookie, byLink, admitted];
        foreach (var way in ways)
            Assert.Equal("0", (await way.Get(game)).Pick("seat"));
        await phone.Move(game, "-");
        await bob.Move(game, "-");
        using var stream = await phone.Follow(game);
        await stream.StateWhere(view => view.Pick("seat") == "0");

        var signIns = (await ann.Get("/accounts/me"))["sign_ins"].EnumerateArray();
        string id = signIns.Single(signIn => signIn.Pick("current") == "false").Pick("id");
        Assert.Equal(204, (await ann.Send("DELETE", $"/sign-ins/{id}")).Status);

        foreach (var way in ways)
        {
            Assert.Equal(403, (await way.Post($"{game}/turns", new { turn = 2, move = "-" })).Status);
            Assert.Equal("null", (await way.Get(game)).Pick("rack"));
        }
        await ann.Move(game, "-");
        Assert.Equal("null", (await stream.StateWhere(view => view.Pick("turn") == "3")).Pick("rack"));
    }

    [Fact]
    public async Task A_turn_is_refused_to_a_sign_in_that_ended_behind_the_servers_back()
    {
        await using var server = await Member.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        string game = await ann.Host(new { mode = "solitaire" });
        await ann.Move(game, "8H CAT");

        await server.Execute("""DELETE FROM "SignIns" """);

        Assert.Equal(403, (await ann.Post($"{game}/turns", new { turn = 1, move = "-" })).Status);
        Assert.Equal(403, (await ann.Post($"{game}/turns", new { turn = 0, move = "8H CAT" })).Status);
    }

    [Fact]
    public async Task A_sign_ins_cookie_outlasts_a_restart_and_a_seat_bears_the_accounts_name()
    {
        await using var server = await TestServer.Start();
        var made = await server.Post(Accounts, new { name = "Ann", password = Member.Password });
        Assert.Contains("httponly", made.Headers["Set-Cookie"]);
        var browser = new Member(server, "Ann", ("Cookie", made.Headers["Set-Cookie"].Split(';')[0]));
        await server.Restart();

        string game = await browser.Host(new { mode = "friends", name = "Bob" });

        Assert.Equal(["Ann true"], (await browser.Get(game))["players"].PickEach("name", "account"));
        (await browser.Send("PATCH", $"{game}/seats/mine", new { name = "Bob" })).ShouldRefuse(403, "account's name");
        (await browser.Post($"{game}/seats")).ShouldRefuse(409, "a seat in this game already");
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Guessing_is_slowed_and_a_stranger_at_the_same_address_cannot_lock_the_owner_out(Store store)
    {
        await using var server = await Member.StartServer(store);
        var browser = Member.Guest(server);
        var ann = await Member.SignUp(server, "Ann", browser.Header);
        Task<Answer> Guess(string password) =>
            server.Post(SignIns, new { name = "ann", password }, Member.Guest(server).Header);

        var guesses = await Task.WhenAll(Enumerable.Range(0, 12).Select(number => Guess($"guess {number}")));
        Assert.Equal(
            [(401, 5), (429, 7)],
            guesses.CountBy(guess => guess.Status).Select(kind => (kind.Key, kind.Value)).Order()
        );
        Assert.Equal("5", (await Guess(Member.Password)).Headers["Retry-After"]);
        await ann.SignInAgain(browser.Header);

        server.Clock.Advance(TimeSpan.FromSeconds(5));
        Assert.Equal(401, (await Guess("another")).Status);
        (await Guess(Member.Password)).ShouldRefuse(429, "Try again in 10 seconds");
        server.Clock.Advance(TimeSpan.FromSeconds(10));
        Assert.Equal(201, (await Guess(Member.Password)).Status);
    }

    [Fact]
    public async Task Guesses_from_many_addresses_leave_each_one_try_and_the_owner_gets_in_from_a_new_one()
    {
        await using var server = await Member.StartServer(configure: options =>
            options with
            {
                TrustedProxies = [System.Net.IPNetwork.Parse("127.0.0.1/32")],
            }
        );
        var ann = await Member.SignUp(server, "Ann");
        async Task<int> Guess(int host) =>
            (
                await server.Post(
                    SignIns,
                    new { name = "Ann", password = "wrong" },
                    ("X-Forwarded-For", $"192.0.2.{host}")
                )
            ).Status;
        for (int host = 0; host < 30; host++)
            Assert.Equal(401, await Guess(host));

        Assert.Equal((401, 429), (await Guess(40), await Guess(40)));
        await ann.SignInAgain(("X-Forwarded-For", "192.0.2.50"));
    }

    [Fact]
    public async Task A_new_password_ends_the_other_sign_ins_and_the_recovery_code_works_once()
    {
        await using var server = await Member.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        var thief = await ann.SignInAgain();
        Task<Answer> Change(string password, string new_password) =>
            ann.Send("PUT", "/accounts/me/password", new { password, new_password });
        (await Change("not my password", "        ")).ShouldRefuse(403, "That password is wrong");
        (await Change(Member.Password, "😀😀😀😀")).ShouldRefuse(400, "8 to 1,000 characters");
        Assert.Equal(204, (await Change(Member.Password, "        ")).Status);
        Assert.Equal((200, 401), ((await ann.Get("/accounts/me")).Status, (await thief.Get("/accounts/me")).Status));

        var request = new
        {
            name = "ann",
            recovery_code = ann.RecoveryCode.ToLowerInvariant().Replace('-', ' '),
            new_password = Member.Password,
        };
        var recovered = Member.Of(server, await server.Post("/api/v1/recoveries", request));
        Assert.NotEqual(ann.RecoveryCode, recovered.RecoveryCode);
        Assert.Equal(401, (await ann.Get("/accounts/me")).Status);
        (await server.Post("/api/v1/recoveries", request)).ShouldRefuse(401, "recovery code is wrong");
        await ann.SignInAgain();
    }

    [Theory]
    [InlineData(
        "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/140.0 Mobile Safari/537.36",
        "Chrome on Android"
    )]
    [InlineData("Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Version/18.0 Safari/604.1", "Safari on iPhone")]
    [InlineData("Mozilla/5.0 (Windows NT 10.0) Chrome/140.0 Safari/537.36 Edg/140.0", "Edge on Windows")]
    [InlineData("<script>", "A program")]
    public void A_device_is_named_in_our_own_words(string userAgent, string name) =>
        Assert.Equal(name, Device.NameOf(userAgent));
}
