using System.Text;
using Tilewright.Server.Features.Identity.Accounts;

namespace Tilewright.Server.Tests;

public sealed class AccountTests
{
    private const string Accounts = "/api/v1/accounts";
    private const string SignIns = "/api/v1/sign-ins";

    [Theory]
    [InlineData("ANN LEE", 409, "is taken")]
    [InlineData("  ann   lee ", 409, "is taken")]
    [InlineData("Ann_Lee", 409, "looks too much like 'Ann Lee'")]
    [InlineData("\u0410nn L\u0435e", 409, "looks too much like")]
    [InlineData("\u0391\u039D\u039D L\u0395\u0395", 409, "looks too much like")]
    [InlineData("Ann Iee", 409, "looks too much like")]
    [InlineData("Ann 1ee", 409, "looks too much like")]
    [InlineData("Ånn Le\u0301e", 409, "looks too much like")]
    [InlineData("Ａｎｎ Ｌｅｅ", 409, "looks too much like")]
    [InlineData("𝐀nn Lee", 409, "looks too much like")]
    [InlineData("Ann\u200B Lee", 400, "letters and digits")]
    [InlineData("Ann Lee\u3164", 400, "letters and digits")]
    [InlineData("Ann/Lee", 400, "letters and digits")]
    [InlineData("..", 400, "letters and digits")]
    [InlineData("\u2C80nn Lee", 400, "mixes alphabets")]
    [InlineData("A", 400, "2 to 40")]
    [InlineData("Expert Cornputer", 409, "reserved")]
    [InlineData("gue5t", 201, null)]
    [InlineData("Ann Leigh", 201, null)]
    [InlineData("Анна Ли", 201, null)]
    [InlineData("अनु", 201, null)]
    [InlineData("Ann 李", 201, null)]
    public async Task A_name_may_not_be_or_look_like_anothers(string name, int status, string? why)
    {
        await using var server = await Member.StartServer();
        await Member.SignUp(server, "Ann Lee");

        var answer = await server.Post(Accounts, new { name, password = Member.Password });

        Assert.Equal(status, answer.Status);
        if (why is not null)
            answer.ShouldRefuse(status, why);
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Of_those_who_race_for_a_name_one_gets_it_and_no_secret_is_stored(Store store)
    {
        await using var server = await Member.StartServer(store);
        string[] names = ["Bill", "BILL", "Bi11", "bill"];
        var answers = await Task.WhenAll(
            names.Select(name => server.Post(Accounts, new { name, password = Member.Password }))
        );

        Assert.Equal([201, 409, 409, 409], answers.Select(answer => answer.Status).Order());
        await using var db = server.OpenDb();
        string stored = $"{db.Accounts.Single()} {db.SignIns.Single()}";
        string[] secrets =
        [
            .. answers.Single(answer => answer.Status == 201).Pick("token", "recovery_code").Split(' '),
            Member.Password,
        ];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, stored));
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Signing_up_or_in_adopts_the_browsers_games_and_streak(Store store)
    {
        await using var server = await Member.StartServer(store, options =>
            options with
            {
                OpenLexicon = () => Lexicon.English,
            }
        );
        var laptop = Member.Guest(server);
        var phone = Member.Guest(server);
        string first = await laptop.Play(phone);
        string daily = await laptop.Host(new { mode = "daily" });
        string alone = await phone.Host(new { mode = "solitaire" });
        await phone.Move(alone, "-");
        for (int turn = 0; turn < 5; turn++)
            Assert.Equal(200, (await phone.Post("/puzzles/today/turns", new { turn, move = "-" })).Status);

        var ann = await Member.SignUp(server, "Ann", laptop.Header);
        await ann.SignInAgain(phone.Header);

        Assert.Equal(["Ann true", "Gus false"], (await ann.Get(first))["players"].PickEach("name", "account"));
        Assert.Equal(
            ["0", "0", "1"],
            [
                (await ann.Get(first)).Pick("seat"),
                (await ann.Get(daily)).Pick("seat"),
                (await phone.Get(first)).Pick("seat"),
            ]
        );
        Assert.Equal(["Ann true true"], (await ann.Get("/leaderboard")).Json.PickEach("name", "mine", "account"));
        Assert.Equal(3, (await ann.Get("/games")).Json.GetArrayLength());
        Assert.Equal("1", (await ann.Get("/puzzles/today"))["result"].Pick("streak"));
        Assert.Equal("false", (await ann.Post("/games", new { mode = "daily" })).Pick("ranked"));
    }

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

    [Fact]
    public async Task Two_accounts_that_send_one_idempotency_key_get_a_seat_each()
    {
        await using var server = await Member.StartServer();
        var key = ("Idempotency-Key", "0123456789abcdefghij");
        var ann = await Member.SignUp(server, "Ann");
        Member[] callers = [ann, await ann.SignInAgain(), await Member.SignUp(server, "Bob"), Member.Guest(server)];
        List<string> ids = [];
        foreach (var caller in callers)
            ids.Add((await server.Post("/api/v1/games", new { mode = "friends" }, caller.Header, key)).Pick("id"));

        Assert.Equal([0, 0, 2, 3], ids.Select(id => ids.IndexOf(id)));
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

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Deleting_an_account_leaves_no_trace_of_it_and_its_opponents_games_whole(Store store)
    {
        await using var server = await Member.StartServer(store);
        var ann = await Member.SignUp(server, "Annabel", Member.Guest(server).Header);
        var bob = await Member.SignUp(server, "Bob");
        string won = await ann.Play(bob, rated: true);
        await ann.Beat(bob, won);
        string unfinished = await ann.Play(bob);
        await ann.Move(unfinished, "8H CAT");
        await ann.Post($"{unfinished}/messages", new { text = "I am Annabel" });
        await bob.Post($"{unfinished}/reports", new { seat = 0 });
        await bob.Post("/blocks", new { name = "Annabel" });
        await Eventually.Holds(async () => (await bob.Get("/me"))["rating"].GetRawText() != "null");
        var export = await ann.Get("/accounts/me/export");
        Assert.Contains("CAT", export["games"].PickEach("record").Single(record => record.Contains("8H")));
        Assert.Equal((true, 1), (export.Text.Contains("I am Annabel"), export["ratings"].GetArrayLength()));

        Assert.Equal(204, (await ann.Send("DELETE", "/accounts/me", new { password = Member.Password })).Status);

        await Eventually.Holds(async () => (await bob.Get(unfinished)).Pick("status", "winners") == "finished [1]");
        Assert.Equal(["Former player false", "Bob true"], (await bob.Get(won))["players"].PickEach("name", "account"));
        Assert.Equal("2 1", (await bob.Get("/players/Bob")).Pick("games", "wins"));
        (await bob.Post($"{won}/rematch")).ShouldRefuse(409, "deleted their account");
        string backup = Path.Combine(server.Options.DataFolder, "backup.db");
        await Storage.DatabaseCopy.BackUpAsync(server.Options.DataFolder, server.Options.Database, backup);
        Assert.DoesNotContain("annabel", File.ReadAllText(backup, Encoding.Latin1), StringComparison.OrdinalIgnoreCase);
        await Member.SignUp(server, "Annabel");
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task The_operator_renames_silences_bans_and_resets_while_the_server_runs(Store store)
    {
        await using var server = await Member.StartServer(store);
        var ann = await Member.SignUp(server, "Ann");
        var bob = await Member.SignUp(server, "Bob");
        string game = await ann.Play(bob);
        await ann.Host(new { mode = "friends", listed = true });
        using var tools = await OperatorTools.OpenAsync(server.Options.DataFolder, server.Options.Database);

        await Assert.ThrowsAsync<Hosting.ProblemException>(() => tools.Accounts.RenameAsync("ann", "B0b"));
        await tools.Accounts.RenameAsync("ann", "Anna");
        Assert.Equal(["Anna", "Bob"], (await bob.Get(game))["players"].PickEach("name"));

        await tools.Accounts.SilenceAsync("Anna", true);
        (await ann.Post($"{game}/messages", new { text = "hi" })).ShouldRefuse(403, "turned off your chat");
        await ann.Move(game, "-");

        await tools.Accounts.BanAsync("Anna", true);
        Assert.Equal(("null", "[]"), ((await ann.Get(game)).Pick("seat"), (await bob.Get("/open-games")).Text));
        (await server.Post(SignIns, new { name = "Anna", password = Member.Password })).ShouldRefuse(403, "banned");

        await tools.Accounts.BanAsync("Anna", false);
        await tools.Accounts.ResetAsync("Anna", "NEW-CODE");
        Assert.Equal(401, (await server.Post(SignIns, new { name = "Anna", password = Member.Password })).Status);
        var request = new
        {
            name = "Anna",
            recovery_code = "NEW-CODE",
            new_password = "a better one",
        };
        Assert.Equal(
            "0",
            (await Member.Of(server, await server.Post("/api/v1/recoveries", request)).Get(game)).Pick("seat")
        );
    }

    [Fact]
    public async Task With_sign_up_closed_accounts_and_guests_go_on()
    {
        await using var server = await Member.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        await server.Restart(options => options with { AllowsSignUp = false });

        (await server.Post(Accounts, new { name = "Bob", password = Member.Password })).ShouldRefuse(
            403,
            "no new accounts"
        );
        await (await ann.SignInAgain()).Play(Member.Guest(server));
        Assert.Equal("false", (await server.Get("/api/v1/me")).Pick("can_sign_up"));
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
