using Microsoft.EntityFrameworkCore;
using Tilewright.Club.Ratings;
using Tilewright.Server.Features.Coach.Practice;

namespace Tilewright.Server.Tests;

public sealed class PracticeTests
{
    [Fact]
    public async Task A_turn_is_tried_again_with_hints_and_keeps_its_answer_until_it_is_found()
    {
        await using var server = await Coached.StartServer();
        var ann = Member.Guest(server, "Ann");
        string id = await ann.Lose(Member.Guest(server));
        string path = $"/exercises/{id}-1";
        (await ann.Get(path)).ShouldRefuse(409, "has not reached turn 1");
        string best = (await ann.Review(id))["reviews"][0].GetProperty("best")[0].Pick("move");

        Assert.Equal("The play was AT for 4. Find a better move.", (await ann.Get(path)).Pick("prompt"));
        Assert.Equal(
            "It uses 7 tiles and scores 66. []",
            (await ann.Post($"{path}/hints", new { number = 1 })).Pick("text", "squares")
        );
        Assert.Equal(7, (await ann.Post($"{path}/hints", new { number = 2 }))["squares"].GetArrayLength());
        (await ann.Post($"{path}/tries", new { move = "8H TIN" })).ShouldRefuse(422, "TIN");
        (await ann.Post($"{path}/tries", new { move = "-Q" })).ShouldRefuse(422, "does not hold Q");
        Assert.Equal(
            "false Not yet. A bingo was there, for 60 points more. []",
            (await ann.Post($"{path}/tries", new { move = "8H TEA" })).Pick("solved", "message", "answers")
        );
        var solved = await ann.Post($"{path}/tries", new { move = best });
        Assert.Equal(("true best", best), (solved.Pick("solved", "grade"), solved["answers"][0].Pick("move")));
        (await ann.Get($"/exercises/{id}-3")).ShouldRefuse(404, "no turn 3");
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task A_game_goes_on_from_a_turn_against_the_computer_and_only_its_new_turns_are_reviewed(Store store)
    {
        await using var server = await Coached.StartServer(store);
        var bob = Member.Guest(server, "Bob");
        string id = await Member.Guest(server, "Ann").Lose(bob);
        await bob.Review(id);

        var view = await bob.Post($"/exercises/{id}-2/games", new { level = "expert" });

        Assert.Equal("playing 1 0 0 CEGLOSU 84", view.Pick("status", "turn", "seat", "to_move", "rack", "bag"));
        Assert.Equal(["Bob 0", "Expert computer 4"], view["players"].PickEach("name", "score"));
        string game = $"/games/{view["id"]}";
        await server.Restart();
        await bob.Move(game, "8G CATS");
        await bob.Until(game, answer => answer["turn"].GetInt32() == 3);
        await bob.Move(game, "resign");
        Assert.Equal(
            ["none", "simulation", "simulation"],
            (await bob.Review(view.Pick("id")))["reviews"].PickEach("method")
        );
    }

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task The_puzzle_that_fits_comes_next_and_a_first_try_rates_both_sides(Store store)
    {
        await using var runner = new HeldRunner();
        await using var server = await Coached.StartServer(store, runner);
        var gus = Member.Guest(server);
        async Task<string> Stock(int rating, string? owner = null)
        {
            Move[] answers = [Move.Parse("K6 NASTIER"), Move.Parse("K2 RETAINS")];
            var puzzle = new Exercise(
                Position.Parse($"{Studies.Cat} AEINRST/ {rating}/0 0"),
                PuzzleTheme.Bingo,
                answers,
                rating
            );
            var row = PuzzleBook.RowOf(puzzle, Coached.Words, owner);
            await server.Service<PuzzleBook>().AddAsync(row);
            return row.Id;
        }
        string easy = await Stock(900);
        string middling = await Stock(1250);
        string hard = await Stock(1600);
        Assert.Equal(404, (await gus.Get($"/exercises/{await Stock(1200, owner: "another")}")).Status);

        var first = await gus.Get("/exercises/next");
        Assert.Equal(middling, first.Pick("id"));
        Assert.DoesNotContain("RETAINS", first.Text);
        var solved = await gus.Post($"/exercises/{middling}/tries", new { move = "K2 RETAINS" });

        var solver = Rating.New with { Value = 1200 };
        var posed = new Rating(1250, 200, 0.06);
        var expected = Glicko2.After(solver, new RatedGame(posed, 1));
        Assert.Equal($"1200 {Math.Round(expected.Value)}", solved["rating"].Pick("before", "after"));
        Assert.Equal(
            $"{Math.Round(Glicko2.After(posed, new RatedGame(solver, 0)).Value)}",
            (await gus.Get($"/exercises/{middling}")).Pick("rating")
        );
        Assert.Equal(hard, (await gus.Get("/exercises/next?theme=bingo")).Pick("id"));

        var wrong = await gus.Post($"/exercises/{hard}/tries", new { move = "8H CATS" });
        Assert.Equal("false []", wrong.Pick("solved", "answers"));
        Assert.Equal(
            "true null",
            (await gus.Post($"/exercises/{hard}/tries", new { move = "K6 NASTIER" })).Pick("solved", "rating")
        );
        for (int number = 1; number <= 3; number++)
            await gus.Post($"/exercises/{easy}/hints", new { number });
        await gus.Post($"/exercises/{easy}/tries", new { move = "K6 NASTIER" });
        await using var db = server.OpenDb();
        Assert.Equal(
            [0, 0.25, 1],
            await db
                .ExerciseTries.Select(go => go.Points)
                .OrderBy(points => points)
                .ToListAsync(TestContext.Current.CancellationToken)
        );
    }

    [Fact]
    public async Task A_mistake_with_one_clear_answer_becomes_its_players_own_puzzle()
    {
        await using var server = await Coached.StartServer();
        var ann = await Member.SignUp(server, "Ann");
        const string Record = "#player1 bob Bob\n#player2 ann Ann\n>bob: ACSTVVW 8E SCAT +12 12\n>ann: CEGLOSU - +0 0";
        await ann.Review((await ann.Upload("/me/uploads", Record)).Pick("id"));
        await Eventually.Holds(async () =>
        {
            await using var db = server.OpenDb();
            return await db.Exercises.AnyAsync(TestContext.Current.CancellationToken);
        });

        var puzzle = await ann.Get("/exercises/next");

        Assert.Equal("From your game bingo", puzzle.Pick("title", "theme"));
        Assert.Contains("GLUCOSES", (await ann.Post($"/exercises/{puzzle["id"]}/answer")).Pick("message"));
    }
}
