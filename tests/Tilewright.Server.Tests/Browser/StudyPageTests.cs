using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class StudyPageTests(Chromium chromium)
{
    [Fact]
    public async Task A_quiz_brings_a_missed_card_back_soon_and_a_known_one_ever_later()
    {
        await using var visit = await Visit.Open(chromium, "/quiz", phone: true, Studies.Words);
        var page = visit.Page;
        await AddCards(visit, "3", "1-3");
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "Letters: A E T" })).ToBeVisibleAsync();
        await Answer(visit, "TEA", "1 to go");
        await Answer(visit, "eat", "Right. It comes back in 2 days.");
        await visit.ShouldBeAccessible();

        await visit.Button("Next").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "Letters: A C T" })).ToBeVisibleAsync();
        await Answer(visit, "tac", "TAC is not an answer");
        await visit.Button("Give up").ClickAsync();
        await Expect(page.Locator("#feedback")).ToHaveTextAsync("You found 0 of 1. It comes back in 5 minutes.");
        await Expect(page.Locator("#answers .word").Last).ToHaveTextAsync("cat missed");
        await page.ReloadAsync();
        await Expect(page.Locator("#rest")).ToContainTextAsync("The next card is due in 5 minutes.");

        visit.Server.Clock.Advance(TimeSpan.FromDays(2));
        await page.ReloadAsync();
        await Answer(visit, "cat", "Right. It comes back in 2 days.");
        await visit.Button("Next").ClickAsync();
        await Expect(page.Locator("#prompt")).ToHaveTextAsync("Find 2 words.");
        await Answer(visit, "tea", "1 to go");
        await Answer(visit, "eat", "in 11 days");

        await page.GetByLabel("Drill").SelectOptionAsync("hooks");
        await AddCards(visit, "3", "");
        await Expect(page.Locator("#news")).ToHaveTextAsync("Added 1 card.");
        await visit.Button("Next").ClickAsync();
        await Expect(page.Locator("#prompt")).ToContainTextAsync("Find 2 words with one more letter");
        await Answer(visit, "s-", "SCAT. 1 to go");
        await Answer(visit, "cats", "Right.");
    }

    [Fact]
    public async Task Cards_move_by_export_and_import()
    {
        await using var visit = await Visit.Open(chromium, "/quiz", words: Studies.Words);
        var page = visit.Page;
        using var folder = new TempFolder();
        visit.Server.InstallSpanish();
        await visit.GoTo("/quiz?lexicon=fise");
        await AddCards(visit, "4", "");
        await Answer(visit, "chórro", "Right.");
        var download = await page.RunAndWaitForDownloadAsync(() =>
            page.GetByRole(AriaRole.Link, new() { Name = "Export" }).ClickAsync()
        );
        await download.SaveAsAsync(folder["cards.json"]);

        await page.Context.ClearCookiesAsync();
        await page.ReloadAsync();
        await Expect(page.Locator("#rest")).ToContainTextAsync("No cards yet");
        await page.GetByLabel("Import").SetInputFilesAsync(folder.Write("other.json", "[]"));
        await Expect(page.Locator("#news")).ToHaveTextAsync("other.json is not an export of this quiz.");
        await page.GetByLabel("Import").SetInputFilesAsync(folder["cards.json"]);
        await Expect(page.Locator("#tally")).ToHaveTextAsync("1 card: 0 due, 0 new, 1 for later.");
    }

    [Fact]
    public async Task The_browsers_own_cards_carry_over_once_and_are_never_overwritten()
    {
        const string Stored = """
            {"format":"tilewright.quiz","version":1,"cards":[
            {"lexicon":"default","letters":"ACT","streak":0,"due":5,"changed":5,"missed":true},
            {"lexicon":"default","letters":"AET","streak":2,"due":9000000000000,"changed":1}]}
            """;
        await using var visit = await Visit.Open(chromium, "/judge", words: Studies.Words);
        var page = visit.Page;
        async Task OpenQuizWith(string text)
        {
            await page.EvaluateAsync("text => localStorage.setItem('tilewright.quiz', text)", text);
            await visit.GoTo("/quiz");
        }

        await OpenQuizWith(Stored[..100]);
        await Expect(page.Locator("#news")).ToContainTextAsync("The browser’s store of cards is damaged");
        Assert.Equal(Stored[..100], await page.EvaluateAsync<string>("localStorage.getItem('tilewright.quiz')"));

        await OpenQuizWith(Stored);
        await Expect(page.Locator("#prompt")).ToHaveTextAsync("Find 1 word. You missed this in a game.");
        await Expect(page.Locator("#tally")).ToHaveTextAsync("2 cards: 1 due, 0 new, 1 for later.");
        await visit.Button("Remove this card").ClickAsync();
        await Expect(page.Locator("#rest")).ToContainTextAsync("Nothing is due");
        await page.ReloadAsync();
        await Expect(page.Locator("#tally")).ToHaveTextAsync("1 card: 0 due, 0 new, 1 for later.");
        Assert.Equal(Stored, await page.EvaluateAsync<string>("localStorage.getItem('tilewright.quiz')"));
    }

    [Fact]
    public async Task The_finder_shows_hooks_and_the_judge_keeps_the_list_that_was_chosen()
    {
        await using var visit = await Visit.Open(
            chromium,
            "/words?length=3&rank=3&hooks=true",
            phone: true,
            Studies.Words
        );
        var page = visit.Page;
        await Expect(page.Locator(".hooks tbody tr").Last.Locator("td:is(.front, .word, .back)"))
            .ToHaveTextAsync(["s", "cat", "s"]);
        await visit.ShouldBeAccessible();

        visit.Server.InstallSpanish();
        await page.ReloadAsync();
        await page.GetByLabel("Word list").SelectOptionAsync("fise");
        await page.GetByRole(AriaRole.Link, new() { Name = "Judge" }).ClickAsync();
        foreach (
            var (words, verdict) in new[] { ("año che", "The play is valid"), ("año cat", "The play is not valid") }
        )
        {
            await page.GetByLabel("Every word of the play").FillAsync(words);
            await Expect(page.Locator("#ruling")).ToBeHiddenAsync();
            await visit.Button("Judge").ClickAsync();
            await Expect(page.Locator("#ruling")).ToContainTextAsync(verdict);
        }
        await visit.ShouldBeAccessible();
    }

    private static async Task AddCards(Visit visit, string length, string rank)
    {
        await visit.Page.GetByLabel("Length").FillAsync(length);
        await visit.Page.GetByLabel("Likeliest").FillAsync(rank);
        await visit.Button("Add cards").ClickAsync();
    }

    private static async Task Answer(Visit visit, string word, string feedback)
    {
        await visit.Page.GetByLabel("Your answer").FillAsync(word);
        await visit.Press("Enter");
        await Expect(visit.Page.Locator("#feedback")).ToContainTextAsync(feedback);
    }
}
