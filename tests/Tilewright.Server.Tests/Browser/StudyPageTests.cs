using System.Text.Json;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

public sealed class StudyPageTests(Chromium chromium)
{
    private static readonly DateTime Monday = new(2030, 5, 20, 9, 0, 0, DateTimeKind.Utc);

    [Fact]
    public async Task A_quiz_brings_a_missed_card_back_soon_and_a_known_one_ever_later()
    {
        await using var visit = await Visit.Open(chromium, "/quiz", phone: true, Studies.Words);
        var page = visit.Page;
        await page.Clock.SetFixedTimeAsync(Monday);
        await AddCards(visit, "3", "1-3");
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "Letters: A E T" })).ToBeVisibleAsync();
        await Answer(visit, "TEA", "1 to go");
        await Answer(visit, "eat", "Right. It comes back in 1 day.");
        await visit.ShouldBeAccessible();

        await visit.Button("Next").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "Letters: A C T" })).ToBeVisibleAsync();
        await Answer(visit, "tac", "TAC is not an answer");
        await visit.Button("Give up").ClickAsync();
        await Expect(page.Locator("#feedback")).ToHaveTextAsync("You found 0 of 1. It comes back in 5 minutes.");
        await Expect(page.Locator("#answers .word").Last).ToHaveTextAsync("cat missed");
        await page.ReloadAsync();
        await Expect(page.Locator("#rest")).ToContainTextAsync("The next card is due in 5 minutes.");

        await page.Clock.SetFixedTimeAsync(Monday.AddDays(1));
        await page.ReloadAsync();
        await Answer(visit, "cat", "in 1 day");
        await visit.Button("Next").ClickAsync();
        await Expect(page.Locator("#prompt")).ToHaveTextAsync("Find 2 words.");
        await Answer(visit, "tea", "1 to go");
        await Answer(visit, "eat", "in 3 days");
    }

    [Fact]
    public async Task Cards_move_by_export_and_import_and_are_never_overwritten_unread()
    {
        await using var visit = await Visit.Open(chromium, "/quiz", words: Studies.Words);
        var page = visit.Page;
        using var folder = new TempFolder();
        visit.Server.InstallSpanish();
        await visit.GoTo("/quiz?lexicon=fise");
        await AddCards(visit, "4", "");
        await Answer(visit, "chórro", "Right.");
        await (await page.RunAndWaitForDownloadAsync(() => visit.Button("Export").ClickAsync())).SaveAsAsync(
            folder["cards.json"]
        );

        await page.EvaluateAsync("localStorage.clear()");
        await page.ReloadAsync();
        await page.GetByLabel("Import").SetInputFilesAsync(folder.Write("other.json", "[]"));
        await Expect(page.Locator("#news")).ToHaveTextAsync("other.json is not an export of this quiz.");
        await page.GetByLabel("Import").SetInputFilesAsync(folder["cards.json"]);
        await Expect(page.Locator("#tally")).ToHaveTextAsync("1 card: 0 due, 0 new, 1 for later.");

        string newer = File.ReadAllText(folder["cards.json"]).Replace("\"version\":1", "\"version\":2");
        await page.EvaluateAsync("text => localStorage.setItem('tilewright.quiz', text)", newer);
        await AddCards(visit, "3", "");
        await Expect(page.Locator("#news")).ToContainTextAsync("is from a newer version");
        Assert.Equal(newer, await page.EvaluateAsync<string>("localStorage.getItem('tilewright.quiz')"));
    }

    [Fact]
    public async Task A_full_box_of_cards_takes_no_more_and_loses_none()
    {
        await using var visit = await Visit.Open(chromium, "/quiz", words: Studies.Words);
        var page = visit.Page;
        using var folder = new TempFolder();
        var cards = Enumerable
            .Range(0, 20_000)
            .Select(n => new
            {
                lexicon = "default",
                letters = $"a{n}",
                streak = 1,
                due = 9e12,
                changed = 1,
            });
        string export = JsonSerializer.Serialize(
            new
            {
                format = "tilewright.quiz",
                version = 1,
                cards,
            }
        );

        await page.GetByLabel("Import").SetInputFilesAsync(folder.Write("padded.json", export.PadRight((5 << 20) + 1)));
        await Expect(page.Locator("#news")).ToHaveTextAsync("padded.json is larger than the limit of 5 MB.");
        await page.GetByLabel("Import").SetInputFilesAsync(folder.Write("full.json", export));
        await Expect(page.Locator("#news")).ToHaveTextAsync("Took in 20,000 cards.");
        await AddCards(visit, "3", "");
        await Expect(page.Locator("#news")).ToHaveTextAsync("There is room for 20,000 cards, so nothing was added.");
        await page.ReloadAsync();
        await Expect(page.Locator("#tally")).ToHaveTextAsync("20,000 cards: 0 due, 0 new, 20,000 for later.");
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
