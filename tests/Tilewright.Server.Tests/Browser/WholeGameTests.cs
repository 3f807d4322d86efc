using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class WholeGameTests(Chromium chromium)
{
    [Fact]
    public async Task A_newcomer_plays_to_the_last_tile_and_lands_on_the_live_leaderboard()
    {
        await using var visit = await Visit.StartGame(chromium, words: Lexicon.English);
        var leaderboard = await visit.Page.Context.NewPageAsync();
        await leaderboard.GotoAsync($"{visit.Server.Url}/leaderboard");
        await Expect(leaderboard.Locator("#leaderboard-note")).ToContainTextAsync("No finished games");
        await visit.Page.BringToFrontAsync();

        // The same game runs beside the page's, to choose the plays: CAT, and then the top score each time.
        var generator = new PlayGenerator(Lexicon.English);
        var game = Game.Start(new(Lexicon.English), players: 1, Deals.Fixed);
        for (
            var play = Play.Parse("8H CAT");
            play is not null;
            play = game.IsOver ? null : generator.TopScoring(game.Board, game.Rack)?.Play
        )
        {
            await visit.Make(play);
            game = game.Play(play).OrThrow();
            if (!game.IsOver)
                await Expect(visit.Page.Locator("#turns button")).ToHaveCountAsync(game.TurnCount);
        }
        Assert.Equal(GameEnding.WentOut, game.Ending);

        int score = game.Players[0].Score;
        await Expect(visit.Page.Locator("#result-title")).ToHaveTextAsync($"You scored {score:N0} points");
        await Expect(visit.Page.Locator("#result-place")).ToContainTextAsync("number 1");
        await Expect(visit.Page.Locator("#top-plays-summary"))
            .ToContainTextAsync($"{game.TurnCount - 1} of {game.TurnCount} turns");
        var missed = generator.TopScoring(new(), Rack.Parse("CATSQI?"))!;
        await visit.ShouldBeAccessible();
        await visit.Button("See the board").ClickAsync();
        await visit
            .Page.Locator("#top-plays td + td button", new() { HasText = $" {missed.Score}" })
            .First.ClickAsync();
        await Expect(visit.Page.Locator("#board [data-tile]")).ToHaveCountAsync(missed.Play.Length);
        await visit.ShouldBeAccessible();

        const string Name = "<img src=x> & \"Zoë\"";
        await visit.Button("See the result").ClickAsync();
        await visit.Page.Locator("#name").FillAsync(Name);
        await visit.Button("Save").ClickAsync();
        await Expect(leaderboard.Locator("#leaderboard tbody td"))
            .ToHaveTextAsync(["1", $"{Name} you guest daily", $"{score}"]);
        await visit.GoTo("/");
        await Expect(visit.Page.Locator("[name=name]")).ToHaveValueAsync(Name);
    }

    [Fact]
    public async Task A_practice_run_of_todays_game_offers_no_hint_and_says_when_its_top_plays_come()
    {
        await using var visit = await Visit.StartGame(chromium);
        await End();
        await visit.GoTo("/");
        await visit.Button("Practise today’s game").ClickAsync();
        await visit.ShouldSay("Make a word");
        await Expect(visit.Button("Hint")).ToBeHiddenAsync();

        await End();

        await Expect(visit.Page.Locator("#top-plays-summary")).ToHaveTextAsync(new Regex(@"once the day has ended\.$"));
        await Expect(visit.Page.Locator("#top-plays tr")).ToHaveCountAsync(0);

        async Task End()
        {
            await visit.Button("End").ClickAsync();
            await visit.Button("End the game").ClickAsync();
            await Expect(visit.Page.Locator("#result")).ToBeVisibleAsync();
        }
    }

    [Fact]
    public async Task A_game_outlasts_a_reload_a_lost_connection_and_a_restart()
    {
        await using var visit = await Visit.StartGame(chromium);
        await visit.Press("c a t");
        await visit.Page.ReloadAsync();
        await visit.ShouldSay("CAT = 10 points");

        await visit.Page.Context.SetOfflineAsync(true);
        await visit.Button("Play 10").ClickAsync();
        await visit.ShouldSay("will be sent again");
        await visit.Page.Context.SetOfflineAsync(false);
        await visit.ShouldSay("You played CAT");

        await visit.Server.Stop();
        await Expect(visit.Page.Locator("#offline")).ToBeVisibleAsync();
        await visit.Square("K8").ClickAsync();
        await visit.Press("s");
        await visit.Server.Restart();
        await visit.Button("Play 6").ClickAsync();
        await visit.ShouldSay("You played CATS");
        await Expect(visit.Page.Locator("#offline")).ToBeHiddenAsync();

        await visit.GoTo("/");
        await visit.ShouldBeAccessible();
        await visit.Page.Locator(".my-games a", new() { HasText = "16 points after 2 turns" }).ClickAsync();
        await Expect(visit.Page.Locator("#board [data-tile]")).ToHaveCountAsync(4);
    }
}
