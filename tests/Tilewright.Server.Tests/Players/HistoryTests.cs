using System.IO.Compression;

namespace Tilewright.Server.Tests;

public sealed class HistoryTests
{
    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Games_are_paged_and_searched_and_others_see_only_the_rated_and_listed(Store store)
    {
        await using var server = await Member.StartServer(store);
        var ann = await Member.SignUp(server, "Ann");
        var emile = await Member.SignUp(server, "Émile");
        var impostor = Member.Guest(server, "Émile");
        List<string> ids = [];
        foreach (
            var (other, listed, annWins) in new[]
            {
                (emile, true, true),
                (impostor, false, true),
                (emile, false, false),
            }
        )
        {
            string game = await ann.Play(other, listed: listed);
            await (annWins ? ann.Beat(other, game) : other.Beat(ann, game));
            ids.Insert(0, game["/games/".Length..]);
            server.Clock.Advance(TimeSpan.FromSeconds(1));
        }
        await ann.Move(await ann.Host(new { mode = "friends" }), "resign");
        async Task<string[]> Ids(Member viewer, string path) => (await viewer.Get(path)).Json.PickEach("id");

        Assert.Equal(ids, await Ids(ann, "/players/ann/games"));
        Assert.Equal([ids[1]], await Ids(ann, "/me/games?limit=1&offset=1"));
        Assert.Equal(ids[1..], await Ids(ann, "/me/games?opponent=éM&offset=1"));
        Assert.Empty(await Ids(ann, "/me/games?opponent=%25"));
        Assert.Equal([ids[2]], await Ids(emile, "/players/ann/games"));
        Assert.Equal(["loss"], (await impostor.Get("/me/games")).Json.PickEach("outcome"));
        Assert.Equal("3 2", (await emile.Get("/players/Ann")).Pick("games", "wins"));
        Assert.Equal("1 0 1", (await ann.Get("/me/figures?opponent=ÉMILE")).Pick("wins", "draws", "losses"));
        Assert.Equal("1 0 0", (await emile.Get("/players/Ann/figures")).Pick("wins", "draws", "losses"));
        (await ann.Get("/players/%01")).ShouldRefuse(404, "No account has the name");
    }

    [Fact]
    public async Task A_guests_figures_count_only_plays_that_stood_and_their_games_download_as_gcg()
    {
        await using var server = await Member.StartServer(configure: options =>
            options with
            {
                OpenLexicon = () => Lexicon.From(["casita", "caustic", "at"]),
            }
        );
        var gus = Member.Guest(server);
        var bob = Member.Guest(server, "Bob");
        string game = await gus.Host(
            new
            {
                mode = "friends",
                name = "Gus",
                challenges = "free",
            }
        );
        await server.FixDeal(
            game["/games/".Length..],
            "CAUSTI?DOGEEIO" + Bag.Shuffled(seed: 7).Without(Rack.Parse("CAUSTI?DOGEEIO"))
        );
        await bob.Post($"{game}/seats");
        await gus.Move(game, "8B TACUSIz");
        await bob.Move(game, "challenge");
        await bob.Move(game, "-");
        await gus.Move(game, "8H cAUSTIC");
        for (int pass = 0; pass < 6; pass++)
            await (pass % 2 == 0 ? bob : gus).Move(game, "-");
        var view = await gus.Get(game);
        string score = view["players"][0].Pick("score");

        var figures = await gus.Get("/me/figures");
        Assert.Equal(
            $"1 1 {score} 1 {score}",
            figures.Pick("games", "wins", "average_score", "bingos_per_game", "best_score")
        );
        Assert.Equal($"caustic {view["history"][3].Pick("score")}", figures["best_play"].Pick("word", "score"));
        Assert.Equal([score], figures["scores_over_time"].PickEach("score"));
        Assert.Equal("Gus false 1", (await gus.Get("/me")).Pick("name", "account", "games"));

        using var download = await server.Open("GET", "/api/v1/me/records", null, gus.Header);
        using var zip = new ZipArchive(await download.Content.ReadAsStreamAsync(TestContext.Current.CancellationToken));
        var file = Assert.Single(zip.Entries);
        using var text = new StreamReader(file.Open());
        Assert.Equal(
            ($"2030-05-17-{view["id"]}.gcg", (await gus.Get($"{game}/record")).Text),
            (file.Name, text.ReadToEnd())
        );
    }
}
