using Tilewright.Club.Ratings;
using Tilewright.Server.Features.Profiles;

namespace Tilewright.Server.Tests;

public sealed class RatingTests
{
    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_game_moves_both_ratings_once_however_often_its_job_runs(Store store)
    {
        await using var server = await Member.StartServer(store);
        var ann = await Member.SignUp(server, "Ann");
        var bob = await Member.SignUp(server, "Bob");
        string game = await ann.Play(bob, rated: true);
        await ann.Beat(bob, game);

        var job = new Storage.Rows.JobRow("rating", game["/games/".Length..], 0, 0, false, 0);
        await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ => server.Service<Rater>().RunAsync(job, TestContext.Current.CancellationToken))
        );

        Assert.Equal(["1662.3 290.3 1"], await RatingsOf(ann));
        Assert.Equal(["1337.7 290.3 1"], await RatingsOf(bob));
        Assert.Equal(
            ["""{"before":1500,"after":1662.3}""", """{"before":1500,"after":1337.7}"""],
            (await ann.Get($"{game}/ratings")).Json.PickEach("change")
        );
        server.Clock.Advance(TimeSpan.FromDays(400));
        Assert.Equal(["1662.3 308.5 1"], await RatingsOf(ann));
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Games_that_end_together_each_start_from_the_rating_that_the_last_one_left(Store store)
    {
        await using var server = await Member.StartServer(store);
        var ann = await Member.SignUp(server, "Ann");
        List<(Member Other, string Game)> games = [];
        foreach (string name in (string[])["Bob", "Cyd", "Dee", "Eve", "Fay"])
        {
            var other = await Member.SignUp(server, name);
            games.Add((other, await ann.Play(other, rated: true)));
        }

        await Task.WhenAll(games.Select(each => ann.Beat(each.Other, each.Game)));

        await Eventually.Holds(async () =>
            await RatingsOf(ann) is [var rating] && rating.EndsWith(" 5", StringComparison.Ordinal)
        );
        var expected = games.Aggregate(Rating.New, (rating, _) => Glicko2.After(rating, new RatedGame(Rating.New, 1)));
        Assert.Equal(expected.Value, (await ann.Get("/me"))["rating"].GetProperty("value").GetDouble(), 0.05);
    }

    [Fact]
    public async Task A_rated_game_has_two_accounts_no_hints_a_limit_on_time_and_either_opener()
    {
        await using var server = await Member.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        var bob = await Member.SignUp(server, "Bob");
        (await ann.Post("/games", new { rated = true })).ShouldRefuse(400, "two players");
        (
            await ann.Post(
                "/games",
                new
                {
                    mode = "friends",
                    seats = 3,
                    rated = true,
                }
            )
        ).ShouldRefuse(400, "two players");
        (await Member.Guest(server).Post("/games", new { mode = "computer", rated = true })).ShouldRefuse(
            401,
            "Sign in first"
        );
        var timed = await ann.Post(
            "/games",
            new
            {
                mode = "friends",
                rated = true,
                hints = true,
                clock_minutes = 5,
            }
        );
        Assert.Equal("false 259200", timed["rules"].Pick("hints", "turn_seconds"));

        HashSet<string> openers = [];
        await Eventually.Holds(async () =>
        {
            string game = await ann.Play(bob, rated: true);
            string opener = (await ann.Get(game)).Pick("to_move");
            await (opener == "0" ? ann : bob).Move(game, "-");
            await (opener == "0" ? bob : ann).Move(game, "resign");
            openers.Add(opener);
            return openers.Count == 2;
        });

        // None of those games gave each player a turn.
        await ann.Beat(bob, await ann.Play(bob, rated: true));
        await Eventually.Holds(async () => await RatingsOf(ann) is [_]);
        Assert.Equal(["1662.3 290.3 1"], await RatingsOf(ann));
    }

    [Fact]
    public async Task A_lone_player_is_rated_against_the_computer_and_offered_the_nearest_level()
    {
        await using var server = await Member.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        string game =
            $"/games/{(await ann.Post("/games", new { mode = "computer", level = "casual", rated = true }))["id"]}";
        for (int round = 0; round < 2; round++)
        {
            await Eventually.Holds(async () => (await ann.Get(game)).Pick("to_move") == "0");
            await ann.Move(game, round == 0 ? "-" : "resign");
        }

        await Eventually.Holds(async () => await RatingsOf(ann) is [_]);
        double expected = Glicko2.After(Rating.New, new RatedGame(LevelRatings.Of(Level.Casual), 0)).Value;
        var me = await ann.Get("/me");
        Assert.Equal(expected, me["rating"].GetProperty("value").GetDouble(), 0.05);
        Assert.Equal(Hosting.Api.NameOf(LevelRatings.Nearest(expected)), me.Pick("suggested_level"));
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task The_ladder_has_those_whose_rating_has_settled_until_they_stay_away(Store store)
    {
        await using var server = await Member.StartServer(store);
        var ann = await Member.SignUp(server, "Ann");
        var bob = await Member.SignUp(server, "Bob");
        for (int played = 1; played <= 16; played++)
        {
            var (winner, loser) = played % 2 == 0 ? (ann, bob) : (bob, ann);
            await winner.Beat(loser, await ann.Play(bob, rated: true));
            await Eventually.Holds(async () =>
                (await ann.Get("/players/ann"))["ratings"].PickEach("games") is [var games] && games == $"{played}"
            );
            if (played == 5)
                Assert.Equal("[]", (await ann.Get("/ladder")).Text);
        }

        Assert.Equal(["1 Ann 16", "2 Bob 16"], (await ann.Get("/ladder")).Json.PickEach("rank", "name", "games"));
        Assert.Equal("[]", (await ann.Get("/ladder?lexicon=abc")).Text);
        server.Clock.Advance(TimeSpan.FromDays(365));
        Assert.Equal("[]", (await ann.Get("/ladder")).Text);
    }

    private static async Task<string[]> RatingsOf(Member player) =>
        (await player.Get($"/players/{player.Name}"))["ratings"].PickEach("value", "deviation", "games");
}
