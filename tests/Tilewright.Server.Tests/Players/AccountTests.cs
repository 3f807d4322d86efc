using System.Text;

namespace Tilewright.Server.Tests;

public sealed class AccountTests
{
    private const string Accounts = "/api/v1/accounts";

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
}
