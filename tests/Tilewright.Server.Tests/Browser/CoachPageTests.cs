using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class CoachPageTests(Chromium chromium)
{
    [Fact]
    public async Task Lose_a_game_open_its_review_retry_the_worst_turn_and_meet_its_word_in_the_quiz()
    {
        await using var visit = await Visit.Open(chromium, words: Coached.Words);
        var page = visit.Page;
        await visit.Button("Play Bramble").ClickAsync();
        await visit.FixDeal(Coached.Deal);
        await visit.Make(Play.Parse("8H AT"));
        await Expect(visit.Square("H8")).ToHaveAttributeAsync("data-tile", "A");
        await Expect(visit.Tentative).ToHaveCountAsync(0);
        await visit.Resign();
        await page.GetByRole(AriaRole.Link, new() { Name = "Review", Exact = true }).ClickAsync();

        await Expect(page.Locator(".told")).ToContainTextAsync("when play stopped.");
        await page.Locator(".moment", new() { HasText = "Turn 1," }).ClickAsync();
        var turn = page.GetByLabel("This turn");
        await Expect(turn.Locator(".ruling")).ToHaveTextAsync("blunder A bingo was there, for 62 points more.");
        await Expect(turn.GetByText(new Regex("RETAINS|NASTIER")).First).ToBeHiddenAsync();
        await visit.ShouldBeAccessible();
        string review = page.Url;
        await page.GetByRole(AriaRole.Link, new() { Name = "Try again" }).ClickAsync();

        await visit.ShouldSay("The play was AT for 4. Find a better move.");
        await visit.Make(Play.Parse("8H TEA"));
        await visit.ShouldSay("A bingo was there, for 60 points more.");
        await visit.Button("Recall").ClickAsync();
        await visit.Button("Hint").ClickAsync();
        await Expect(page.Locator("#cue")).ToHaveTextAsync("It uses 7 tiles and scores 66.");
        await visit.Button("Hint").ClickAsync();
        await Expect(page.Locator("[data-hinted]")).ToHaveCountAsync(7);
        await visit.ShouldBeAccessible();
        string start = (await page.Locator("[data-hinted]").First.GetAttributeAsync("data-square"))!;
        await visit.Make(Play.Parse($"8{start[0]} RETAINS"));
        await visit.ShouldSay("Yes!");
        await Expect(page.Locator("#next")).ToHaveAttributeAsync("href", new Uri(review).PathAndQuery + "#1");

        await visit.Button("Play on").ClickAsync();
        await page.WaitForURLAsync("**/games/*");
        await Expect(visit.Square(start)).ToHaveAttributeAsync("data-tile", "R");

        await page.GotoAsync(review);
        await page.GetByText("Study my missed words").ClickAsync();
        await Expect(page.Locator("#prompt")).ToHaveTextAsync("Find 2 words. You missed this in a game.");
        await page.GetByLabel("Your answer").FillAsync("retains");
        await visit.Press("Enter");
        await Expect(page.Locator("#meanings")).ToContainTextAsync(new Regex(@"RETAINS \w+"));

        await visit.GoTo("/progress");
        await Expect(page.Locator("#advice")).ToContainTextAsync("Next: Find the bingo");
        await visit.ShouldBeAccessible();
    }

    [Fact]
    public async Task An_uploaded_record_is_reviewed_kept_shared_and_removed()
    {
        await using var visit = await Visit.Open(chromium, "/review", phone: true, Studies.Words);
        var page = visit.Page;
        var turn = page.GetByLabel("This turn");
        await Upload(visit, "notes.txt", "Buy milk.");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("notes.txt: This is no game record");

        await Upload(visit, "game.gcg", Studies.Record);
        await Expect(page.Locator(".told")).ToContainTextAsync("Turn 1 mattered most: <b>Ann</b> missed a bingo");
        await Expect(turn).ToContainTextAsync("1. <b>Ann</b>: 8H AT +4");
        await Expect(visit.Tentative).ToHaveCountAsync(2);
        await visit.Button("Show the best").ClickAsync();
        await Expect(visit.Tentative).ToHaveCountAsync(7);
        await turn.GetByText("The numbers").ClickAsync();
        await Expect(turn.GetByText("in chance of winning")).ToBeVisibleAsync();

        await visit.Button("Next turn").ClickAsync();
        await Expect(turn).ToContainTextAsync("Not judged. The rack is only partly known: 2 of 7 tiles.");
        await Expect(page.Locator(".warnings")).ToContainTextAsync("Line 5: 8G C(AT)S scores 6, but 16 is recorded.");
        await visit.Button("Turn 1: 8H AT").ClickAsync();
        await Expect(turn.Locator(".note")).ToHaveTextAsync("</script><img src=x> Oops.");
        await Expect(page.Locator(".graph .curve")).ToHaveAttributeAsync("points", new Regex(@"^0,50 .* 3,[\d.]+$"));
        await visit.ShouldBeAccessible();
        await visit.Button("<b>Ann</b>").ClickAsync();
        await Expect(page.Locator(".claim")).ToContainTextAsync("going to your quiz");

        await visit.Button("Share").ClickAsync();
        await using var friend = await visit.OpenElsewhere(
            chromium,
            await page.GetByLabel("Anyone with this link").InputValueAsync()
        );
        await Expect(friend.Page.Locator(".told")).ToContainTextAsync("missed a bingo");
        await Expect(friend.Button("Remove")).ToHaveCountAsync(0);

        await visit.GoTo("/me");
        await page.GetByText("<b>Ann</b> 13, Bob 16").ClickAsync();
        await visit.Button("Remove").ClickAsync();
        await visit.Button("Remove it").ClickAsync();
        await page.WaitForURLAsync("**/review");
        await friend.Page.ReloadAsync();
        await Expect(friend.Page.Locator("main")).ToContainTextAsync("There is no game or record");
    }

    [Fact]
    public async Task The_first_puzzle_is_made_for_its_solver_and_giving_up_is_rated()
    {
        await using var visit = await Visit.Open(chromium, "/practice?theme=bingo", phone: true, Lexicon.English);
        await visit.ShouldSay("Find the highest-scoring bingo.");
        await visit.ShouldBeAccessible();

        await visit.Button("Answer").ClickAsync();

        await visit.ShouldSay("The answer is");
        await Expect(visit.Page.Locator("#board [data-recent]")).ToHaveCountAsync(7);
        await Expect(visit.Page.Locator("#facts")).ToContainTextAsync(new Regex(@"You\d+ −\d+"));
        await Expect(visit.Page.Locator("#next")).ToHaveAttributeAsync("href", "/practice?theme=bingo");
    }

    private static Task Upload(Visit visit, string name, string text) =>
        visit
            .Page.GetByLabel("Choose a file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "",
                    Buffer = Encoding.UTF8.GetBytes(text),
                }
            );
}
