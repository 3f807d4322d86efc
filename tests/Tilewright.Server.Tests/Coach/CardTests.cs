using System.Text;
using Microsoft.Data.Sqlite;
using Tilewright.Club.Study;
using Tilewright.Server.Features.Coach.Cards;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

public sealed class CardTests
{
    private const string BrowserCards = """
        {"format":"tilewright.quiz","version":1,"cards":[
        {"lexicon":"default","letters":"AEINRST","streak":3,"due":1905757200000,"changed":1905166800000,"missed":true},
        {"lexicon":"gone","letters":"[CH]OO[RR]","streak":0,"due":0,"changed":0}]}
        """;

    private const string Zyzzyva = """
        CREATE TABLE questions (question varchar(16), correct integer, incorrect integer, streak integer,
            last_correct integer, difficulty integer, cardbox integer, next_scheduled integer);
        INSERT INTO questions VALUES ('AEINRST', 5, 1, 4, 1900000000, 2, 4, 1901728000),
            ('tac', 0, 2, -2, NULL, 5, 0, 1900000500), ('AET', 1, 0, 1, 1900000000, 0, NULL, NULL),
            ('A1B', 0, 0, 0, 0, 0, 1, 1900000000);
        """;

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Each_drill_asks_for_its_words_and_an_answer_counts_once(Store store)
    {
        await using var server = await Coached.StartServer(store);
        var gus = Member.Guest(server);
        await gus.Post("/me/cards", new { length = "7" });
        await gus.Post("/me/cards", new { kind = "hooks", length = "3" });
        await gus.Post("/me/cards", new { kind = "twos" });
        Assert.Equal("2 0", (await gus.Post("/me/cards", new { kind = "twos" })).Pick("found", "added"));

        List<string> asked = [];
        while (await gus.Get("/me/cards/next") is var next && next["due_in_seconds"].GetInt64() == 0)
        {
            var card = next["question"].GetProperty("card");
            string[] words = next["question"].GetProperty("words").PickEach("word");
            asked.Add($"{card.Pick("kind", "letters")}: {string.Join(' ', words)}");
            var answer = new
            {
                kind = card.Pick("kind"),
                lexicon = "default",
                letters = card.Pick("letters"),
                recall = "good",
                changed = 0,
            };
            await gus.Post("/me/cards/answers", answer);
            Assert.Equal(44 * 3600, (await gus.Post("/me/cards/answers", answer))["due_in_seconds"].GetInt64());
        }

        Assert.Equal(
            ["anagrams AEINRST: nastier retains", "hooks CAT: scat cats", "twos A: at", "twos T: ta ti"],
            asked
        );
        Assert.All((await gus.Get("/me/cards"))["cards"].PickEach("streak", "stability"), card =>
            Assert.Equal("1 2.3065", card)
        );
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_browsers_cards_carry_over_whole_and_then_follow_the_account(Store store)
    {
        await using var server = await Coached.StartServer(store);
        var account = await Member.SignUp(server, "Ann");
        await account.Post("/me/cards", new { length = "7-8" });
        var browser = Member.Guest(server);
        await browser.Upload(
            "/me/cards/imports",
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(BrowserCards)]
        );
        Assert.Contains(
            "No word list is installed as 'gone'",
            (await browser.Get("/me/cards/next"))["question"].Pick("fault")
        );

        await account.SignInAgain(browser.Header);

        var export = await account.Get("/me/cards");
        Assert.Equal(
            [
                "default AEINRST 3 1905757200000 1905166800000 true 7",
                "default CEGLOSSU 0 0 0 false null",
                "gone [CH]OO[RR] 0 0 0 false null",
            ],
            export["cards"].PickEach("lexicon", "letters", "streak", "due", "changed", "missed", "stability").Order()
        );
        Assert.Equal("3 0", (await account.Upload("/me/cards/imports", export.Text)).Pick("found", "added"));
        await browser.Upload("/me/cards/imports", export.Text);
        Assert.Equal(export.Text, (await browser.Get("/me/cards")).Text);
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":3", "box.json is from a newer version")]
    [InlineData("\"streak\":0", "\"streak\":-1", "box.json is damaged at card 2.")]
    [InlineData("\"gone\"", "\"\\u0000\"", "box.json is damaged at card 2.")]
    [InlineData("\"gone\"", "\"\\ud800\"", "box.json is damaged at card 2.")]
    [InlineData("\"streak\":3", "\"streak\":3,\"stability\":\"n/a\"", "box.json is damaged at card 1.")]
    [InlineData("tilewright.quiz", "other", "box.json is not an export of this quiz.")]
    [InlineData("]}", "", "neither JSON nor a Zyzzyva cardbox, at line 3.")]
    public async Task A_bad_export_is_refused_whole(string sound, string spoiled, string message)
    {
        await using var server = await Coached.StartServer();
        var gus = Member.Guest(server);
        (await gus.Upload("/me/cards/imports?name=box.json", BrowserCards.Replace(sound, spoiled))).ShouldRefuse(
            400,
            message
        );
        Assert.Equal(0, (await gus.Get("/me/cards"))["cards"].GetArrayLength());
    }

    [Fact]
    public async Task More_cards_than_fit_are_refused_whole()
    {
        await using var server = await Coached.StartServer();
        var gus = Member.Guest(server);
        var cards = Enumerable
            .Range(0, Cardbox.MaxCards + 1)
            .Select(n => $$"""{"lexicon":"d","letters":"{{n}}","streak":0,"due":0,"changed":0}""");
        string export = $$"""{"format":"tilewright.quiz","version":1,"cards":[{{string.Join(',', cards)}}]}""";

        (await gus.Upload("/me/cards/imports", export)).ShouldRefuse(
            409,
            "There is room for 100,000 cards, so nothing was added."
        );
        Assert.Equal(0, (await gus.Get("/me/cards"))["cards"].GetArrayLength());
    }

    [Fact]
    public async Task A_zyzzyva_cardbox_keeps_its_schedule()
    {
        await using var server = await Coached.StartServer();
        var gus = Member.Guest(server);
        byte[] cardbox = DatabaseOf(Zyzzyva);

        Assert.Equal("2 2 1", (await gus.Upload("/me/cards/imports", cardbox)).Pick("found", "added", "left_out"));
        Assert.Equal(
            ["AEINRST 4 1901728000000 20", "ACT 0 1900000500000 null"],
            (await gus.Get("/me/cards"))["cards"].PickEach("letters", "streak", "due", "stability")
        );
        (await gus.Upload("/me/cards/imports", cardbox[..4200])).ShouldRefuse(400, "The file is a damaged database.");
        byte[] view = DatabaseOf(
            "CREATE VIEW questions AS SELECT 'A' question, 1 streak, 1 last_correct, 1 cardbox, 1 next_scheduled"
        );
        (await gus.Upload("/me/cards/imports", view)).ShouldRefuse(400, "has no Zyzzyva cardbox");
    }

    [Fact]
    public Task A_damaged_export_is_refused_or_exports_again_unchanged() =>
        Fuzzer.Texts([BrowserCards], 5000, content =>
        {
            List<Card> cards = [];
            if (!Fuzzer.Accepts<ProblemException>(() => cards = CardFile.Read(content, "It")))
                return false;
            Assert.Equal(cards, CardFile.Read(Encoding.UTF8.GetBytes(Api.Serialize(CardFile.Of(cards))), "It"));
            return true;
        });

    [Fact]
    public Task A_damaged_cardbox_is_refused_or_read() =>
        Fuzzer.Bytes(DatabaseOf($"PRAGMA page_size = 512; {Zyzzyva}"), 1500, content =>
            Fuzzer.Accepts<ProblemException>(() => ZyzzyvaCardbox.Read(content, "It", "default", TileSet.English))
        );

    private static byte[] DatabaseOf(string sql)
    {
        using var folder = new TempFolder();
        using (var connection = new SqliteConnection($"Data Source={folder["Anagrams.db"]};Pooling=false"))
        {
            connection.Open();
            using var command = new SqliteCommand(sql, connection);
            command.ExecuteNonQuery();
        }
        return File.ReadAllBytes(folder["Anagrams.db"]);
    }
}
