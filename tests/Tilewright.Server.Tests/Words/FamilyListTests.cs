using Tilewright.Server.Storage;

namespace Tilewright.Server.Tests;

public sealed class FamilyListTests
{
    private const string FirstId = "6967940a60c4a9a071ee432ec34e47b6";

    [Fact]
    public async Task What_the_release_stored_under_the_bundled_list_goes_on_under_the_longer_one()
    {
        using var folder = new TempFolder();
        string data = Repository.PathOf("tests/releases/0.1/bundled");
        File.Copy(Path.Combine(data, Database.FileName), folder[Database.FileName]);
        var stored = System.Text.Json.JsonElement.Parse(File.ReadAllText(Path.Combine(data, "games.json")));
        await using var server = await TestServer.Start(options =>
            options with
            {
                DataFolder = folder.Path,
                OpenLexicon = () => Lexicon.English,
            }
        );

        string game = $"/api/v1/games/{stored.Pick("unfinished")}";
        var token = ("Authorization", $"Bearer {stored.Pick("token")}");
        Assert.Equal(FirstId, (await server.Get(game, token)).Pick("lexicon"));
        var refused = await server.Post($"{game}/turns", new { turn = 0, move = stored.Pick("new_word") }, token);
        Assert.Equal("unknown_words", refused.Pick("reason"));
        Assert.Contains("#lexicon tilewright\n", (await server.Get($"{game}/record")).Text);
        Assert.Equal(404, (await server.Get($"/api/v1/words/ok?lexicon={FirstId}")).Status);
        Assert.Equal(200, (await server.Get("/api/v1/words/ok")).Status);

        var ann = await Player.Host(server, new { mode = "solitaire", name = "New" });
        await ann.Play("8H QATS", "-");
        foreach (string query in new[] { "", $"?lexicon={FirstId}", $"?lexicon={Lexicon.English.Id}" })
            Assert.Equal(
                ["1 New", "2 Old"],
                (await server.Get($"/api/v1/leaderboard{query}")).Json.PickEach("rank", "name")
            );
        Assert.Equal(["New"], (await server.Get("/api/v1/leaderboard?limit=1")).Json.PickEach("name"));
    }

    [Fact]
    public async Task The_first_id_opens_the_bundled_list_on_a_server_that_never_had_it()
    {
        await using var server = await TestServer.Start(options =>
            options with
            {
                OpenLexicon = () => Lexicon.English,
            }
        );
        Assert.Equal("true", (await server.Get($"/api/v1/definitions/cat?lexicon={FirstId}")).Pick("valid"));
    }

    [Theory, InlineData(true, "HIT"), InlineData(false, "SHIT")]
    public async Task Hints_are_always_clean_and_the_computer_is_if_the_rules_say_so(bool clean, string played)
    {
        await using var server = await TestServer.Start(options =>
            options with
            {
                OpenLexicon = () => Lexicon.From(["shit", "hit"]),
            }
        );
        const string Racks = "SHITVVUSHITWWU";
        string deal = Racks + Bag.Shuffled(seed: 7).Without(Rack.Parse(Racks));
        var ann = await Player.Host(
            server,
            new
            {
                mode = "computer",
                level = "greedy",
                clean_words = clean,
            },
            deal
        );

        var hints = await server.Post($"{ann.Path}/hints", null, ann.Token);
        Assert.Equal(5, hints.Json.GetArrayLength());
        Assert.DoesNotContain(" SHIT", hints.Text);
        await ann.Move("-");
        Assert.EndsWith($" {played}", (await ann.ViewAtTurn(2)).GetProperty("history")[1].Pick("move"));
    }
}
