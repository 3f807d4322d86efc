using Tilewright.Server.Hosting;

namespace Tilewright.Server.Tests;

public sealed class WordApiTests
{
    private static readonly Lexicon Few = Lexicon.From(["act", "at", "cat", "cats", "quiz", "scat"]);

    private static Task<TestServer> Start(Func<ServerOptions, ServerOptions>? more = null) =>
        TestServer.Start(options => (more?.Invoke(options) ?? options) with { OpenLexicon = () => Few });

    [Fact]
    public async Task Scores_and_look_ups_take_any_case()
    {
        await using var server = await Start();
        Assert.Equal("""{"letters":["i","q","u","z"],"score":22}""", (await server.Get("/api/v1/score?l=QuÍz!")).Text);
        Assert.Equal("22", (await server.Get("/api/v1/score/quiz")).Pick("score"));
        (await server.Get("/api/v1/score")).ShouldRefuse(400, "some letters");
        Assert.Equal("quiz 22", (await server.Get("/api/v1/word/QuIz")).Pick("word", "score"));
        (await server.Get("/api/v1/words/r2d2")).ShouldRefuse(404, "'r2d2' is not in the word list");
    }

    [Theory]
    [InlineData("/tac", "act 5,cat 5,at 2", 3)]
    [InlineData("/ta_?pattern=&limit=&offset=", "act 2,at 2,cat 2", 3)]
    [InlineData("/tacs?limit=2&offset=1", "scat 6,act 5", 5)]
    [InlineData("/tacs?offset=2147483647&limit=2147483647", "", 5)]
    [InlineData("/tacs?pattern=c*", "cats 6,cat 5", 2)]
    [InlineData("/tacs?anagrams=true", "cats 6,scat 6", 2)]
    [InlineData("?pattern=*z", "quiz 22", 1)]
    public async Task Matches_are_filtered_and_paged(string query, string expected, int total)
    {
        await using var server = await Start();
        var answer = await server.Get($"/api/v1/matches{query}");
        Assert.Equal(
            (expected, $"{total}"),
            (string.Join(',', answer.Json.PickEach("word", "score")), answer.Headers["X-Total-Count"])
        );
    }

    [Fact]
    public async Task The_hand_written_json_says_what_the_engine_finds()
    {
        await using var server = await TestServer.Start(options =>
            options with
            {
                OpenLexicon = () => Lexicon.English,
            }
        );
        var racks = Enumerable
            .Range(0, 30)
            .Select(seed => Bag.Shuffled(seed).Draw(1 + seed / 2).Drawn)
            .Append(Rack.Parse(new string('?', 64)));
        foreach (var rack in racks)
        {
            var answer = await server.Get($"/api/v1/matches/{Uri.EscapeDataString(rack.ToString())}");
            Assert.Equal(
                Lexicon.English.Find(rack).Take(10_000).Select(match => $"{match.Word.Text} {match.Score}"),
                answer.Json.PickEach("word", "score")
            );
        }
    }

    [Fact]
    public async Task A_bad_search_names_its_fault()
    {
        await using var server = await Start();
        (await server.Get($"/api/v1/matches/{new string('a', 5000)}")).ShouldRefuse(
            400,
            "at most 64 letters, not 5,000"
        );
        (await server.Get("/api/v1/matches/ca7")).ShouldRefuse(400, "'7'");
        (await server.Get("/api/v1/matches/cat?limit=-1")).ShouldRefuse(400, "'limit' is a whole number");
        (await server.Get("/api/v1/matches/cat?pattern=[a")).ShouldRefuse(400, "[");
        (await server.Get("/api/v1/matches")).ShouldRefuse(400, "letters, a pattern");
        (await server.Send("PUT", "/api/v1/matches/cat")).ShouldRefuse(405, "takes GET, not PUT");
    }

    [Fact]
    public async Task An_added_word_shows_at_once_and_stays_until_it_is_taken_back()
    {
        await using var server = await Start();
        foreach (var (word, status) in new[] { ("Tac", 201), ("tac", 200), ("cat", 200), ("r2d2", 400) })
            Assert.Equal(status, (await server.Post($"/api/v1/words/{word}")).Status);
        (await server.Post($"/api/v1/words/{new string('a', 65)}")).ShouldRefuse(400, "1 to 64 letters");
        Assert.Equal(["act", "cat", "tac", "at"], (await server.Get("/api/v1/matches/cat")).Json.PickEach("word"));

        await server.Restart();
        Assert.Equal(200, (await server.Get("/api/v1/word/TAC")).Status);
        Assert.Equal(204, (await server.Send("DELETE", "/api/v1/word/tac")).Status);
        Assert.Equal(404, (await server.Get("/api/v1/word/tac")).Status);
        (await server.Send("DELETE", "/api/v1/word/tac")).ShouldRefuse(404, "not an added word");
        (await server.Send("DELETE", "/api/v1/word/cat")).ShouldRefuse(409, "in the word list itself");
    }

    [Theory]
    [InlineData("X-Forwarded-For", "203.0.113.9", 401)]
    [InlineData("Host", "elsewhere.invalid", 401)]
    [InlineData("Origin", "http://elsewhere.invalid", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Sec-Fetch-Site", "cross-site", 403)]
    public async Task A_request_that_is_not_the_owners_needs_the_admin_token(string header, string value, int status)
    {
        await using var server = await Start(options => options with { AdminToken = "sesame" });
        Assert.Equal(status, (await server.Post("/api/v1/words/tac", null, (header, value))).Status);
        Assert.Equal(
            403,
            (await server.Post("/api/v1/words/tac", null, (header, value), ("Authorization", "Bearer barley"))).Status
        );
        Assert.Equal(
            201,
            (await server.Post("/api/v1/words/tac", null, (header, value), ("Authorization", "Bearer sesame"))).Status
        );
    }

    [Fact]
    public async Task Behind_a_proxy_even_a_local_request_needs_the_admin_token()
    {
        await using var server = await Start(options => options with { PublicUrl = new("https://words.invalid") });
        (await server.Post("/api/v1/words/tac")).ShouldRefuse(401, "TILEWRIGHT_ADMIN_TOKEN");
    }

    [Fact]
    public async Task OpenApi_describes_the_routes_and_no_pages()
    {
        await using var server = await Start();
        var document = await server.Get("/openapi/v1.json");
        string[] paths = [.. document["paths"].EnumerateObject().Select(path => path.Name)];
        Assert.Contains("/api/v1/matches/{letters}", paths);
        Assert.All(paths, path => Assert.StartsWith("/api/v1/", path));
        Assert.Contains("\"to_move\"", document.Text);
    }
}
