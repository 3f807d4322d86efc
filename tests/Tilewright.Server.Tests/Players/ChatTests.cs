namespace Tilewright.Server.Tests;

public sealed class ChatTests
{
    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Lines_that_race_all_arrive_and_an_onlooker_learns_nothing(Store store)
    {
        await using var server = await Member.StartServer(store);
        var ann = Member.Guest(server, "Ann");
        var bob = Member.Guest(server, "Bob");
        string game = await ann.Play(bob);
        using var bobs = await bob.Follow(game);

        await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => ann.Post($"{game}/messages", new { text = " <b>\n&' " }))
        );

        await bobs.StateWhere(view => view.Pick("message_count") == "6");
        Assert.Equal(
            Enumerable.Range(0, 6).Select(number => $"{number} 0 <b> &'"),
            (await bob.Get($"{game}/messages")).Json.PickEach("number", "seat", "text")
        );
        Assert.Equal("null", (await Member.Guest(server).Get(game)).Pick("message_count"));
        await ann.Move(game, "8H CAT");
    }

    [Fact]
    public async Task A_message_is_plain_text_of_up_to_500_characters()
    {
        await using var server = await Member.StartServer();
        var ann = Member.Guest(server);
        string messages = $"{await ann.Play(Member.Guest(server))}/messages";

        Assert.Equal(
            201,
            (await ann.Post(messages, new { text = string.Concat(Enumerable.Repeat("😀", 500)) })).Status
        );
        (await ann.Post(messages, new { text = new string('a', 501) })).ShouldRefuse(400, "at most 500 characters");
        (await ann.Post(messages, new { text = "a\u001b[2Jb" })).ShouldRefuse(400, "control characters");
        (await ann.Post(messages, new { text = " " })).ShouldRefuse(400, "Send the message");
    }

    [Fact]
    public async Task Muting_and_blocking_hide_the_others_lines_and_a_report_keeps_them_for_the_operator()
    {
        await using var server = await Member.StartServer();
        var ann = Member.Guest(server, "Ann");
        var bob = await Member.SignUp(server, "Bob");
        string game = await ann.Play(bob);
        await ann.Post($"{game}/messages", new { text = "Good luck" });
        await bob.Post($"{game}/messages", new { text = "You will need it" });
        async Task<int> Heard(Member player) => (await player.Get($"{game}/messages")).Json.GetArrayLength();

        await ann.Send("PUT", $"{game}/mute", new { muted = true });
        Assert.Equal(
            (1, 2, "true"),
            (await Heard(ann), await Heard(bob), (await ann.Get($"{game}/mute")).Pick("muted"))
        );
        await ann.Send("PUT", $"{game}/mute", new { muted = false });
        Assert.Equal(2, await Heard(ann));
        await ann.Post($"{game}/blocks", new { seat = 1 });
        Assert.Equal(1, await Heard(ann));

        (await ann.Post($"{game}/reports", new { seat = 0 })).ShouldRefuse(400, "another person");
        await ann.Post($"{game}/reports", new { seat = 1 });
        await ann.Post($"{game}/reports", new { seat = 1, reason = "Rude" });
        using var tools = await OperatorTools.OpenAsync(server.Options.DataFolder, null);
        var report = Assert.Single(await tools.Reports.ListAsync());
        Assert.Equal(("Ann", "Bob", true, "Rude"), (report.By, report.About, report.Account, report.Reason));
        Assert.Equal(["Ann: Good luck", "Bob: You will need it"], report.Chat);
        await tools.Reports.DismissAsync(report.Game);
        Assert.Empty(await tools.Reports.ListAsync());
    }
}
