namespace Tilewright.Server.Tests;

public sealed class StudyApiTests
{
    [Fact]
    public async Task A_search_takes_length_and_rank_and_gives_hooks_with_added_words()
    {
        await using var server = await Studies.StartServer();
        await server.Post("/api/v1/words/oat");
        Assert.Equal(
            ["eat", "tea", "cat", "oat"],
            (await server.Get("/api/v1/matches?length=3&rank=1-3")).Json.PickEach("word")
        );

        var page = await server.Get("/api/v1/matches?pattern=*at&hooks=true&sort=probability&limit=1");
        Assert.Equal(["""at ["c","e","o"] [] 1"""], page.Json.PickEach("word", "front", "back", "rank"));
        Assert.Equal("5", page.Headers["X-Total-Count"]);
        (await server.Get("/api/v1/matches?length=x")).ShouldRefuse(400, "In 'length'");
        (await server.Get("/api/v1/matches?length=3&sort=best")).ShouldRefuse(
            400,
            "'sort' is one of score, probability"
        );
    }

    [Fact]
    public async Task The_judge_gives_one_verdict()
    {
        await using var server = await Studies.StartServer();
        Assert.Equal(
            """{"words":["Cat","dog"],"valid":true}""",
            (await server.Get("/api/v1/judge?words=Cat,+dog")).Text
        );
        Assert.Equal(
            """{"words":["cat","d0g"],"valid":false}""",
            (await server.Get("/api/v1/judge?words=cat+d0g")).Text
        );
        (await server.Get("/api/v1/judge?words=,")).ShouldRefuse(400, "Give 1 to 30 words");
    }

    [Fact]
    public async Task A_quiz_asks_each_set_of_letters_once_and_knows_all_its_anagrams()
    {
        await using var server = await Studies.StartServer();
        Assert.Equal(
            """["AET","ACT","DGO"]""",
            (await server.Get("/api/v1/alphagrams?length=3&sort=probability")).Text
        );
        var answers = await server.Get("/api/v1/alphagrams/SCAT");
        Assert.Equal(["A 1", "C 3", "S 1", "T 1"], answers["tiles"].PickEach("face", "points"));
        Assert.Equal(["cats", "scat"], answers["words"].PickEach("word"));
        (await server.Get("/api/v1/alphagrams/CAT_")).ShouldRefuse(400, "no blanks");
    }

    [Fact]
    public async Task A_list_installed_or_replaced_while_serving_can_be_chosen_at_once()
    {
        await using var server = await Studies.StartServer();
        (await server.Get("/api/v1/words/año?lexicon=fise")).ShouldRefuse(400, "No word list is installed as 'fise'");
        server.InstallSpanish();
        Assert.Equal(
            ["default english", "fise spanish"],
            (await server.Get("/api/v1/lexicons")).Json.PickEach("name", "tiles")
        );
        Assert.Equal("año 10", (await server.Get("/api/v1/words/AÑO?lexicon=FISE")).Pick("word", "score"));
        Assert.Equal("15", (await server.Get("/api/v1/score/chorro?lexicon=fise")).Pick("score"));
        Assert.Equal(
            ["chorro"],
            (await server.Get("/api/v1/matches?letters=[ch]o[rr]o&lexicon=fise")).Json.PickEach("word")
        );

        server.Install("fise", Lexicon.From(["gato"], TileSet.Named("spanish")));
        Assert.Equal(404, (await server.Get("/api/v1/words/año?lexicon=fise")).Status);
    }

    [Fact]
    public async Task A_game_and_its_review_keep_their_list_when_the_name_is_replaced()
    {
        await using var server = await Studies.StartServer();
        var tiles = TileSet.Parse("A 30 1");
        server.Install("club", Lexicon.From(["aa"], tiles));
        var player = new Player(
            server,
            await server.Post("/api/v1/games", new { mode = "solitaire", lexicon = "club" })
        );
        server.Install("club", Lexicon.From(["aaa"], tiles));
        await server.Restart();

        Assert.Equal("unknown_words", (await player.Send(0, "8H AAA")).Pick("reason"));
        var view = await player.Play("8H AA", "-");
        string record = (await server.Get($"{player.Path}/record")).Text;
        var lines = (
            await server.Post($"/api/v1/reviews?lexicon={view["lexicon"]}", new StringContent(record))
        ).Lines();
        Assert.Equal($"{view["lexicon"]} []", lines[0].Pick("lexicon", "warnings"));
    }
}
