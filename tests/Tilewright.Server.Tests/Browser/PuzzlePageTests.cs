using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class PuzzlePageTests(Chromium chromium)
{
    [Fact]
    public async Task A_finger_plays_the_puzzle_from_the_front_page_to_its_shared_text()
    {
        await using var visit = await Visit.Open(chromium, phone: true, words: Lexicon.English);
        var page = visit.Page;
        var turns = await visit.Server.FixPuzzle();
        await page.SetViewportSizeAsync(390, 844);
        await page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        var finger = await Finger.On(page);
        await finger.Tap(page.Locator("#to-puzzle"));
        await visit.ShouldSay("Everyone has these tiles");

        var weak = turns[1].Weakest();
        await Make(turns[0].TopPlay, turns[0].TopScore, "You found the top play");
        await GoOn();
        await Make(weak.Play, weak.Score, $"made {weak.Score}. The top play is");
        await visit.ShouldBeAccessible();
        await GoOn();
        await finger.Tap(visit.Button("Pass"));
        await finger.Tap(visit.Button("Pass the rack"));
        await visit.ShouldSay($"for {turns[2].TopScore}.");
        await page.ReloadAsync();
        await visit.ShouldSay("Find the highest");
        await Make(turns[3].TopPlay, turns[3].TopScore, "You found the top play");
        await GoOn();
        await Make(turns[4].TopPlay, turns[4].TopScore, "You found the top play");
        Assert.Equal(844, await page.EvaluateAsync<int>("document.documentElement.scrollHeight"));
        await finger.Tap(visit.Button("See how you did"));

        int score = turns[0].TopScore + weak.Score + turns[3].TopScore + turns[4].TopScore;
        int share = 100 * score / turns.Sum(turn => turn.TopScore);
        await Expect(page.Locator("#result-title")).ToHaveTextAsync($"{share}% of the top score");
        await Expect(page.Locator("#others")).ToHaveTextAsync("You are the first");
        await Expect(page.Locator("#streak")).ToHaveTextAsync("1 day");
        await finger.Tap(visit.Button("Share"));
        await Expect(visit.Button("Copied")).ToBeVisibleAsync();
        Assert.Equal(
            $"Tilewright puzzle, 17 May\n⭐🟧⬜⭐⭐ {share}%\n{visit.Server.Url}/puzzle",
            await page.EvaluateAsync<string>("navigator.clipboard.readText()")
        );
        await visit.ShouldBeAccessible();
        await visit.GoTo("/");
        await Expect(page.Locator("#to-puzzle")).ToContainTextAsync($"Done, with {score} points");

        async Task Make(Play play, int points, string verdict)
        {
            foreach (var (square, tile) in play.Placements)
            {
                await finger.PanTo(visit.Square($"{square}"));
                await finger.Drag(visit.Held($"{tile}"), visit.Square($"{square}"));
            }
            await finger.Tap(visit.Button($"Play {points}"));
            await visit.ShouldSay(verdict);
        }

        async Task GoOn()
        {
            await finger.Tap(visit.Button("Next rack"));
            await Expect(page.Locator("#rack [data-tile]")).ToHaveCountAsync(Rack.FullSize);
        }
    }

    [Fact]
    public async Task The_keyboard_plays_it_and_a_tab_that_is_behind_catches_up()
    {
        await using var visit = await Visit.Open(chromium);
        var turns = await visit.Server.FixPuzzle();
        await visit.GoTo("/puzzle");
        await visit.Make(turns[0].TopPlay);
        await visit.ShouldSay("You found the top play");
        await visit.Press("Enter");
        await visit.ShouldSay("Find the highest");

        await visit.Page.APIRequest.PostAsync(
            $"{visit.Server.Url}/api/v1/puzzles/today/turns",
            new() { DataObject = new { turn = 1, move = "-" } }
        );
        await visit.Make(turns[1].TopPlay);

        await Expect(visit.Page.Locator("#progress li").Nth(1)).ToHaveTextAsync($"0 of {turns[1].TopScore}");
        await Expect(visit.Button("Next rack")).ToBeFocusedAsync();
    }
}
