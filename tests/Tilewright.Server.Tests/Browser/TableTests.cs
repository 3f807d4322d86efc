using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tilewright.Server.Tests;

/// <summary>What players look at beside the board. Ann holds CATSQI?, and the visitor DOGEEIO.</summary>
public sealed class TableTests(Chromium chromium)
{
    [Fact]
    public async Task The_sheet_shows_a_turn_on_the_board_and_the_bag_counts_vowels()
    {
        await using var visit = await Visit.Open(chromium, phone: true);
        var page = visit.Page;
        var ann = await visit.JoinAnn();
        await visit.Button("Bag: 86").TapAsync();
        await Expect(page.Locator("#bag-kinds .tag")).ToHaveTextAsync(["37 vowels", "54 consonants", "2 blanks"]);
        await visit.ShouldBeAccessible();
        await visit.Press("Escape");

        await ann.Move("8H CAT");
        await visit.ShouldSay("Your turn.");
        await visit.Make(Play.Parse("J8 (T)OE"));
        await visit.ShouldSay("You played TOE for 5.");
        await visit.Button("Score sheet").TapAsync();
        await Expect(page.Locator("#turns td")).ToHaveTextAsync(["CAT +10 10", "TOE +5 5"]);
        await visit.ShouldBeAccessible();
        await visit.Button("CAT +10 10").TapAsync();
        await visit.ShouldSay("Turn 1. Ann played CAT for 10.");
        await Expect(page.Locator("#board [data-tile]")).ToHaveTextAsync(["C", "A", "T"]);
        await Expect(page.Locator(".badge")).ToHaveTextAsync("10");
        await visit.Button("Back to the game").TapAsync();
        await Expect(page.Locator("#board [data-tile]")).ToHaveCountAsync(5);

        await visit.Button("Two-letter words").TapAsync();
        await Expect(page.Locator("#twos button"))
            .ToHaveCountAsync(TestServer.ShortWords.Count(word => word.Length == 2));
        await visit.ShouldBeAccessible();
    }

    [Fact]
    public async Task A_tapped_word_gives_its_meaning_or_says_that_none_is_known()
    {
        await using var visit = await Visit.StartGame(chromium);
        var cat = new
        {
            definitions = new[]
            {
                new
                {
                    headword = "cat",
                    part = "noun",
                    text = "a <b>small</b> feline",
                },
            },
        };
        await visit.Page.RouteAsync("**/definitions/*", route => route.FulfillAsync(new() { Status = 404 }));
        await visit.Page.RouteAsync("**/definitions/cat*", route => route.FulfillAsync(new() { Json = cat }));
        await visit.Make(Play.Parse("8H CAT"));
        await Expect(visit.Page.Locator("#gloss")).ToHaveTextAsync("CAT a <b>small</b> feline");
        await visit.Make(Play.Parse("J8 (T)O"));
        await visit.ShouldSay("TO for");

        await visit.Square("J8").ClickAsync();
        var dialog = visit.Page.GetByRole(AriaRole.Dialog);
        await Expect(dialog.Locator("h2")).ToHaveTextAsync(["CAT", "TO"]);
        await Expect(dialog.Locator(".entry"))
            .ToHaveTextAsync(["noun a <b>small</b> feline", "No meaning is known for this word."]);
        await visit.ShouldBeAccessible();

        await visit.Press("Escape ArrowLeft Enter");
        await Expect(dialog.Locator("h2")).ToHaveTextAsync(["CAT"]);
    }

    [Fact]
    public async Task Nothing_gives_away_whether_a_play_would_survive_a_challenge()
    {
        await using var visit = await Visit.Open(chromium);
        var ann = await visit.JoinAnn(challenges: "free");
        await ann.Move("8H QAC");
        await visit.ShouldSay("Your turn.");

        await visit.Square("H8").ClickAsync();

        await visit.ShouldSay("Meanings stay hidden");
        await Expect(visit.Button("Two-letter words")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_right_to_left_name_leaves_its_sentence_in_order()
    {
        await using var visit = await Visit.Open(chromium);
        var ann = await visit.JoinAnn("שרה 7");
        await ann.Move("8H CAT");
        await visit.ShouldSay("\u2068שרה 7\u2069 played CAT for 10.");
        await ann.Move("resign");
        await Expect(visit.Page.Locator("#result-place")).ToHaveTextAsync("\u2068שרה 7\u2069 resigned.");
        await visit.Page.Locator("#to-review").ClickAsync();
        await Expect(visit.Page.GetByLabel("This turn")).ToContainTextAsync("1. \u2068שרה 7\u2069: 8H CAT");
    }

    [Fact]
    public async Task The_computer_takes_a_moment_and_lays_its_tiles_one_by_one()
    {
        await using var visit = await Visit.Open(chromium, words: Lexicon.English);
        var page = visit.Page;
        await page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.NoPreference });
        await page.Clock.InstallAsync();
        await page.GetByLabel("Nutmeg").CheckAsync();
        await visit.Button("Play Nutmeg").ClickAsync();
        await visit.FixDeal();
        await page.Clock.PauseAtAsync(DateTime.UtcNow.AddMinutes(10));
        await page.EvaluateAsync(
            """
            () => {
              const animate = Element.prototype.animate;
              window.delays = [];
              Element.prototype.animate = function (frames, options) {
                if (this.matches("[data-square] > .tile")) delays.push(options.delay);
                return animate.call(this, frames, options);
              };
            }
            """
        );

        // With the page's timers stopped, the computer's turn stays unshown though the server has made it.
        await visit.Make(Play.Parse("8H CAT"));
        await visit.ShouldSay("You played CAT for 10. Nutmeg is thinking…");
        await page.Clock.RunForAsync(1000);
        await Expect(page.Locator("#board [data-tile]")).ToHaveCountAsync(3);
        await page.Clock.ResumeAsync();
        await visit.ShouldSay("Your turn.");

        int laid = await page.Locator("[data-recent]").CountAsync();
        int[] delays = await page.EvaluateAsync<int[]>("delays");
        Assert.Equal([0, 0, 0, .. Enumerable.Range(0, laid).Select(tile => 120 * tile)], delays);
    }

    [Fact]
    public async Task A_bingo_is_an_event_and_its_sound_can_be_switched_off()
    {
        await using var visit = await Visit.Open(chromium, words: Lexicon.English);
        var page = visit.Page;
        await page.AddInitScriptAsync(
            "window.notes = 0; OscillatorNode.prototype.start = OscillatorNode.prototype.stop = () => notes++;"
        );
        await visit.Button("Play Bramble").ClickAsync();
        await visit.FixDeal("RETAINS" + Deals.Fixed.Without(Rack.Parse("RETAINS")));
        await visit.Press("r");
        await page.WaitForFunctionAsync("() => notes > 0");

        await visit.Button("Menu").ClickAsync();
        await visit.Button("Theme and sound").ClickAsync();
        await page.GetByLabel("Sounds").UncheckAsync();
        await page.ReloadAsync();
        await Expect(visit.Tentative).ToHaveCountAsync(1);
        await visit.Press("Escape");
        await visit.Make(Play.Parse("8H RETAINS"));

        await Expect(page.Locator(".banner")).ToHaveTextAsync("BINGOYou +66");
        await Expect(page.Locator(".banner")).ToBeHiddenAsync();
        Assert.Equal(0, await page.EvaluateAsync<int>("notes"));
    }

    [Fact]
    public async Task A_word_on_the_board_has_its_meaning_from_the_server_with_a_credit()
    {
        await using var visit = await Visit.StartGame(chromium);
        await visit.Make(Play.Parse("8H QIS"));
        await Expect(visit.Page.Locator("#gloss")).ToContainTextAsync("the life force, in Chinese thought");

        await visit.Square("I8").ClickAsync();
        var dialog = visit.Page.GetByRole(AriaRole.Dialog);
        await Expect(dialog.Locator("li")).ToHaveTextAsync("noun, from qi the life force, in Chinese thought");
        await Expect(dialog.Locator(".credit")).ToHaveTextAsync("Written by a language model.");
        await visit.ShouldBeAccessible();
    }
}
